package org.regulus.worker.kafka;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListTransactionsOptions;
import org.apache.kafka.clients.admin.ProducerState;
import org.apache.kafka.clients.admin.TransactionState;
import org.apache.kafka.common.TopicPartition;

/** Finds the transactions that hold up readers: those that stay open from one look to the next. */
final class OpenTransactions {
  private static final Set<TransactionState> UNFINISHED =
      Set.of(
          TransactionState.ONGOING,
          TransactionState.PREPARE_COMMIT,
          TransactionState.PREPARE_ABORT,
          TransactionState.PREPARE_EPOCH_FENCE);

  /** No {@code read_committed} reader gets past this offset of the partition. */
  record Hold(TopicPartition partition, long offset, long producer) {
    /** Whether no coordinator is going to end it. */
    boolean hangs(Admin admin) throws InterruptedException {
      var options =
          new ListTransactionsOptions()
              .filterProducerIds(Set.of(producer))
              .filterStates(UNFINISHED);
      return Troubles.await(admin.listTransactions(options).all()).isEmpty();
    }

    @Override
    public String toString() {
      return "an open transaction holds partition %d of %s at offset %d"
          .formatted(partition.partition(), partition.topic(), offset);
    }
  }

  private List<Hold> seen = List.of();

  /** The first of those that the last look saw too. */
  Optional<Hold> look(Admin admin, List<TopicPartition> partitions) throws InterruptedException {
    List<Hold> open = new ArrayList<>();
    for (var entry : Troubles.await(admin.describeProducers(partitions).all()).entrySet()) {
      for (ProducerState producer : entry.getValue().activeProducers()) {
        producer
            .currentTransactionStartOffset()
            .ifPresent(start -> open.add(new Hold(entry.getKey(), start, producer.producerId())));
      }
    }
    Optional<Hold> lasting =
        open.stream().filter(seen::contains).min(Comparator.comparing(Hold::toString));
    seen = open;
    return lasting;
  }
}
