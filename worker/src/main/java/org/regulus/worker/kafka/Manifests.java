package org.regulus.worker.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.regulus.schema.RunManifest;
import org.regulus.worker.compute.Broken;
import org.regulus.worker.compute.Wire;

/** Follows one run's manifest on the runs topic. */
final class Manifests implements AutoCloseable {
  static final Wire<RunManifest> WIRE = new Wire<>(RunManifest.getClassSchema());

  /** An abandoned transaction of another run can hide later records until it is aborted. */
  private static final Duration ABANDONED = Duration.ofSeconds(30);

  private final Cluster cluster;
  private final byte[] key;
  private final Consumer<byte[], byte[]> consumer;
  private @Nullable RunManifest latest;

  Manifests(Cluster cluster, String run) {
    this.cluster = cluster;
    key = run.getBytes(UTF_8);
    consumer = cluster.reader();
  }

  static ProducerRecord<byte[], byte[]> record(Topics topics, RunManifest manifest) {
    return new ProducerRecord<>(
        topics.runs(), manifest.getRun().getBytes(UTF_8), WIRE.encode(manifest));
  }

  /** The last manifest among all records written before this call, or null if there is none. */
  @Nullable RunManifest current(Admin admin) throws InterruptedException {
    if (consumer.assignment().isEmpty()) {
      consumer.assign(partitions(cluster.topics().runs()));
    }
    Map<TopicPartition, Long> ends = Partitions.ends(admin, List.copyOf(consumer.assignment()));
    long patience = cluster.patience().plus(ABANDONED).toNanos();
    long lastRead = System.nanoTime();
    while (ends.entrySet().stream()
        .anyMatch(end -> end.getValue() > 0 && consumer.position(end.getKey()) < end.getValue())) {
      for (ConsumerRecord<byte[], byte[]> record : consumer.poll(Duration.ofMillis(20))) {
        lastRead = System.nanoTime();
        if (Arrays.equals(record.key(), key)) {
          latest = record.value() == null ? null : decode(record);
        }
      }
      if (System.nanoTime() - lastRead > patience) {
        throw new TimeoutException("cannot read " + cluster.topics().runs() + " to its end");
      }
    }
    return latest;
  }

  /** The partitions of a topic, in order. */
  List<TopicPartition> partitions(String topic) throws InterruptedException {
    return Partitions.of(consumer, topic, cluster.patience());
  }

  @Override
  public void close() {
    Partitions.release(consumer);
  }

  private static RunManifest decode(ConsumerRecord<byte[], byte[]> record) {
    try {
      return WIRE.decode(record.value());
    } catch (Wire.Unreadable e) {
      throw new Broken(
          "cannot read the run's manifest at offset %d of %s: %s"
              .formatted(record.offset(), record.topic(), e.getMessage()));
    }
  }
}
