package org.regulus.worker.kafka;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ConsumerGroupDescription;
import org.apache.kafka.clients.admin.DescribeConsumerGroupsOptions;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.GroupState;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.GroupIdNotFoundException;
import org.jspecify.annotations.Nullable;
import org.regulus.worker.compute.Broken;
import org.regulus.worker.compute.Stage;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Finds out why no result comes. It says so at once, and gives up when the same cause has lasted
 * for the cluster's patience, unless it will pass by itself. A slow row is no cause.
 */
final class Vigil implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Vigil.class);
  private static final Duration QUIET = Duration.ofSeconds(4);

  private record Cause(String words, boolean passes) {}

  private final OpenTransactions transactions = new OpenTransactions();
  private final Cluster cluster;
  private final String run;
  private @Nullable Admin admin;
  private long lastLook = System.nanoTime();
  private @Nullable Cause cause;
  private long causeSince;

  Vigil(Cluster cluster, String run) {
    this.cluster = cluster;
    this.run = run;
  }

  void resultCame() {
    lastLook = System.nanoTime();
    cause = null;
  }

  /**
   * Looks for a cause if it is time to.
   *
   * @param owed whether all jobs are submitted and the results topic is read to its end
   */
  void nothingCame(boolean owed) throws InterruptedException {
    if (System.nanoTime() - lastLook < QUIET.toNanos()) {
      return;
    }
    Cause found = diagnose(owed);
    if (found != null && !found.equals(cause)) {
      LOG.atWarn().addKeyValue("run", run).log("waiting: {}", found.words());
      causeSince = lastLook;
    } else if (found != null
        && !found.passes()
        && System.nanoTime() - causeSince > cluster.patience().toNanos()) {
      throw new Broken("gave up on the run '" + run + "': " + found.words());
    }
    cause = found;
    lastLook = System.nanoTime();
  }

  private @Nullable Cause diagnose(boolean owed) throws InterruptedException {
    if (admin == null) {
      admin = cluster.admin();
    }
    try {
      List<Stage> unserved = unserved(admin);
      if (!unserved.isEmpty()) {
        return new Cause(
            "no worker serves %s; start one with 'regulus worker --bootstrap-servers %s%s'"
                .formatted(
                    unserved.stream().map(Stage::toString).collect(Collectors.joining(", ")),
                    cluster.servers(),
                    cluster.topics().prefix().equals(Topics.DEFAULT_PREFIX)
                        ? ""
                        : " --topic-prefix " + cluster.topics().prefix()),
            false);
      }
      List<TopicPartition> inputs =
          partitions(admin, Stage.ALL.stream().map(cluster.topics()::input).toList());
      List<TopicPartition> results = partitions(admin, List.of(cluster.topics().results()));
      Optional<OpenTransactions.Hold> hold =
          transactions.look(admin, Stream.concat(inputs.stream(), results.stream()).toList());
      if (hold.isPresent()) {
        return hold.get().hangs(admin)
            ? new Cause(
                hold.get()
                    + ", and Kafka has lost track of it; abort it with kafka-transactions.sh and submit under a new --run, or use a new --topic-prefix or --data-dir",
                false)
            : new Cause(
                hold.get() + "; Kafka ends it at its producer's transaction.timeout.ms", true);
      }
      return owed && idle(admin, inputs)
          ? new Cause(
              "the workers have nothing left to do, yet results are missing; they have expired, or"
                  + " their jobs are in "
                  + cluster.topics().deadLetters()
                  + "; submit under a new --run",
              false)
          : null;
    } catch (AuthorizationException e) {
      LOG.debug("cannot see the workers' group or the transactions", e);
      return null;
    } catch (KafkaException e) {
      return new Cause(String.valueOf(Troubles.explain(cluster, e).getMessage()), false);
    }
  }

  private List<Stage> unserved(Admin admin) throws InterruptedException {
    String name = cluster.topics().group();
    var options = new DescribeConsumerGroupsOptions().timeoutMs((int) QUIET.toMillis());
    ConsumerGroupDescription group;
    try {
      group =
          Objects.requireNonNull(
              Troubles.await(admin.describeConsumerGroups(List.of(name), options).all()).get(name));
    } catch (GroupIdNotFoundException e) {
      return Stage.ALL;
    }
    if (!group.members().isEmpty() && group.groupState() != GroupState.STABLE) {
      return List.of();
    }
    Set<String> read =
        group.members().stream()
            .flatMap(member -> member.assignment().topicPartitions().stream())
            .map(TopicPartition::topic)
            .collect(Collectors.toSet());
    return Stage.ALL.stream()
        .filter(stage -> !read.contains(cluster.topics().input(stage)))
        .toList();
  }

  /** The commits are read before the ends, so a row that moves meanwhile is not missed. */
  private boolean idle(Admin admin, List<TopicPartition> inputs) throws InterruptedException {
    Map<TopicPartition, OffsetAndMetadata> commits =
        Troubles.await(
            admin
                .listConsumerGroupOffsets(cluster.topics().group())
                .partitionsToOffsetAndMetadata());
    return Partitions.ends(admin, inputs).entrySet().stream()
        .allMatch(end -> DoneOffsets.of(commits.get(end.getKey())).firstOpen() >= end.getValue());
  }

  private static List<TopicPartition> partitions(Admin admin, List<String> topics)
      throws InterruptedException {
    List<TopicPartition> partitions = new ArrayList<>();
    for (var topic : Troubles.await(admin.describeTopics(topics).allTopicNames()).values()) {
      topic
          .partitions()
          .forEach(p -> partitions.add(new TopicPartition(topic.name(), p.partition())));
    }
    return partitions;
  }

  @Override
  public void close() {
    if (admin != null) {
      admin.close(Duration.ZERO);
    }
  }
}
