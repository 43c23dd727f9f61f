package org.regulus.worker.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;

/**
 * The text of one line or one JSON value.
 *
 * @param number of the line on which it starts, from 1
 * @param tooLong whether it is past the limit, in which case {@code text} is only its beginning
 * @param legacy whether it was not UTF-8
 */
record Line(long number, String text, boolean tooLong, boolean legacy) {
  /** The most bytes in one row. */
  static final int LIMIT = 8 << 20;

  static final String TOO_LONG = "the row is longer than the limit of 8 MiB; shorten it";

  static final String LEGACY =
      "the row is not UTF-8 and was read as Windows-1252; if that is wrong, give --encoding";

  /** Gathers a line's bytes, and forgets those past the limit. */
  static final class Builder {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private byte[] bytes = new byte[1 << 12];
    private int length;
    private boolean tooLong;

    void add(byte[] source, int from, int to) {
      int count = room(to - from);
      System.arraycopy(source, from, bytes, length, count);
      length += count;
    }

    void add(int b) {
      if (room(1) == 1) {
        bytes[length++] = (byte) b;
      }
    }

    private int room(int wanted) {
      int count = Math.min(wanted, LIMIT - length);
      tooLong |= count < wanted;
      if (length + count > bytes.length) {
        bytes = Arrays.copyOf(bytes, Math.min(LIMIT, 2 * (length + count)));
      }
      return count;
    }

    boolean isEmpty() {
      return length == 0;
    }

    /** The line so far; the builder starts anew. */
    Line take(long number) {
      String text = new String(bytes, 0, tooLong ? 1 << 12 : length, UTF_8);
      boolean legacy = !tooLong && text.indexOf('\uFFFD') >= 0 && !isUtf8();
      if (legacy) {
        text = new String(bytes, 0, length, WINDOWS);
      }
      // Files that were joined carry a byte-order mark at each seam.
      Line line =
          new Line(number, text.startsWith("\uFEFF") ? text.substring(1) : text, tooLong, legacy);
      length = 0;
      tooLong = false;
      return line;
    }

    private boolean isUtf8() {
      try {
        UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes, 0, length));
        return true;
      } catch (CharacterCodingException e) {
        return false;
      }
    }
  }

  /** All of a short file as one text, line breaks included. */
  static Line whole(InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(LIMIT + 1);
    Builder whole = new Builder();
    whole.add(bytes, 0, bytes.length);
    return whole.take(1);
  }

  /** The entry, with a warning if this line's encoding was assumed. */
  Entry mark(Entry entry) {
    if (legacy) {
      entry.warn(LEGACY);
    }
    return entry;
  }

  /** Whether the line is empty, a comment, or a fence that came along from Markdown. */
  boolean isVoid() {
    String bare = RowFields.trim(text);
    return (bare.isEmpty() && !tooLong)
        || bare.startsWith("#")
        || bare.startsWith("//")
        || bare.startsWith("```");
  }
}
