package org.regulus.worker.compute;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import org.apache.avro.AvroRuntimeException;
import org.apache.avro.Schema;
import org.apache.avro.SystemLimitException;
import org.apache.avro.message.BadHeaderException;
import org.apache.avro.message.BinaryMessageDecoder;
import org.apache.avro.message.BinaryMessageEncoder;
import org.apache.avro.message.MissingSchemaException;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.util.ClassSecurityValidator;
import org.regulus.schema.Job;
import org.regulus.schema.Result;
import org.regulus.schema.Work;

/** One type of message in Avro's single-object encoding. Safe on any thread. */
public final class Wire<T> {
  static {
    ClassSecurityValidator.setGlobal(
        ClassSecurityValidator.composite(
            ClassSecurityValidator.getGlobal(),
            type -> type.getPackageName().equals(Job.class.getPackageName())));
    // A few damaged bytes can announce gigabytes, which Avro would allocate before reading them.
    System.setProperty(SystemLimitException.MAX_BYTES_LENGTH_PROPERTY, "" + (1 << 27));
    System.setProperty(SystemLimitException.MAX_STRING_LENGTH_PROPERTY, "" + (1 << 27));
    System.setProperty(SystemLimitException.MAX_COLLECTION_LENGTH_PROPERTY, "" + (1 << 22));
  }

  public static final Wire<Job> JOB = new Wire<>(Job.getClassSchema());
  public static final Wire<Work> WORK = new Wire<>(Work.getClassSchema());
  public static final Wire<Result> RESULT = new Wire<>(Result.getClassSchema());

  /** Bytes that are not a message of the expected type. */
  public static final class Unreadable extends RuntimeException {
    private static final long serialVersionUID = 1;

    Unreadable(String reason) {
      super(reason, null, false, false);
    }
  }

  private final String name;
  private final BinaryMessageEncoder<T> encoder;
  private final BinaryMessageDecoder<T> decoder;

  public Wire(Schema schema) {
    SpecificData model = new SpecificData();
    name = schema.getName();
    encoder = new BinaryMessageEncoder<>(model, schema);
    decoder = new BinaryMessageDecoder<>(model, schema, new SchemaHistory(name));
  }

  public byte[] encode(T message) {
    try {
      ByteBuffer bytes = encoder.encode(message);
      byte[] copy = new byte[bytes.remaining()];
      bytes.get(copy);
      return copy;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Reads a message.
   *
   * @throws Unreadable whatever is wrong with the bytes
   */
  public T decode(byte[] bytes) {
    try {
      return decoder.decode(bytes);
    } catch (BadHeaderException e) {
      throw new Unreadable("not in Avro's single-object encoding, which starts with C3 01");
    } catch (MissingSchemaException e) {
      throw new Unreadable("the fingerprint is not that of a known schema of " + name);
    } catch (IOException | RuntimeException | StackOverflowError e) {
      Throwable cause =
          e instanceof AvroRuntimeException && e.getCause() != null ? e.getCause() : e;
      throw new Unreadable("a damaged " + name + ": " + cause);
    }
  }
}
