package org.regulus.worker.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.regulus.schema.Options;
import org.regulus.schema.Result;
import org.regulus.worker.catalog.Entry;
import org.regulus.worker.compute.ComputeSettings;
import org.regulus.worker.run.CatalogRun;
import org.regulus.worker.run.DirectRoute;
import org.regulus.worker.run.Jobs;
import org.regulus.worker.run.Progress;
import picocli.CommandLine.Option;

/** The options of the processes that run the stages. A picocli mixin. */
final class ComputeOptions {
  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Quantities.Count.class,
      description = "Rows computed at once. Default: one for each core.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--memory",
      paramLabel = "SIZE",
      converter = Quantities.Memory.class,
      description = "Heap of each compute process, such as 512m or 4g. Default: 1g.")
  int megabytes = 1024;

  ComputeSettings settings() {
    return new ComputeSettings(threads, megabytes);
  }

  /** Classifies one row without a broker, within its time and memory. */
  Result classify(Entry entry, Options options) throws IOException, InterruptedException {
    List<Result> results = new ArrayList<>();
    try (var route = new DirectRoute(new ComputeSettings(1, megabytes))) {
      CatalogRun.classify(
          new Jobs(List.of(entry).iterator(), Classifier.LOCAL_RUN, options),
          route,
          (row, result) -> results.add(result),
          Progress.SILENT);
    }
    return results.get(0);
  }
}
