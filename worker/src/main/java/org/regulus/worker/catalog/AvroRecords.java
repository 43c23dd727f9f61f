package org.regulus.worker.catalog;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Objects;
import org.apache.avro.Conversions;
import org.apache.avro.file.DataFileConstants;
import org.apache.avro.file.DataFileStream;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.DecoderFactory;
import org.apache.commons.io.input.TeeInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The records of an Avro container, each as plain JSON. They are read by the file's own schema and
 * as generic data, so no class that a file names is ever loaded.
 */
final class AvroRecords {
  private static final int LONGEST_HEADER = 1 << 24;

  private final GenericData data = new GenericData();
  private final Tail tail = new Tail();
  private final byte[] marker;
  private final DataFileStream<Object> records;

  AvroRecords(BufferedInputStream in) throws IOException {
    data.addLogicalTypeConversion(new Conversions.DecimalConversion());
    data.setFastReaderEnabled(false);
    if (!Encodings.peek(in, 4).equals("Obj\1")) {
      throw damaged("it does not begin as one");
    }
    try {
      marker = peekMarker(in);
      records =
          new DataFileStream<>(
              new TeeInputStream(in, tail), new GenericDatumReader<>(null, null, data));
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      throw damaged(e.getMessage());
    }
    // Avro knows this codec, but its library is not among ours.
    if (DataFileConstants.XZ_CODEC.equals(records.getMetaString(DataFileConstants.CODEC))) {
      throw new IOException(
          "Avro's codec xz cannot be read; write the file with deflate, snappy, zstandard or bzip2");
    }
  }

  @Nullable String next() throws IOException {
    try {
      if (records.hasNext()) {
        return data.toString(records.next());
      }
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      // Avro allocates whatever a damaged length asks for; that one allocation is all that fails.
      throw damaged(e.getMessage());
    }
    // Avro takes a block that is cut short for the end of the file.
    if (!Arrays.equals(tail.bytes, marker)) {
      throw damaged(null);
    }
    return null;
  }

  /** The bytes that end the header and every block. */
  private static byte[] peekMarker(BufferedInputStream in) throws IOException {
    in.mark(LONGEST_HEADER);
    BinaryDecoder header = DecoderFactory.get().directBinaryDecoder(in, null);
    header.readFixed(new byte[DataFileConstants.MAGIC.length]);
    for (long entries = header.readMapStart(); entries > 0; entries = header.mapNext()) {
      for (long i = 0; i < 2 * entries; i++) {
        in.skipNBytes(header.readLong());
      }
    }
    byte[] marker = in.readNBytes(DataFileConstants.SYNC_SIZE);
    in.reset();
    in.mark(0);
    return marker;
  }

  private static IOException damaged(@Nullable String cause) {
    return new IOException(
        "not a whole Avro container file ("
            + Terminal.shorten(Objects.requireNonNullElse(cause, "it is cut short"), 200)
            + "); write or copy it again");
  }

  /** Keeps the last bytes written to it. */
  private static final class Tail extends OutputStream {
    final byte[] bytes = new byte[DataFileConstants.SYNC_SIZE];

    @Override
    public void write(int b) {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] source, int from, int length) {
      int count = Math.min(length, bytes.length);
      System.arraycopy(bytes, count, bytes, 0, bytes.length - count);
      System.arraycopy(source, from + length - count, bytes, bytes.length - count, count);
    }
  }
}
