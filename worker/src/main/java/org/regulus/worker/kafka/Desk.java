package org.regulus.worker.kafka;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;
import org.regulus.worker.compute.Answer;
import org.regulus.worker.compute.ComputePool;
import org.regulus.worker.compute.Stage;
import org.regulus.worker.compute.Task;

/**
 * All the records in a worker's hands. It outlasts rebalances and lost connections, so that neither
 * sets a slow row back unless its partition has gone to another worker.
 */
final class Desk {
  private static final int WINDOW_KILOBYTES = 12_288;

  private record Arrival(Errand errand, Answer answer) {}

  final TransactionSize transactionSize = new TransactionSize();

  private final ComputePool pool;
  private final Map<TopicPartition, Ledger<Errand>> ledgers = new HashMap<>();
  private final Queue<Arrival> arrivals = new ConcurrentLinkedQueue<>();
  private int kilobytes;
  private int computing;

  Desk(ComputePool pool) {
    this.pool = pool;
  }

  /** Makes a partition's ledger agree with the group's commit, and returns it. */
  Ledger<Errand> adopt(TopicPartition partition, @Nullable OffsetAndMetadata commit) {
    Ledger<Errand> ledger = ledgers.get(partition);
    if (ledger == null || !ledger.continues(commit)) {
      drop(partition);
      ledger = new Ledger<>(commit);
      ledgers.put(partition, ledger);
    }
    return ledger;
  }

  /** Gives up the records of all other partitions. */
  void keepOnly(Set<TopicPartition> partitions) {
    for (TopicPartition partition : List.copyOf(ledgers.keySet())) {
      if (!partitions.contains(partition)) {
        drop(partition);
      }
    }
  }

  Map<TopicPartition, Ledger<Errand>> ledgers() {
    return ledgers;
  }

  /** Starts on the next records of an adopted partition. */
  void admit(Stage stage, TopicPartition partition, List<ConsumerRecord<byte[], byte[]>> records) {
    Ledger<Errand> ledger = ledgers.get(partition);
    if (ledger == null || records.get(0).offset() < ledger.position()) {
      // Offsets go back when a topic has been made anew; what was known of them is void.
      drop(partition);
      ledger = adopt(partition, null);
    }
    for (ConsumerRecord<byte[], byte[]> record : records) {
      if (ledger.skip(record.offset())) {
        continue;
      }
      Errand errand = new Errand(stage, record);
      ledger.admit(record.offset(), errand);
      kilobytes += errand.kilobytes();
      if (record.value() == null) {
        errand.answer = new Answer.Unreadable("the record has no value");
      } else {
        compute(errand, new Task(stage, stage, record.value(), errand.trace.spentMillis()));
      }
    }
  }

  /** Files the answers that have come. */
  void collect(Outputs outputs) {
    pool.check();
    for (Arrival arrival = arrivals.poll(); arrival != null; arrival = arrivals.poll()) {
      Errand errand = arrival.errand();
      if (errand.assignment == null) {
        continue;
      }
      errand.assignment = null;
      computing--;
      if (arrival.answer() instanceof Answer.Finished finished) {
        errand.answer = outputs.fitted(finished);
      } else if (arrival.answer() instanceof Answer.Passed passed
          && !outputs.fits(errand.stage, passed)) {
        // Work that no topic takes is finished here.
        Stage next = errand.stage.next();
        compute(errand, new Task(next, Stage.REPARAMETRIZE, passed.work(), passed.spentMillis()));
      } else {
        errand.answer = arrival.answer();
      }
    }
  }

  void confirm(Ledger<Errand>.Proposal proposal) {
    proposal.confirm();
    proposal.items.forEach(errand -> kilobytes -= errand.kilobytes());
  }

  boolean isEmpty() {
    return kilobytes == 0;
  }

  boolean isFull() {
    return kilobytes >= WINDOW_KILOBYTES;
  }

  boolean isComputing() {
    return computing > 0;
  }

  private void compute(Errand errand, Task task) {
    computing++;
    errand.assignment = pool.submit(task, answer -> arrivals.add(new Arrival(errand, answer)));
  }

  private void drop(TopicPartition partition) {
    Ledger<Errand> ledger = ledgers.remove(partition);
    for (Errand errand : ledger == null ? List.<Errand>of() : ledger.items()) {
      kilobytes -= errand.kilobytes();
      if (errand.assignment != null) {
        pool.cancel(errand.assignment);
        errand.assignment = null;
        computing--;
      }
    }
  }
}
