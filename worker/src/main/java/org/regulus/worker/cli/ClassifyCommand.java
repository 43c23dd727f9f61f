package org.regulus.worker.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.regulus.worker.catalog.Catalog;
import org.regulus.worker.catalog.ResultWriter;
import org.regulus.worker.catalog.Summary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The main job. */
@Command(
    name = "classify",
    description = "Tells which surfaces of a catalog are ruled, and parametrizes them.")
final class ClassifyCommand implements Callable<Integer> {
  @Mixin CatalogArguments catalogs;
  @Mixin Output output;
  @Mixin Classifier classifier;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Summary summary = new Summary();
    try (Catalog catalog = catalogs.open();
        ResultWriter writer = output.open(catalog)) {
      classifier.classify(
          catalog,
          (entry, result) -> {
            writer.write(result);
            summary.add(result);
          });
      writer.commit();
    }
    output.summarize(summary);
    return 0;
  }
}
