package org.regulus.worker.kafka;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.ListTopicsOptions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.regulus.worker.compute.Broken;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The first contact with a cluster: creates the topics that are missing, and changes no other. */
public final class TopicSetup {
  private static final Logger LOG = LoggerFactory.getLogger(TopicSetup.class);
  private static final Duration FIRST_WAIT = Duration.ofSeconds(5);
  private static final int KAFKA_DEFAULT_BYTES = 1 << 20;
  private static final int MOST_BYTES = 1 << 26;

  private TopicSetup() {}

  /** Returns when all topics exist, with their limits. */
  public static SizeLimits prepare(Cluster cluster) throws InterruptedException {
    Admin admin = cluster.admin();
    try {
      Set<String> present = present(cluster, admin);
      List<NewTopic> missing =
          cluster.topics().all().stream()
              .filter(name -> !present.contains(name))
              .map(name -> blueprint(cluster.topics(), name))
              .toList();
      for (KafkaFuture<Void> creation : admin.createTopics(missing).values().values()) {
        try {
          Troubles.await(creation);
        } catch (TopicExistsException e) {
          LOG.debug("another process was quicker: {}", e.getMessage());
        }
      }
      return limits(cluster, admin);
    } catch (KafkaException e) {
      throw Troubles.explain(cluster, e);
    } finally {
      admin.close(Duration.ZERO);
    }
  }

  private static Set<String> present(Cluster cluster, Admin admin) throws InterruptedException {
    Duration rest = cluster.patience().minus(FIRST_WAIT);
    if (rest.toMillis() <= 0) {
      return names(admin, cluster.patience());
    }
    try {
      return names(admin, FIRST_WAIT);
    } catch (TimeoutException e) {
      LOG.warn("{} does not answer; trying for another {} s", cluster, rest.toSeconds());
      return names(admin, rest);
    }
  }

  private static Set<String> names(Admin admin, Duration wait) throws InterruptedException {
    int millis = (int) Math.min(wait.toMillis(), Integer.MAX_VALUE);
    return Troubles.await(admin.listTopics(new ListTopicsOptions().timeoutMs(millis)).names());
  }

  private static NewTopic blueprint(Topics topics, String name) {
    boolean runs = name.equals(topics.runs());
    int partitions = runs || name.equals(topics.deadLetters()) ? 1 : topics.partitions();
    return new NewTopic(name, Optional.of(partitions), topics.replication())
        .configs(Map.of(TopicConfig.CLEANUP_POLICY_CONFIG, runs ? "compact" : "delete"));
  }

  private static SizeLimits limits(Cluster cluster, Admin admin) throws InterruptedException {
    List<ConfigResource> resources =
        cluster.topics().all().stream()
            .map(name -> new ConfigResource(ConfigResource.Type.TOPIC, name))
            .toList();
    long deadline = System.nanoTime() + cluster.patience().toNanos();
    while (true) {
      try {
        Map<String, Integer> bytes = new HashMap<>();
        for (var topic : admin.describeConfigs(resources).values().entrySet()) {
          bytes.put(topic.getKey().name(), limit(topic.getValue()));
        }
        return new SizeLimits(bytes);
      } catch (UnknownTopicOrPartitionException e) {
        // A broker learns of a new topic a moment after the controller.
        if (System.nanoTime() - deadline > 0) {
          throw new Broken(cluster + " does not show the topics that it has created", e);
        }
        Thread.sleep(20);
      }
    }
  }

  private static int limit(KafkaFuture<Config> config) throws InterruptedException {
    try {
      ConfigEntry entry = Troubles.await(config).get(TopicConfig.MAX_MESSAGE_BYTES_CONFIG);
      return entry == null
          ? KAFKA_DEFAULT_BYTES
          : Math.min(Integer.parseInt(entry.value()), MOST_BYTES);
    } catch (AuthorizationException e) {
      return KAFKA_DEFAULT_BYTES;
    }
  }
}
