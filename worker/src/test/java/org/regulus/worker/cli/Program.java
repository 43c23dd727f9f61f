package org.regulus.worker.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.regulus.worker.compute.MisbehavingStages;

/** The command as a process of its own, with {@link MisbehavingStages}. */
final class Program implements AutoCloseable {
  static final Duration PATIENCE = Duration.ofMinutes(5);

  private final Process process;
  private final Path out;
  private final Path err;

  /** Its output goes to the folder, and its temporary files to {@code tmp} in there. */
  Program(Path folder, Map<String, String> environment, Object... arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmx512m", "-Xms64m"));
    command.add("-Djava.io.tmpdir=" + Files.createDirectories(folder.resolve("tmp")));
    command.add("-Dregulus.compute.main=" + MisbehavingStages.class.getName());
    command.add(Main.class.getName());
    Stream.of(arguments).map(String::valueOf).forEach(command::add);
    out = Files.createTempFile(folder, arguments[0] + "-", ".out");
    err = Files.createTempFile(folder, arguments[0] + "-", ".err");
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().keySet().removeIf(name -> name.startsWith("REGULUS_"));
    builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    builder.environment().put("REGULUS_COMPUTE_OPTS", "-XX:TieredStopAtLevel=1");
    builder.environment().putAll(environment);
    process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
  }

  Program(Path folder, Object... arguments) throws IOException {
    this(folder, Map.of(), arguments);
  }

  /** Waits for the end, and checks the exit status. */
  Program ends(int status) throws InterruptedException {
    try {
      assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)).as(this::err).isTrue();
      assertThat(process.exitValue()).as(this::err).isEqualTo(status);
      return this;
    } finally {
      close();
    }
  }

  /** Waits until either output matches, and returns the pattern's first group. */
  String says(String pattern) {
    Matcher matcher = Pattern.compile(pattern).matcher("");
    await().atMost(PATIENCE).until(() -> !process.isAlive() || matcher.reset(out() + err()).find());
    assertThat(matcher.reset(out() + err()).find()).as(this::err).isTrue();
    return matcher.group(matcher.groupCount());
  }

  void signal(String name) throws IOException, InterruptedException {
    String kill = "kill -" + name + " " + process.pid();
    assertThat(new ProcessBuilder("sh", "-c", kill).start().waitFor()).isZero();
  }

  boolean isAlive() {
    return process.isAlive();
  }

  List<ProcessHandle> children() {
    return process.children().toList();
  }

  /** An orphan that has ended stays a zombie where nothing reaps it; that one has no command. */
  static void awaitGone(List<ProcessHandle> processes) {
    assertThat(processes).isNotEmpty();
    await()
        .atMost(PATIENCE)
        .until(() -> processes.stream().allMatch(child -> child.info().command().isEmpty()));
  }

  String out() {
    return read(out);
  }

  String err() {
    return read(err);
  }

  /** As {@code kill -9}. */
  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
