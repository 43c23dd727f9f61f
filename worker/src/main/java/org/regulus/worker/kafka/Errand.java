package org.regulus.worker.kafka;

import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;
import org.regulus.worker.compute.Answer;
import org.regulus.worker.compute.Assignment;
import org.regulus.worker.compute.Stage;

/** A record in a worker's hands, from the poll to the commit. Used on the worker's thread only. */
final class Errand {
  final Stage stage;
  final ConsumerRecord<byte[], byte[]> record;
  final Trace trace;

  /** Set while the pool has it. */
  @Nullable Assignment assignment;

  /** Set once it is ready to be committed. */
  @Nullable Answer answer;

  Errand(Stage stage, ConsumerRecord<byte[], byte[]> record) {
    this.stage = stage;
    this.record = record;
    trace = Trace.of(record);
  }

  /** Its share of the worker's window: a kilobyte more than it has. */
  int kilobytes() {
    return 1 + Math.max(0, record.serializedValueSize()) / 1024;
  }
}
