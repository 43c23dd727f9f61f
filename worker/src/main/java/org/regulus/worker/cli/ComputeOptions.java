package org.regulus.worker.cli;

import org.regulus.worker.compute.ComputeSettings;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the processes that run the stages. A picocli mixin. */
final class ComputeOptions {
  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Quantities.Count.class,
      description = "Rows computed at once. Default: one for each core.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Mixin MemoryOption memory;

  ComputeSettings settings() {
    return new ComputeSettings(threads, memory.megabytes);
  }
}
