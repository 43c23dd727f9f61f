package org.regulus.worker.kafka;

import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.producer.Producer;
import org.regulus.worker.compute.Answer;
import org.regulus.worker.compute.Stage;

/** Is told what a worker does, on the worker's thread. */
public interface WorkerObserver {
  WorkerObserver NONE = new WorkerObserver() {};

  /** A stage's answer has been committed, this long after the job was submitted. */
  default void committed(Stage stage, Answer answer, long delayMillis) {}

  /** A transaction has failed; its records will be written by another. */
  default void aborted() {}

  /** The worker has been given its share of the partitions anew. */
  default void rebalanced() {}

  /** How many offsets of this worker's partitions wait for a stage or are in it. */
  default void lag(Stage stage, long records) {}

  /** The worker has new clients. The action that is returned runs before they are closed. */
  default Runnable connected(Consumer<?, ?> consumer, Producer<?, ?> producer) {
    return () -> {};
  }
}
