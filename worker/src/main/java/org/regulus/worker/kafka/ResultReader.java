package org.regulus.worker.kafka;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.OptionalLong;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.regulus.worker.compute.RowKey;
import org.regulus.worker.run.Arrivals;

/** Picks the results of one run from the results topic, by their keys. */
final class ResultReader implements AutoCloseable {
  private static final Duration POLL = Duration.ofMillis(100);
  private static final long SURVEY_NANOS = Duration.ofSeconds(5).toNanos();

  private final Cluster cluster;
  private final String run;
  private final Consumer<byte[], byte[]> consumer;
  private long lastSurvey;

  ResultReader(Cluster cluster, String run) {
    this.cluster = cluster;
    this.run = run;
    consumer = cluster.reader();
  }

  /**
   * Hands over what has come, and returns whether the topic had anything, of whichever run.
   *
   * @param offsets where to start in each partition that the topic had when the run began
   */
  boolean receive(List<Long> offsets, Arrivals.Recipient recipient)
      throws IOException, InterruptedException {
    if (consumer.assignment().isEmpty() || System.nanoTime() - lastSurvey > SURVEY_NANOS) {
      survey(offsets);
    }
    boolean any = false;
    for (ConsumerRecord<byte[], byte[]> record : consumer.poll(POLL)) {
      any = true;
      OptionalLong sequence =
          record.key() == null ? OptionalLong.empty() : RowKey.sequence(record.key(), run);
      if (sequence.isPresent() && record.value() != null) {
        recipient.accept(sequence.getAsLong(), record.value());
      }
    }
    return any;
  }

  /** Takes on the partitions that are new to us, as when an operator has added some. */
  private void survey(List<Long> offsets) throws InterruptedException {
    lastSurvey = System.nanoTime();
    int known = consumer.assignment().size();
    List<TopicPartition> all =
        Partitions.of(consumer, cluster.topics().results(), cluster.patience());
    if (all.size() > known) {
      consumer.assign(all);
      for (int i = known; i < all.size(); i++) {
        consumer.seek(all.get(i), i < offsets.size() ? offsets.get(i) : 0);
      }
    }
  }

  @Override
  public void close() {
    Partitions.release(consumer);
  }
}
