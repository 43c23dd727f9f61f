package org.regulus.worker.compute;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.OptionalLong;

/** The key of every message about a row: its run, a slash and its sequence number, in UTF-8. */
public final class RowKey {
  /** The longest name of a run. It bounds the size of a key, and of the smallest result. */
  public static final int MAX_RUN_LENGTH = 200;

  private RowKey() {}

  public static byte[] of(String run, long sequence) {
    return (run + "/" + sequence).getBytes(UTF_8);
  }

  /** The sequence number in a key, if it is the key of a row of this run. */
  public static OptionalLong sequence(byte[] key, String run) {
    String text = new String(key, UTF_8);
    int slash = text.lastIndexOf('/');
    if (slash != run.length() || !text.startsWith(run)) {
      return OptionalLong.empty();
    }
    try {
      return OptionalLong.of(Long.parseUnsignedLong(text, slash + 1, text.length(), 10));
    } catch (NumberFormatException e) {
      return OptionalLong.empty();
    }
  }
}
