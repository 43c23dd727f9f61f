package org.regulus.worker.kafka;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;
import org.regulus.schema.DeadLetter;
import org.regulus.worker.compute.Answer;
import org.regulus.worker.compute.Stage;
import org.regulus.worker.compute.Wire;

/** The one record that a worker writes for each that it reads. */
record Outputs(Topics topics, SizeLimits limits) {
  static final Wire<DeadLetter> DEAD_LETTER = new Wire<>(DeadLetter.getClassSchema());

  /** Whether the next stage's topic takes this work. */
  boolean fits(Stage stage, Answer.Passed passed) {
    return passed.work().length <= limits.room(topics.input(stage.next()));
  }

  /** The result as its topic takes it. */
  Answer.Finished fitted(Answer.Finished finished) {
    return ResultTrimming.fit(finished, limits.room(topics.results()));
  }

  ProducerRecord<byte[], byte[]> record(Errand errand) {
    Answer answer = Objects.requireNonNull(errand.answer);
    if (answer instanceof Answer.Passed passed) {
      Trace trace = new Trace(errand.trace.submittedMillis(), passed.spentMillis());
      String topic = topics.input(errand.stage.next());
      return new ProducerRecord<>(
          topic, null, passed.key(), passed.work(), List.of(trace.header()));
    } else if (answer instanceof Answer.Finished finished) {
      return new ProducerRecord<>(topics.results(), finished.key(), finished.result());
    }
    return deadLetter(errand.record, ((Answer.Unreadable) answer).reason());
  }

  private ProducerRecord<byte[], byte[]> deadLetter(
      ConsumerRecord<byte[], byte[]> record, String reason) {
    DeadLetter letter =
        new DeadLetter(
            record.topic(), record.partition(), record.offset(), reason, null, null, false);
    int room = limits.room(topics.deadLetters()) - DEAD_LETTER.encode(letter).length;
    int keyBytes = Math.max(0, record.serializedKeySize());
    int keyRoom = Math.min(keyBytes, Math.max(0, room / 2));
    int valueRoom = Math.max(0, room - keyRoom);
    letter.setKey(head(record.key(), keyRoom));
    letter.setValue(head(record.value(), valueRoom));
    letter.setTruncated(keyBytes > keyRoom || record.serializedValueSize() > valueRoom);
    return new ProducerRecord<>(topics.deadLetters(), DEAD_LETTER.encode(letter));
  }

  private static @Nullable ByteBuffer head(byte @Nullable [] bytes, int length) {
    return bytes == null ? null : ByteBuffer.wrap(bytes, 0, Math.min(bytes.length, length));
  }
}
