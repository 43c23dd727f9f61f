package org.regulus.worker.kafka;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.common.errors.TimeoutException;
import org.regulus.worker.compute.Answer;
import org.regulus.worker.compute.Stage;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A worker's life with one pair of clients: poll, hand to the pool, and commit what has finished.
 * Nothing here waits for a row, so no row can make a poll late or a transaction long.
 *
 * <p>Outputs and offsets share a transaction that carries the group's generation, so a worker that
 * has lost a partition cannot commit for it.
 */
final class Shift implements ConsumerRebalanceListener {
  private static final Logger LOG = LoggerFactory.getLogger(Shift.class);
  private static final Duration BUSY_POLL = Duration.ofMillis(10);
  private static final Duration IDLE_POLL = Duration.ofMillis(100);
  private static final long COMMIT_NANOS = Duration.ofMillis(250).toNanos();

  private final Consumer<byte[], byte[]> consumer;
  private final Producer<byte[], byte[]> producer;
  private final Desk desk;
  private final Outputs outputs;
  private final WorkerObserver observer;
  private final Map<String, Stage> stages = new HashMap<>();

  /** Whether the desk's partitions are ours; they are not during a rebalance. */
  private boolean assigned;

  /** Whether the last transaction was full, so that more may be ready. */
  private boolean backlog;

  private long lastCommit = System.nanoTime();

  Shift(
      Consumer<byte[], byte[]> consumer,
      Producer<byte[], byte[]> producer,
      Desk desk,
      Outputs outputs,
      WorkerObserver observer) {
    this.consumer = consumer;
    this.producer = producer;
    this.desk = desk;
    this.outputs = outputs;
    this.observer = observer;
  }

  void begin(Set<Stage> served) {
    served.forEach(stage -> stages.put(outputs.topics().input(stage), stage));
    consumer.subscribe(stages.keySet(), this);
    producer.initTransactions();
  }

  /** One round, which takes no longer than a poll and a transaction. */
  void turn() {
    if (desk.isFull()) {
      consumer.pause(consumer.assignment());
    } else {
      consumer.resume(consumer.paused());
    }
    ConsumerRecords<byte[], byte[]> records = consumer.poll(desk.isEmpty() ? IDLE_POLL : BUSY_POLL);
    for (TopicPartition partition : records.partitions()) {
      desk.admit(stage(partition), partition, records.records(partition));
    }
    records.nextOffsets().forEach((partition, next) -> ledger(partition).reach(next.offset()));
    desk.collect(outputs);
    boolean allFinished = !desk.isEmpty() && !desk.isComputing();
    if (backlog || allFinished || System.nanoTime() - lastCommit > COMMIT_NANOS) {
      commit();
      reportLag();
    }
  }

  boolean isAssigned() {
    return assigned;
  }

  /** Writes what has finished. If that fails and can be undone, it is left for the next time. */
  void commit() {
    lastCommit = System.nanoTime();
    List<Ledger<Errand>.Proposal> proposals = new ArrayList<>();
    Map<TopicPartition, OffsetAndMetadata> offsets = new HashMap<>();
    int limit = desk.transactionSize.limit();
    int records = 0;
    for (TopicPartition partition : assigned ? desk.ledgers().keySet() : Set.<TopicPartition>of()) {
      Ledger<Errand>.Proposal proposal =
          ledger(partition).propose(errand -> errand.answer != null, limit - records);
      if (proposal.isNews()) {
        proposals.add(proposal);
        offsets.put(partition, proposal.commit());
        records += proposal.items.size();
      }
    }
    backlog = records == limit;
    if (proposals.isEmpty()) {
      return;
    }
    boolean committed = false;
    try {
      committed = transact(proposals, offsets);
    } finally {
      Duration took = Duration.ofNanos(System.nanoTime() - lastCommit);
      desk.transactionSize.record(records, took, committed);
    }
    if (committed) {
      long now = System.currentTimeMillis();
      for (Ledger<Errand>.Proposal proposal : proposals) {
        desk.confirm(proposal);
        proposal.items.forEach(errand -> report(errand, now));
      }
    }
  }

  @Override
  public void onPartitionsRevoked(Collection<TopicPartition> partitions) {
    assigned = false;
  }

  /** The range assignor takes all partitions away first, so these are all that we have. */
  @Override
  public void onPartitionsAssigned(Collection<TopicPartition> partitions) {
    Set<TopicPartition> ours = Set.copyOf(partitions);
    desk.keepOnly(ours);
    // This waits for any transaction of the last owner to end.
    Map<TopicPartition, OffsetAndMetadata> commits = consumer.committed(ours);
    for (TopicPartition partition : ours) {
      consumer.seek(partition, desk.adopt(partition, commits.get(partition)).position());
    }
    assigned = true;
    observer.rebalanced();
    LOG.info("serving {} partitions", ours.size());
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A failed send fails the commit.
  private boolean transact(
      List<Ledger<Errand>.Proposal> proposals, Map<TopicPartition, OffsetAndMetadata> offsets) {
    producer.beginTransaction();
    try {
      for (Ledger<Errand>.Proposal proposal : proposals) {
        proposal.items.forEach(errand -> producer.send(outputs.record(errand)));
      }
      producer.sendOffsetsToTransaction(offsets, consumer.groupMetadata());
      producer.commitTransaction();
      return true;
    } catch (KafkaException e) {
      observer.aborted();
      // After a time-out the outcome is unknown; the next shift learns it from the group's commit.
      if (Troubles.isLasting(e)
          || Troubles.involves(e, TimeoutException.class)
          || Troubles.involves(e, RecordTooLargeException.class)) {
        throw e;
      }
      LOG.info("a transaction failed and is undone: {}", Troubles.root(e).getMessage());
      producer.abortTransaction();
      return false;
    }
  }

  private void report(Errand errand, long now) {
    Answer answer = Objects.requireNonNull(errand.answer);
    observer.committed(errand.stage, answer, now - errand.trace.submittedMillis());
    if (answer instanceof Answer.Unreadable unreadable) {
      LOG.atWarn()
          .addKeyValue("topic", errand.record.topic())
          .addKeyValue("partition", errand.record.partition())
          .addKeyValue("offset", errand.record.offset())
          .log("dead letter: {}", unreadable.reason());
    }
  }

  private void reportLag() {
    if (!assigned) {
      return;
    }
    Map<Stage, Long> lags = new HashMap<>();
    for (TopicPartition partition : consumer.assignment()) {
      long lag = consumer.currentLag(partition).orElse(0) + ledger(partition).size();
      lags.merge(stage(partition), lag, Long::sum);
    }
    stages.values().forEach(stage -> observer.lag(stage, lags.getOrDefault(stage, 0L)));
  }

  private Stage stage(TopicPartition partition) {
    return Objects.requireNonNull(stages.get(partition.topic()));
  }

  private Ledger<Errand> ledger(TopicPartition partition) {
    return Objects.requireNonNull(desk.ledgers().get(partition));
  }
}
