package org.regulus.worker.compute;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A child JVM, seen from outside. */
final class ComputeProcess {
  private static final Logger LOG = LoggerFactory.getLogger(ComputeProcess.class);

  /** The status of a JVM that ends for {@code -XX:+ExitOnOutOfMemoryError}. */
  private static final int OUT_OF_MEMORY_STATUS = 3;

  /**
   * A row on the board, how long it has been seen there, and its share of the process's CPU time
   * meanwhile. On a crowded machine only the latter tells a slow row from a quick one.
   */
  record Running(Board.Post post, long millis, long cpuMillis) {}

  private final Path boardFile;
  private final Board board;
  private final Process process;
  private final Outbox requests;
  private final @Nullable Running[] seen;
  private long cpuMillis = -1;
  private volatile boolean greeted;
  private volatile String lastWords = "";

  ComputeProcess(ComputeSettings settings, int slots) throws IOException {
    seen = new Running[slots];
    boardFile = Files.createTempFile("regulus-", ".board");
    try {
      board = new Board(boardFile, slots);
      process = settings.process(boardFile, slots).start();
    } catch (IOException e) {
      Files.delete(boardFile);
      throw e;
    }
    requests = new Outbox(process.getOutputStream(), () -> {});
  }

  /** Reports, from another thread, every reply and then the death of the process. */
  void listen(BiConsumer<ComputeProcess, Reply> replied, Consumer<ComputeProcess> died) {
    Thread errors = Daemons.start("regulus-compute-errors", this::readErrors);
    Daemons.start(
        "regulus-compute-replies",
        () -> {
          try {
            readReplies(replied);
          } finally {
            awaitEnd(errors);
            died.accept(this);
          }
        });
  }

  void send(Request request) {
    requests.add(request::write);
  }

  /** Adds the time since the last look to the rows that are still running, and returns them. */
  List<Running> look(long elapsedMillis) {
    List<Integer> lasting = new ArrayList<>();
    for (int slot = 0; slot < seen.length; slot++) {
      Board.Post post = board.read(slot);
      Running before = seen[slot];
      if (post != null && before != null && post.ticket() == before.post().ticket()) {
        seen[slot] = new Running(post, before.millis() + elapsedMillis, before.cpuMillis());
        lasting.add(slot);
      } else {
        seen[slot] = post == null ? null : new Running(post, 0, 0);
      }
    }
    long share = cpuShare(!lasting.isEmpty(), elapsedMillis);
    for (int slot : lasting) {
      Running row = Objects.requireNonNull(seen[slot]);
      seen[slot] = new Running(row.post(), row.millis(), row.cpuMillis() + share);
    }
    return running();
  }

  private List<Running> running() {
    return Arrays.stream(seen).filter(Objects::nonNull).toList();
  }

  /** Asks the system only while some row lasts from one look to the next. */
  private long cpuShare(boolean needed, long elapsedMillis) {
    long before = cpuMillis;
    cpuMillis = needed ? process.info().totalCpuDuration().map(Duration::toMillis).orElse(-1L) : -1;
    return before < 0 || cpuMillis < 0
        ? elapsedMillis
        : Math.min(elapsedMillis, (cpuMillis - before) / running().size());
  }

  /** Unlike {@link Process#destroyForcibly}, this leaves the replies in the pipe readable. */
  void kill() {
    process.toHandle().destroyForcibly();
  }

  /** Kills the process, waits until it is gone, and removes what it leaves. */
  void bury() {
    kill();
    process.onExit().join();
    requests.close();
    try {
      Files.deleteIfExists(boardFile);
    } catch (IOException e) {
      LOG.debug("cannot remove {}", boardFile, e);
    }
  }

  /** Whether it came far enough to take requests. */
  boolean started() {
    return greeted;
  }

  /** Of a process that died by itself: why. */
  Failure failure() {
    return process.exitValue() == OUT_OF_MEMORY_STATUS ? Failure.MEMORY : Failure.CRASH;
  }

  String obituary() {
    return "exit status " + process.exitValue() + (lastWords.isEmpty() ? "" : ": " + lastWords);
  }

  private void readReplies(BiConsumer<ComputeProcess, Reply> replied) {
    var in = new DataInputStream(new BufferedInputStream(process.getInputStream(), 1 << 16));
    try {
      Frames.readSeal(in);
      greeted = true;
      while (true) {
        replied.accept(this, Reply.read(in));
      }
    } catch (IOException e) {
      LOG.debug("compute process {} has stopped answering: {}", process.pid(), e.toString());
    }
  }

  private void readErrors() {
    try (var lines = new BufferedReader(new InputStreamReader(process.getErrorStream(), UTF_8))) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        LOG.debug("compute process {}: {}", process.pid(), line);
        if (!line.isBlank() && !Character.isWhitespace(line.charAt(0))) {
          lastWords = line;
        }
      }
    } catch (IOException e) {
      LOG.debug("cannot read the errors of compute process {}", process.pid(), e);
    }
  }

  /** Gives a dying process the time to show its own exit status. */
  private void awaitEnd(Thread errors) {
    try {
      process.waitFor(2, TimeUnit.SECONDS);
      kill();
      errors.join(1000);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    bury();
  }
}
