package org.regulus.worker.run;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * Takes numbered messages in any order and gives them back in the order 0, 1, 2, ... Those that do
 * not fit the memory allowed wait in a temporary file, in batches of neighbouring numbers.
 */
final class Shelf implements Closeable {
  private static final int BATCH = 256;
  private static final int ITEM_OVERHEAD = 64;

  private record Item(int place, byte[] message) {}

  private record Extent(long position, int length) {}

  private static final class Batch {
    List<Item> items = new ArrayList<>();
    final List<Extent> extents = new ArrayList<>(1);
  }

  private final long memoryBytes;
  private final Map<Long, Batch> later = new HashMap<>();
  private final List<Batch> inMemory = new ArrayList<>();
  private final byte[] @Nullable [] current = new byte[BATCH][];
  private long next;
  private long heldBytes;
  private long spilledExtents;
  private @Nullable FileChannel file;

  Shelf(long memoryBytes) {
    this.memoryBytes = memoryBytes;
  }

  /** Keeps a message, unless its number has been taken already. */
  synchronized void put(long number, byte[] message) throws IOException {
    if (number < next) {
      return;
    }
    int place = (int) (number % BATCH);
    if (number / BATCH == next / BATCH) {
      current[place] = message;
      return;
    }
    Batch batch = later.computeIfAbsent(number / BATCH, unused -> new Batch());
    if (batch.items.isEmpty()) {
      inMemory.add(batch);
    }
    batch.items.add(new Item(place, message));
    heldBytes += message.length + ITEM_OVERHEAD;
    if (heldBytes > memoryBytes) {
      spill();
    }
  }

  /** The next message in order, or null if it has not come. */
  synchronized byte @Nullable [] take() throws IOException {
    int place = (int) (next % BATCH);
    byte[] message = current[place];
    if (message != null) {
      current[place] = null;
      if (++next % BATCH == 0) {
        load(later.remove(next / BATCH));
      }
    }
    return message;
  }

  @Override
  public synchronized void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }

  private void spill() throws IOException {
    FileChannel out = file();
    for (Batch batch : inMemory) {
      int length = batch.items.stream().mapToInt(item -> 8 + item.message().length).sum();
      ByteBuffer bytes = ByteBuffer.allocate(length);
      for (Item item : batch.items) {
        bytes.putInt(item.place()).putInt(item.message().length).put(item.message());
      }
      long end = out.size();
      out.position(end);
      for (bytes.flip(); bytes.hasRemaining(); ) {
        out.write(bytes);
      }
      batch.extents.add(new Extent(end, length));
      batch.items = new ArrayList<>();
      spilledExtents++;
    }
    inMemory.clear();
    heldBytes = 0;
  }

  private void load(@Nullable Batch batch) throws IOException {
    if (batch == null) {
      return;
    }
    for (Extent extent : batch.extents) {
      ByteBuffer bytes = ByteBuffer.allocate(extent.length());
      IOUtils.readFully(file().position(extent.position()), bytes);
      for (bytes.flip(); bytes.hasRemaining(); ) {
        int place = bytes.getInt();
        byte[] message = new byte[bytes.getInt()];
        bytes.get(message);
        current[place] = message;
      }
      if (--spilledExtents == 0) {
        file().truncate(0);
      }
    }
    for (Item item : batch.items) {
      current[item.place()] = item.message();
      heldBytes -= item.message().length + ITEM_OVERHEAD;
    }
    inMemory.remove(batch);
  }

  private FileChannel file() throws IOException {
    if (file == null) {
      file =
          FileChannel.open(
              Files.createTempFile("regulus-", ".shelf"), READ, WRITE, DELETE_ON_CLOSE);
    }
    return file;
  }
}
