package org.regulus.worker.cli;

import picocli.CommandLine.Option;

/** The most memory that one row can use. A picocli mixin. */
final class MemoryOption {
  @Option(
      names = "--memory",
      paramLabel = "SIZE",
      converter = Quantities.Memory.class,
      description = "Heap of each compute process, such as 512m or 4g. Default: 1g.")
  int megabytes = 1024;
}
