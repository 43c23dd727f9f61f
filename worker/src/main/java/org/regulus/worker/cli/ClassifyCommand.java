package org.regulus.worker.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.regulus.worker.catalog.Catalog;
import org.regulus.worker.catalog.ResultWriter;
import org.regulus.worker.catalog.Summary;
import org.regulus.worker.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The main job. */
@Command(
    name = "classify",
    description = "Tells which surfaces of a catalog are ruled, and parametrizes them.")
final class ClassifyCommand implements Callable<Integer> {
  @Mixin CatalogArguments catalogs;
  @Mixin Output output;
  @Mixin ReportOption html;
  @Mixin Classifier classifier;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Summary summary = new Summary();
    try (Catalog catalog = catalogs.open();
        ResultWriter writer = output.open(catalog);
        Report page = html.open(String.join(", ", catalogs.sources))) {
      classifier.classify(
          catalog,
          (entry, result) -> {
            writer.write(result);
            summary.add(result);
            page.add(entry, result);
          });
      writer.commit();
      page.commit();
      CatalogArguments.warnOfEmptyFiles(catalog);
    }
    output.summarize(summary);
    return 0;
  }
}
