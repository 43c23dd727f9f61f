package org.regulus.worker.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.regulus.schema.DeadLetter;

/** A plain {@code read_committed} reader that keeps every record of a topic, repeated or not. */
public final class TopicWatcher implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(5);

  private final Cluster cluster;
  private final Consumer<byte[], byte[]> consumer;
  private final List<ConsumerRecord<byte[], byte[]>> records = new ArrayList<>();

  public TopicWatcher(Cluster cluster, String topic) throws InterruptedException {
    this.cluster = cluster;
    consumer = cluster.reader();
    consumer.assign(Partitions.of(consumer, topic, PATIENCE));
  }

  /** Reads until the condition holds, and fails if it never does. */
  public void readUntil(BooleanSupplier condition) {
    for (long start = System.nanoTime(); !condition.getAsBoolean(); ) {
      assertThat(Duration.ofNanos(System.nanoTime() - start))
          .as("waiting with %d records read", records.size())
          .isLessThan(PATIENCE);
      consumer.poll(Duration.ofMillis(20)).forEach(records::add);
    }
  }

  public TopicWatcher readAtLeast(int count) {
    readUntil(() -> records.size() >= count);
    return this;
  }

  /** Reads past all that has been written so far, open transactions included. */
  public TopicWatcher readToEnd() throws InterruptedException {
    try (Admin admin = cluster.admin()) {
      Map<TopicPartition, Long> ends = Partitions.ends(admin, List.copyOf(consumer.assignment()));
      readUntil(
          () ->
              ends.entrySet().stream()
                  .allMatch(e -> consumer.position(e.getKey()) >= e.getValue()));
    }
    return this;
  }

  public int count() {
    return records.size();
  }

  public List<String> keys() {
    return records.stream().map(record -> new String(record.key(), UTF_8)).toList();
  }

  public List<byte[]> values() {
    return records.stream().map(ConsumerRecord::value).toList();
  }

  public List<DeadLetter> deadLetters() {
    return values().stream().map(Outputs.DEAD_LETTER::decode).toList();
  }

  @Override
  public void close() {
    Partitions.release(consumer);
  }
}
