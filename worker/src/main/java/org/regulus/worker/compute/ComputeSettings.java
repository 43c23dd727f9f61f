package org.regulus.worker.compute;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/**
 * How compute processes are started and watched.
 *
 * @param threads how many quick rows run at once; as many slow ones may run beside them
 * @param heapMegabytes the heap of each process
 * @param patience how much CPU time a row may use before it counts as slow
 * @param main a class whose main method calls {@link ComputeServer#serve}
 */
public record ComputeSettings(int threads, int heapMegabytes, Duration patience, String main) {
  public ComputeSettings(int threads, int heapMegabytes) {
    // The fault test names a class whose stages misbehave.
    this(
        threads,
        heapMegabytes,
        Duration.ofSeconds(3),
        System.getProperty("regulus.compute.main", ComputeMain.class.getName()));
  }

  ProcessBuilder process(Path board, int slots) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("-Xmx" + heapMegabytes + "m");
    // A heap that starts small grows only as far as the rows need.
    int young = Math.min(32 * slots, heapMegabytes / 3);
    command.addAll(List.of("-Xms" + 2 * young + "m", "-Xmn" + young + "m"));
    command.add(slots > 4 ? "-XX:+UseParallelGC" : "-XX:+UseSerialGC");
    command.add("-XX:+ExitOnOutOfMemoryError");
    // The code is wide and its loops are short: deep inlining and unrolling would cost more time in
    // the compiler than they save. A JVM without one of these options ignores it.
    command.add("-XX:+IgnoreUnrecognizedVMOptions");
    command.addAll(
        List.of("-XX:FreqInlineSize=70", "-XX:InlineSmallCode=500", "-XX:MaxInlineLevel=5"));
    command.addAll(List.of("-XX:LoopUnrollLimit=0", "-XX:-UseSuperWord", "-XX:LoopOptsCount=5"));
    // Standard output carries the replies, and a crash is to leave no files behind.
    command.addAll(List.of("-Xlog:disable", "-XX:+DisplayVMOutputToStderr", "-XX:-UsePerfData"));
    command.addAll(List.of("-XX:+ErrorFileToStderr", "-XX:-CreateCoredumpOnCrash"));
    command.add("-Dslf4j.provider=org.slf4j.helpers.NOP_FallbackServiceProvider");
    command.add("-Dslf4j.internal.verbosity=ERROR");
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> option.startsWith("-XX:SharedArchiveFile="))
        .forEach(command::add);
    String more = System.getenv("REGULUS_COMPUTE_OPTS");
    if (more != null && !more.isBlank()) {
      command.addAll(List.of(more.strip().split("\\s+")));
    }
    command.addAll(List.of(main, board.toString(), Integer.toString(slots)));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    // Options meant for the parent, such as an agent's port, cannot be used twice.
    List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
        .forEach(builder.environment()::remove);
    return builder;
  }
}
