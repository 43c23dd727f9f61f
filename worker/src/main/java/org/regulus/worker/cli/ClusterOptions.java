package org.regulus.worker.cli;

import java.time.Duration;
import java.util.Optional;
import org.regulus.worker.kafka.Cluster;
import org.regulus.worker.kafka.Topics;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Which Kafka cluster, and which topics on it. A picocli mixin. */
final class ClusterOptions {
  @Spec(Spec.Target.MIXEE)
  CommandSpec owner;

  @Option(
      names = "--bootstrap-servers",
      paramLabel = "HOST:PORT",
      description = "Brokers of a Kafka cluster, with commas between.")
  String servers;

  @Option(
      names = "--topic-prefix",
      paramLabel = "NAME",
      converter = Names.class,
      description = "Starts the name of every topic, group and transactional id. Default: regulus.")
  String prefix = Topics.DEFAULT_PREFIX;

  @Option(
      names = "--partitions",
      paramLabel = "N",
      converter = Quantities.Count.class,
      description = "Partitions of a topic that has to be created. Default: 12.")
  int partitions = 12;

  @Option(
      names = "--replication",
      paramLabel = "N",
      converter = Quantities.Count.class,
      description = "Replicas of a topic that has to be created. Default: the cluster's.")
  Integer replication;

  @Option(
      names = "--patience",
      paramLabel = "TIME",
      converter = Quantities.Time.class,
      description = "How long to wait for a missing broker, worker or run. Default: 30s.")
  Duration patience = Duration.ofSeconds(30);

  boolean isGiven() {
    return servers != null;
  }

  Cluster cluster() {
    return cluster(owner);
  }

  /** For use inside another mixin, where the owner is not the command. */
  Cluster cluster(CommandSpec command) {
    if (!isGiven()) {
      throw new ParameterException(
          command.commandLine(), "Missing required option: '--bootstrap-servers=HOST:PORT'");
    }
    if (!servers.matches("\\s*[^\\s,@]+:\\d{1,5}(\\s*,\\s*[^\\s,@]+:\\d{1,5})*\\s*")) {
      throw new ParameterException(
          command.commandLine(), "--bootstrap-servers takes HOST:PORT, or several with commas");
    }
    Topics topics =
        new Topics(prefix, partitions, Optional.ofNullable(replication).map(Integer::shortValue));
    Settings settings = (Settings) command.root().defaultValueProvider();
    return new Cluster(servers, topics, settings.kafka(), patience);
  }
}
