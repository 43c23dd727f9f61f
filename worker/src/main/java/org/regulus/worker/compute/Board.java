package org.regulus.worker.compute;

import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Memory shared with a compute process, in which each of its threads posts the row that it is
 * running. A post costs no system call, and can still be read when the process is dead.
 */
final class Board {
  static final long NO_TICKET = 0;

  private static final VarHandle LONGS =
      MethodHandles.byteBufferViewVarHandle(long[].class, ByteOrder.nativeOrder());
  private static final int SLOT_BYTES = 64;
  private static final int STAGE = 8;
  private static final int ALLOWANCE = 16;

  /** A running row, and the time that it may take. */
  record Post(long ticket, Stage stage, long allowanceMillis) {}

  private final ByteBuffer memory;

  Board(Path file, int slots) throws IOException {
    try (FileChannel channel = FileChannel.open(file, READ, WRITE)) {
      memory = channel.map(FileChannel.MapMode.READ_WRITE, 0, (long) slots * SLOT_BYTES);
    }
  }

  /** Posts a row in a slot that is clear, or that shows the same ticket. */
  void post(int slot, long ticket, Stage stage, long allowanceMillis) {
    int at = slot * SLOT_BYTES;
    LONGS.setRelease(memory, at + STAGE, (long) Stage.ALL.indexOf(stage));
    LONGS.setRelease(memory, at + ALLOWANCE, allowanceMillis);
    LONGS.setRelease(memory, at, ticket);
  }

  void clear(int slot) {
    LONGS.setRelease(memory, slot * SLOT_BYTES, NO_TICKET);
  }

  /** The slot's post, or null if it is clear or changed while it was being read. */
  @Nullable Post read(int slot) {
    int at = slot * SLOT_BYTES;
    long ticket = (long) LONGS.getAcquire(memory, at);
    long stage = (long) LONGS.getAcquire(memory, at + STAGE);
    long allowance = (long) LONGS.getAcquire(memory, at + ALLOWANCE);
    boolean steady = ticket != NO_TICKET && ticket == (long) LONGS.getAcquire(memory, at);
    return steady ? new Post(ticket, Stage.ALL.get((int) stage), allowance) : null;
  }
}
