package org.regulus.worker.catalog;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Splits bytes at LF, CRLF or CR, in memory that does not grow with a line's length. */
final class Lines {
  private final InputStream in;
  private final byte[] buffer = new byte[1 << 14];
  private final Line.Builder line = new Line.Builder();
  private final Deque<Line> returned = new ArrayDeque<>();
  private int position;
  private int end;
  private long number;
  private boolean afterReturn;

  Lines(InputStream in) {
    this.in = in;
  }

  @Nullable Line next() throws IOException {
    if (!returned.isEmpty()) {
      return returned.pop();
    }
    while (fill()) {
      boolean secondHalf = afterReturn && buffer[position] == '\n';
      afterReturn = false;
      if (secondHalf) {
        position++;
        continue;
      }
      int start = position;
      int stop = start;
      while (stop < end && buffer[stop] != '\n' && buffer[stop] != '\r') {
        stop++;
      }
      line.add(buffer, start, stop);
      position = stop;
      if (stop < end) {
        afterReturn = buffer[position++] == '\r';
        return line.take(++number);
      }
    }
    Line last = line.isEmpty() ? null : line.take(++number);
    // DOS tools end a file with Ctrl-Z.
    return last == null || last.text().equals("\u001A") ? null : last;
  }

  /** Puts lines back, to be read again in the same order. */
  void unread(List<Line> lines) {
    for (int i = lines.size() - 1; i >= 0; i--) {
      returned.push(lines.get(i));
    }
  }

  private boolean fill() throws IOException {
    if (position == end) {
      position = 0;
      end = in.read(buffer);
    }
    return position < end;
  }
}
