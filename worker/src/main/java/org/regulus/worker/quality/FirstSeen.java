package org.regulus.worker.quality;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The first row that had each key. Keys are kept as 128 bits of their SHA-256 hash, in an
 * open-addressed table, so an entry is small however long its equation is.
 */
final class FirstSeen {
  private final MessageDigest sha;
  private long[] hashes = new long[2 * 64];
  private byte[] @Nullable [] rows = new byte[64][];
  private int size;

  FirstSeen() {
    try {
      sha = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }

  /** The earlier row with this key; if there is none, {@code row} becomes it. */
  Optional<String> putIfAbsent(String key, String row) {
    ByteBuffer hash = ByteBuffer.wrap(sha.digest(key.getBytes(UTF_8)));
    long high = hash.getLong();
    long low = hash.getLong();
    byte[] earlier = rows[slot(high, low)];
    if (earlier != null) {
      return Optional.of(new String(earlier, UTF_8));
    }
    put(high, low, row.getBytes(UTF_8));
    if (++size > rows.length / 4 * 3) {
      grow();
    }
    return Optional.empty();
  }

  private int slot(long high, long low) {
    int mask = rows.length - 1;
    int slot = (int) low & mask;
    while (rows[slot] != null && (hashes[2 * slot] != high || hashes[2 * slot + 1] != low)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void put(long high, long low, byte[] row) {
    int slot = slot(high, low);
    hashes[2 * slot] = high;
    hashes[2 * slot + 1] = low;
    rows[slot] = row;
  }

  private void grow() {
    long[] oldHashes = hashes;
    byte[] @Nullable [] oldRows = rows;
    hashes = new long[2 * oldHashes.length];
    rows = new byte[2 * oldRows.length][];
    for (int i = 0; i < oldRows.length; i++) {
      byte[] row = oldRows[i];
      if (row != null) {
        put(oldHashes[2 * i], oldHashes[2 * i + 1], row);
      }
    }
  }
}
