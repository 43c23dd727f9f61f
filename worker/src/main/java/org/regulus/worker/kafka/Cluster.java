package org.regulus.worker.kafka;

import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.RangeAssignor;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.security.JaasContext;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.jspecify.annotations.Nullable;
import org.regulus.worker.compute.Broken;

/**
 * A Kafka cluster, and the maker of its clients. The user's settings replace our defaults, but not
 * the settings on which exactly one result for each job depends.
 *
 * @param patience how long to wait for a cluster that does not answer, or for a missing worker
 */
public record Cluster(
    String servers, Topics topics, Map<String, String> settings, Duration patience) {
  private static final int BATCH_BYTES = 1 << 18;

  public Admin admin() {
    return client(() -> Admin.create(configuration(Map.of())));
  }

  /** A transactional producer. It fences any earlier one of the same name once initialized. */
  public Producer<byte[], byte[]> producer(String name, SizeLimits limits) {
    Map<String, Object> configuration =
        configuration(
            Map.of(
                "batch.size",
                Math.min(BATCH_BYTES, limits.least()),
                "linger.ms",
                20,
                "max.block.ms",
                Math.max(patience.toMillis(), 10_000),
                // Nothing is computed inside a transaction, and an abandoned one holds up readers.
                "transaction.timeout.ms",
                15_000));
    configuration.put("max.request.size", limits.greatest());
    configuration.put("buffer.memory", Math.max(32L << 20, 2L * limits.greatest()));
    configuration.put("transactional.id", topics.prefix() + "." + name);
    configuration.put("enable.idempotence", true);
    configuration.put("acks", "all");
    return client(
        () ->
            new KafkaProducer<>(
                configuration, new ByteArraySerializer(), new ByteArraySerializer()));
  }

  /** A consumer outside any group. */
  public Consumer<byte[], byte[]> reader() {
    return consumer(null, null);
  }

  /** A member of the workers' group; a static one if it has an instance name. */
  Consumer<byte[], byte[]> member(@Nullable String instance) {
    return consumer(topics.group(), instance);
  }

  private Consumer<byte[], byte[]> consumer(@Nullable String group, @Nullable String instance) {
    Map<String, Object> configuration =
        configuration(
            Map.of(
                "max.poll.records", 2000,
                "max.partition.fetch.bytes", 2 * BATCH_BYTES,
                "fetch.max.bytes", 8 << 20,
                "session.timeout.ms", 15_000,
                "heartbeat.interval.ms", 1000));
    configuration.put("group.id", group);
    configuration.put("group.instance.id", instance);
    configuration.put("group.protocol", "classic");
    // Of Kafka's assignors this alone shares out each topic, and so each stage, evenly.
    configuration.put("partition.assignment.strategy", RangeAssignor.class.getName());
    configuration.put("isolation.level", "read_committed");
    configuration.put("enable.auto.commit", false);
    configuration.put("auto.offset.reset", "earliest");
    configuration.put("allow.auto.create.topics", false);
    configuration.values().removeIf(value -> value == null);
    return client(
        () ->
            new KafkaConsumer<>(
                configuration, new ByteArrayDeserializer(), new ByteArrayDeserializer()));
  }

  /** Making a client fails for a bad setting, or for a host whose name does not resolve. */
  private <T> T client(Supplier<T> maker) {
    try {
      return maker.get();
    } catch (KafkaException e) {
      // The cause is left behind, since the parser of JAAS quotes what it cannot read.
      Throwable cause = Troubles.root(e);
      boolean jaas =
          Arrays.stream(cause.getStackTrace())
              .anyMatch(frame -> frame.getClassName().equals(JaasContext.class.getName()));
      throw new Broken(
          "cannot connect to Kafka at %s: %s"
              .formatted(
                  servers,
                  jaas
                      ? "sasl.jaas.config is missing or malformed; check its quotes and final ';'"
                      : cause.getMessage() + "; check the address and the client settings"));
    }
  }

  private Map<String, Object> configuration(Map<String, Object> defaults) {
    Map<String, Object> configuration = new HashMap<>(defaults);
    configuration.put("enable.metrics.push", false);
    configuration.put("metric.reporters", "");
    configuration.putAll(settings);
    configuration.put("bootstrap.servers", servers);
    return configuration;
  }

  /** Leaves out the settings, some of which are secrets. */
  @Override
  public String toString() {
    return "Kafka at " + servers;
  }
}
