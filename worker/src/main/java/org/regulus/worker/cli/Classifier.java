package org.regulus.worker.cli;

import java.io.IOException;
import org.regulus.worker.catalog.Catalog;
import org.regulus.worker.compute.ComputeObserver;
import org.regulus.worker.compute.ComputePool;
import org.regulus.worker.run.CatalogRun;
import org.regulus.worker.run.DirectRoute;
import org.regulus.worker.run.Jobs;
import org.regulus.worker.run.Progress;
import org.regulus.worker.run.ResultSink;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Classifies a catalog as its options say. A picocli mixin. */
final class Classifier {
  /** The name of a run that shares its topics with no other. */
  static final String LOCAL_RUN = "local";

  @Mixin JobOptions job;
  @Mixin ComputeOptions compute;

  @Option(names = "--no-broker", description = "Call the stages directly, without Kafka.")
  boolean noBroker;

  /** Hands each row with its result to the sink, in input order and on this thread. */
  void classify(Catalog catalog, ResultSink sink) throws IOException, InterruptedException {
    try (ComputePool pool = compute.pool(ComputeObserver.NONE)) {
      CatalogRun.classify(
          new Jobs(catalog, LOCAL_RUN, job.options()),
          new DirectRoute(pool),
          sink,
          Progress.SILENT);
    }
  }
}
