package org.regulus.worker.catalog;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.apache.avro.Conversions;
import org.apache.avro.file.DataFileStream;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericDatumReader;
import org.jspecify.annotations.Nullable;

/**
 * The records of an Avro container, each as plain JSON. They are read by the file's own schema and
 * as generic data, so no class that a file names is ever loaded.
 */
final class AvroRecords {
  private final GenericData data = new GenericData();
  private final DataFileStream<Object> records;

  AvroRecords(InputStream in) throws IOException {
    data.addLogicalTypeConversion(new Conversions.DecimalConversion());
    data.setFastReaderEnabled(false);
    try {
      records = new DataFileStream<>(in, new GenericDatumReader<>(null, null, data));
    } catch (IOException | RuntimeException e) {
      throw damaged(e);
    }
  }

  @Nullable String next() throws IOException {
    try {
      return records.hasNext() ? data.toString(records.next()) : null;
    } catch (RuntimeException e) {
      throw damaged(e);
    }
  }

  private static IOException damaged(Throwable cause) {
    return new IOException(
        "not a whole Avro container file ("
            + Terminal.shorten(
                Objects.requireNonNullElse(cause.getMessage(), "it is cut short"), 200)
            + "); write or copy it again",
        cause);
  }
}
