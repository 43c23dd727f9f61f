package org.regulus.worker.kafka;

import java.nio.ByteBuffer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.internals.RecordHeader;

/** A row's clock, which travels between the stages in a header. */
record Trace(long submittedMillis, long spentMillis) {
  private static final String HEADER = "regulus-trace";
  private static final int BYTES = 2 * Long.BYTES;

  static Trace of(ConsumerRecord<byte[], byte[]> record) {
    Header header = record.headers().lastHeader(HEADER);
    if (header == null || header.value() == null || header.value().length != BYTES) {
      return new Trace(record.timestamp(), 0);
    }
    ByteBuffer bytes = ByteBuffer.wrap(header.value());
    return new Trace(bytes.getLong(), Math.max(0, bytes.getLong()));
  }

  Header header() {
    return new RecordHeader(
        HEADER, ByteBuffer.allocate(BYTES).putLong(submittedMillis).putLong(spentMillis).array());
  }
}
