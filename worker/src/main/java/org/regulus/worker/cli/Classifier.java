package org.regulus.worker.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.regulus.worker.catalog.Catalog;
import org.regulus.worker.kafka.BrokerFolder;
import org.regulus.worker.kafka.Cluster;
import org.regulus.worker.kafka.EmbeddedRoute;
import org.regulus.worker.kafka.KafkaRoute;
import org.regulus.worker.kafka.TopicSetup;
import org.regulus.worker.run.CatalogRun;
import org.regulus.worker.run.DirectRoute;
import org.regulus.worker.run.Jobs;
import org.regulus.worker.run.ResultSink;
import org.regulus.worker.run.Route;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Classifies a catalog by the route that its options choose. A picocli mixin. */
final class Classifier {
  /** The name of a run that shares its topics with no other. */
  static final String LOCAL_RUN = "local";

  @Spec(Spec.Target.MIXEE)
  CommandSpec command;

  @Mixin JobOptions job;
  @Mixin ComputeOptions compute;

  @Option(names = "--no-broker", description = "Call the stages directly, without Kafka.")
  boolean noBroker;

  @Option(
      names = "--data-dir",
      paramLabel = "DIR",
      description =
          "Keep the embedded broker's data here, so that the same command resumes after a kill.")
  Path dataDir;

  @Option(
      names = "--run",
      paramLabel = "NAME",
      converter = Names.class,
      description = "Names the run, so that it can be resumed. Default: a new name on a cluster.")
  String run;

  @Mixin ClusterOptions cluster;

  private enum Way {
    DIRECT,
    EMBEDDED,
    CLUSTER
  }

  /** Hands each row with its result to the sink, in input order and on this thread. */
  void classify(Catalog catalog, ResultSink sink) throws IOException, InterruptedException {
    Way way = way();
    String name =
        Objects.requireNonNullElseGet(
            run, () -> way == Way.CLUSTER ? UUID.randomUUID().toString() : LOCAL_RUN);
    Jobs jobs = new Jobs(catalog, name, job.options());
    try (ProgressBar bar = new ProgressBar(() -> estimate(jobs.count(), catalog.progress()));
        Route route = open(way, name)) {
      CatalogRun.classify(jobs, route, sink, bar);
    }
  }

  private Route open(Way way, String name) throws IOException, InterruptedException {
    return switch (way) {
      case DIRECT -> new DirectRoute(compute.settings());
      case EMBEDDED ->
          EmbeddedRoute.start(
              dataDir == null ? BrokerFolder.temporary() : BrokerFolder.lasting(dataDir),
              compute.settings(),
              name);
      case CLUSTER -> {
        Cluster kafka = cluster.cluster(command);
        yield new KafkaRoute(kafka, TopicSetup.prepare(kafka), name);
      }
    };
  }

  /** The command line decides, and only then the environment and the file of settings. */
  private Way way() {
    var parsed = command.commandLine().getParseResult();
    var given =
        Stream.of("--no-broker", "--data-dir", "--bootstrap-servers")
            .filter(parsed::hasMatchedOption)
            .toList();
    if (given.size() > 1) {
      throw new ParameterException(
          command.commandLine(), String.join(" and ", given) + " exclude each other; give one");
    } else if (given.contains("--data-dir")) {
      return Way.EMBEDDED;
    } else if (given.contains("--bootstrap-servers")) {
      return Way.CLUSTER;
    }
    return noBroker ? Way.DIRECT : cluster.isGiven() ? Way.CLUSTER : Way.EMBEDDED;
  }

  private static long estimate(long rowsRead, double shareRead) {
    return shareRead > 0 ? Math.round(rowsRead / shareRead) : 0;
  }
}
