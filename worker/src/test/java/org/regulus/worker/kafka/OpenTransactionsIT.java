package org.regulus.worker.kafka;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class OpenTransactionsIT {
  private static final TopicPartition PARTITION = new TopicPartition("regulus.results", 0);

  private final OpenTransactions transactions = new OpenTransactions();

  @Test
  void transactionLeftOpenIsFoundAndThenAbortedAfterARestart(@TempDir Path folder)
      throws Exception {
    try (var broker = EmbeddedBroker.start(BrokerFolder.lasting(folder), 0, Map.of());
        Admin admin = broker.cluster().admin()) {
      Map<String, String> brief = Map.of("transaction.timeout.ms", "4000");
      var cluster =
          new Cluster(broker.address(), broker.cluster().topics(), brief, Duration.ofMinutes(1));
      Producer<byte[], byte[]> producer = cluster.producer("test", TopicSetup.prepare(cluster));
      producer.initTransactions();
      producer.beginTransaction();
      producer.send(new ProducerRecord<>(PARTITION.topic(), 0, null, new byte[1])).get();
      producer.close(Duration.ZERO);
      assertThat(transactions.look(admin, List.of(PARTITION))).isEmpty();
      OpenTransactions.Hold hold = transactions.look(admin, List.of(PARTITION)).orElseThrow();
      assertThat(hold)
          .hasToString("an open transaction holds partition 0 of regulus.results at offset 0");
      assertThat(hold.hangs(admin)).isFalse();
    }
    // The transaction times out while the old session lasts.
    Map<String, String> session = Map.of("broker.session.timeout.ms", "6000");
    try (var broker = EmbeddedBroker.start(BrokerFolder.lasting(folder), 0, session);
        Admin admin = broker.cluster().admin()) {
      // A transaction that hangs keeps this loop going until the test's time-out.
      while (transactions.look(admin, List.of(PARTITION)).isPresent()) {
        Thread.sleep(50);
      }
      assertThat(
              admin
                  .describeProducers(List.of(PARTITION))
                  .all()
                  .get()
                  .get(PARTITION)
                  .activeProducers())
          .isNotEmpty()
          .allMatch(producer -> producer.currentTransactionStartOffset().isEmpty());
    }
  }
}
