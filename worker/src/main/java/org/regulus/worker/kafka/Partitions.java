package org.regulus.worker.kafka;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.common.TopicPartition;
import org.regulus.worker.compute.Broken;

/** Questions about partitions, for readers outside the workers' group. */
final class Partitions {
  private Partitions() {}

  /** The partitions of a topic, in order. A new topic takes a moment to show. */
  static List<TopicPartition> of(Consumer<?, ?> consumer, String topic, Duration patience)
      throws InterruptedException {
    for (long start = System.nanoTime(); System.nanoTime() - start < patience.toNanos(); ) {
      int count = consumer.partitionsFor(topic, patience).size();
      if (count > 0) {
        return IntStream.range(0, count).mapToObj(i -> new TopicPartition(topic, i)).toList();
      }
      Thread.sleep(20);
    }
    throw new Broken("the topic " + topic + " is gone");
  }

  /** The offsets past the last records, committed or not. */
  static Map<TopicPartition, Long> ends(Admin admin, List<TopicPartition> partitions)
      throws InterruptedException {
    Map<TopicPartition, OffsetSpec> question = new HashMap<>();
    partitions.forEach(partition -> question.put(partition, OffsetSpec.latest()));
    Map<TopicPartition, Long> ends = new HashMap<>();
    Troubles.await(admin.listOffsets(question).all())
        .forEach((partition, end) -> ends.put(partition, end.offset()));
    return ends;
  }

  /** Closes a reader without waiting for its last fetch, also on an interrupted thread. */
  static void release(Consumer<?, ?> reader) {
    boolean interrupted = Thread.interrupted();
    reader.close(CloseOptions.timeout(Duration.ZERO));
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
