package org.regulus.worker.cli;

import java.util.concurrent.Callable;
import org.regulus.worker.catalog.Catalog;
import org.regulus.worker.kafka.Cluster;
import org.regulus.worker.kafka.Submission;
import org.regulus.worker.kafka.TopicSetup;
import org.regulus.worker.run.Jobs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Publishes jobs and returns. */
@Command(
    name = "submit",
    description = "Publishes a catalog's rows as jobs. Doing so again adds only what is missing.")
final class SubmitCommand implements Callable<Integer> {
  @Mixin CatalogArguments catalogs;
  @Mixin RunName run;
  @Mixin ClusterOptions cluster;
  @Mixin JobOptions job;

  @Override
  public Integer call() throws InterruptedException {
    Cluster kafka = cluster.cluster();
    try (Catalog catalog = catalogs.open()) {
      Jobs jobs = new Jobs(catalog, run.name, job.options());
      Submission.Receipt receipt =
          Submission.submit(kafka, TopicSetup.prepare(kafka), run.name, jobs, offsets -> {});
      CatalogArguments.warnOfEmptyFiles(catalog);
      System.out.printf(
          "run %s: %d %s, %d new%n",
          run.name, receipt.rows(), receipt.rows() == 1 ? "row" : "rows", receipt.added());
    }
    return 0;
  }
}
