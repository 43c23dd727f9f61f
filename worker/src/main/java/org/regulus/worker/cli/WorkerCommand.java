package org.regulus.worker.cli;

import java.util.EnumSet;
import java.util.List;
import org.regulus.worker.compute.ComputeObserver;
import org.regulus.worker.compute.ComputePool;
import org.regulus.worker.compute.Stage;
import org.regulus.worker.kafka.Cluster;
import org.regulus.worker.kafka.SizeLimits;
import org.regulus.worker.kafka.TopicSetup;
import org.regulus.worker.kafka.Worker;
import org.regulus.worker.kafka.WorkerObserver;
import org.regulus.worker.metrics.MetricsServer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A long-running worker. */
@Command(name = "worker", description = "Serves the stages on a Kafka cluster until it is stopped.")
final class WorkerCommand implements Service {
  @Mixin ClusterOptions cluster;

  @Option(
      names = "--stages",
      paramLabel = "LIST",
      split = ",",
      hideParamSyntax = true,
      description =
          "Some of screen, section, characterize and reparametrize, with commas between."
              + " Default: all.")
  List<Stage> stages;

  @Mixin ComputeOptions compute;

  @Option(
      names = "--metrics-port",
      paramLabel = "PORT",
      converter = Quantities.Port.class,
      description = "Serve /metrics, /health/live and /health/ready here; 0 takes a free port.")
  Integer metricsPort;

  @Option(
      names = "--metrics-host",
      paramLabel = "HOST",
      description = "The address on which to serve them. Default: 127.0.0.1.")
  String metricsHost = "127.0.0.1";

  @Override
  public void serve() throws InterruptedException {
    Logger log = LoggerFactory.getLogger(WorkerCommand.class);
    Cluster kafka = cluster.cluster();
    var served = EnumSet.copyOf(stages == null || stages.isEmpty() ? Stage.ALL : stages);
    try (MetricsServer metrics =
            metricsPort == null ? null : new MetricsServer(metricsHost, metricsPort);
        ComputePool pool =
            new ComputePool(
                compute.settings(), metrics == null ? ComputeObserver.NONE : metrics.meters())) {
      if (metrics != null) {
        log.info("metrics at http://{}:{}/metrics", metricsHost, metrics.port());
      }
      SizeLimits limits = TopicSetup.prepare(kafka);
      log.info("serving {} on {} with {} threads", served, kafka, compute.threads);
      WorkerObserver observer = metrics == null ? WorkerObserver.NONE : metrics.meters();
      try (var worker = new Worker(kafka, limits, new Worker.Duty(served, null), pool, observer)) {
        if (metrics != null) {
          metrics.watch(worker);
        }
        worker.await();
      }
    }
  }
}
