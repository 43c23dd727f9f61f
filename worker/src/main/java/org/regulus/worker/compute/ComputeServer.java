package org.regulus.worker.compute;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.regulus.schema.Job;
import org.regulus.schema.Options;
import org.regulus.schema.Row;

/**
 * The inside of a compute process: requests come on standard input, replies leave on standard
 * output. It ends as soon as either is closed, so it cannot outlive its parent.
 */
final class ComputeServer {
  private static final long STACK_BYTES = 64L << 20;
  private static final int FAULT_STATUS = 70;

  private final Map<Long, Request.Run> waiting = new LinkedHashMap<>();

  private ComputeServer() {}

  /** Serves for ever. The arguments are the file of the {@link Board} and the number of threads. */
  static void serve(String[] arguments, StageFunctions stages) throws IOException {
    Path file = Path.of(arguments[0]);
    int threads = Integer.parseInt(arguments[1]);
    Board board = new Board(file, threads);
    if (!file.toFile().delete()) {
      System.err.println("cannot remove " + file);
    }
    System.setOut(System.err);
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, fault) -> {
          System.err.println(fault);
          Runtime.getRuntime().halt(FAULT_STATUS);
        });
    // Ctrl-C reaches the whole process group, but when to stop is for the parent to say.
    Runtime.getRuntime().addShutdownHook(new Thread(ComputeServer::waitForEver));

    new Computation(stages, board, 0).run(rehearsal());
    ComputeServer server = new ComputeServer();
    Outbox replies = new Outbox(new FileOutputStream(FileDescriptor.out), ComputeServer::end);
    replies.add(Frames::writeSeal);
    for (int slot = 0; slot < threads; slot++) {
      Computation computation = new Computation(stages, board, slot);
      new Thread(null, () -> server.work(computation, replies), "stages", STACK_BYTES).start();
    }
    var requests =
        new DataInputStream(
            new BufferedInputStream(new FileInputStream(FileDescriptor.in), 1 << 16));
    try {
      while (true) {
        server.accept(Request.read(requests));
      }
    } catch (IOException closed) {
      end();
    }
  }

  /** Loads the classes that most rows need, so that the first row's time is not spent on that. */
  private static Request.Run rehearsal() {
    Row row = new Row();
    row.setEquation("x^2 - y^2*z");
    Job job = new Job("", 0L, "", null, row, new Options(List.of(), 60_000L, null, null));
    return new Request.Run(
        Board.NO_TICKET, new Task(Stage.SCREEN, Stage.REPARAMETRIZE, Wire.JOB.encode(job), 0), "");
  }

  private synchronized void accept(Request request) {
    if (request instanceof Request.Run run) {
      waiting.put(run.ticket(), run);
      notify();
    } else if (request instanceof Request.Withdraw withdraw) {
      waiting.remove(withdraw.ticket());
    }
  }

  private synchronized Request.Run take() throws InterruptedException {
    while (waiting.isEmpty()) {
      wait();
    }
    Iterator<Request.Run> oldest = waiting.values().iterator();
    Request.Run run = oldest.next();
    oldest.remove();
    return run;
  }

  private void work(Computation computation, Outbox replies) {
    try {
      while (true) {
        replies.add(computation.run(take())::write);
      }
    } catch (InterruptedException e) {
      end();
    }
  }

  private static void end() {
    Runtime.getRuntime().halt(0);
  }

  private static void waitForEver() {
    while (true) {
      LockSupport.park();
    }
  }
}
