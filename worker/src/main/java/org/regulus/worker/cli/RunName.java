package org.regulus.worker.cli;

import picocli.CommandLine.Option;

/** The run that {@code submit} and {@code results} share. A picocli mixin. */
final class RunName {
  @Option(
      names = "--run",
      paramLabel = "NAME",
      required = true,
      converter = Names.class,
      description = "The name of the run. Required.")
  String name;
}
