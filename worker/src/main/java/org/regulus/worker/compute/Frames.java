package org.regulus.worker.compute;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;

/** The pieces of which the messages on a compute process's pipes are made. */
final class Frames {
  private static final int SEAL = 0xF5EA_1ED0;
  private static final int MAX_LENGTH = 1 << 29;

  private Frames() {}

  /**
   * A dying JVM prints its report into the pipe, maybe in the middle of a message. A seal at both
   * ends keeps that text from passing as part of a result.
   */
  static void writeSeal(DataOutput out) throws IOException {
    out.writeInt(SEAL);
  }

  static void readSeal(DataInput in) throws IOException {
    require(in.readInt() == SEAL);
  }

  static void writeBytes(DataOutput out, byte[] bytes) throws IOException {
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  static byte[] readBytes(DataInput in) throws IOException {
    int length = in.readInt();
    require(length >= 0 && length < MAX_LENGTH);
    byte[] bytes = new byte[length];
    in.readFully(bytes);
    return bytes;
  }

  @SuppressWarnings("EnumOrdinal") // Both ends of a pipe run the same build.
  static void writeConstant(DataOutput out, Enum<?> constant) throws IOException {
    out.writeByte(constant.ordinal());
  }

  static <T> T readConstant(DataInput in, List<T> constants) throws IOException {
    int index = in.readUnsignedByte();
    require(index < constants.size());
    return constants.get(index);
  }

  private static void require(boolean sound) throws IOException {
    if (!sound) {
      throw new IOException("stray bytes in the pipe of a compute process");
    }
  }
}
