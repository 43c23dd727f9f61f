package org.regulus.worker.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.regulus.worker.catalog.ResultWriter;
import org.regulus.worker.catalog.Summary;
import org.regulus.worker.kafka.Cluster;
import org.regulus.worker.kafka.SubmittedJobs;
import org.regulus.worker.kafka.SubmittedRun;
import org.regulus.worker.kafka.TopicSetup;
import org.regulus.worker.report.Report;
import org.regulus.worker.run.Collation;
import org.regulus.worker.run.RecalledRows;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Collects a run. */
@Command(
    name = "results",
    description = "Waits until a run is complete, and writes its results in input order.")
final class ResultsCommand implements Callable<Integer> {
  @Mixin RunName run;
  @Mixin Output output;
  @Mixin ReportOption html;
  @Mixin ClusterOptions cluster;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Cluster kafka = cluster.cluster();
    Summary summary = new Summary();
    try (ResultWriter writer = output.open();
        Report page = html.open("Run " + run.name);
        SubmittedJobs jobs = html.target == null ? null : new SubmittedJobs(kafka, run.name);
        RecalledRows rows = jobs == null ? null : new RecalledRows(jobs);
        ProgressBar bar = new ProgressBar(() -> 0);
        SubmittedRun submitted = new SubmittedRun(kafka, TopicSetup.prepare(kafka), run.name)) {
      Collation.collate(
          submitted,
          submitted::rows,
          result -> {
            writer.write(result);
            summary.add(result);
            if (rows != null) {
              page.add(rows.next(result), result);
            }
          },
          bar);
      writer.commit();
      page.commit();
    }
    output.summarize(summary);
    return 0;
  }
}
