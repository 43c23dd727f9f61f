package org.regulus.worker.kafka;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.regulus.worker.compute.Broken;
import org.regulus.worker.compute.RowKey;
import org.regulus.worker.compute.Stage;
import org.regulus.worker.run.Arrivals;

/** Reads the jobs of a run back from their topic, as far as it still has them. */
public final class SubmittedJobs implements Arrivals, AutoCloseable {
  private final Cluster cluster;
  private final String run;
  private final Consumer<byte[], byte[]> consumer;

  public SubmittedJobs(Cluster cluster, String run) {
    this.cluster = cluster;
    this.run = run;
    consumer = cluster.reader();
  }

  /** Hands over every job that was committed before this call and has not been handed over. */
  @Override
  public void receive(Recipient recipient) throws IOException, InterruptedException {
    String topic = cluster.topics().input(Stage.SCREEN);
    try {
      List<TopicPartition> all = Partitions.of(consumer, topic, cluster.patience());
      List<TopicPartition> fresh = all.subList(consumer.assignment().size(), all.size());
      if (!fresh.isEmpty()) {
        consumer.assign(all);
        consumer.seekToBeginning(fresh);
      }
      Map<TopicPartition, Long> ends = consumer.endOffsets(all, cluster.patience());
      long heard = System.nanoTime();
      while (ends.entrySet().stream()
          .anyMatch(end -> consumer.position(end.getKey()) < end.getValue())) {
        for (ConsumerRecord<byte[], byte[]> job : consumer.poll(Duration.ofMillis(100))) {
          OptionalLong sequence =
              job.key() == null ? OptionalLong.empty() : RowKey.sequence(job.key(), run);
          if (sequence.isPresent() && job.value() != null) {
            recipient.accept(sequence.getAsLong(), job.value());
          }
          heard = System.nanoTime();
        }
        if (System.nanoTime() - heard > cluster.patience().toNanos()) {
          throw new Broken(
              "cannot read " + topic + " for the report; try again, or leave out --report");
        }
      }
    } catch (KafkaException e) {
      throw Troubles.explain(cluster, e);
    }
  }

  @Override
  public void close() {
    Partitions.release(consumer);
  }
}
