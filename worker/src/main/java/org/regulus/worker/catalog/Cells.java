package org.regulus.worker.catalog;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One record of a delimited file. CSV libraries hold a cell of any length in memory, and after a
 * stray quote they stop or swallow the rest of the file; here that costs one row.
 *
 * @param first the record's first line, marked as legacy if any of its lines is
 * @param more the further lines that a quoted cell took in
 * @param problem why the cells after {@code values} could not be read
 */
record Cells(Line first, List<Line> more, List<String> values, @Nullable String problem) {
  private static final int MOST_COLUMNS = 1 << 14;

  /** Splits one line by itself. */
  static Cells of(Line line, char delimiter) throws IOException {
    return read(line, new Lines(InputStream.nullInputStream()), delimiter);
  }

  /** Splits the record that starts at {@code first}, taking more lines while a quote is open. */
  static Cells read(Line first, Lines rest, char delimiter) throws IOException {
    Splitter splitter = new Splitter(first, rest, delimiter);
    String problem = splitter.split();
    if (problem != null) {
      rest.unread(splitter.taken);
    }
    boolean legacy =
        first.legacy() || (problem == null && splitter.taken.stream().anyMatch(Line::legacy));
    return new Cells(
        new Line(first.number(), first.text(), first.tooLong(), legacy),
        problem == null ? splitter.taken : List.of(),
        splitter.values,
        first.tooLong() ? Line.TOO_LONG : problem);
  }

  private static final class Splitter {
    /** What a line costs in memory beyond its text, so that empty lines count too. */
    private static final int LINE_OVERHEAD = 32;

    final List<String> values = new ArrayList<>();
    final List<Line> taken = new ArrayList<>();
    private final Lines rest;
    private final char delimiter;
    private String text;
    private int at;
    private long room;

    Splitter(Line first, Lines rest, char delimiter) {
      this.rest = rest;
      this.delimiter = delimiter;
      this.text = first.text();
      this.room = first.tooLong() ? 0 : Line.LIMIT - text.length();
    }

    @Nullable String split() throws IOException {
      for (; at <= text.length(); at++) {
        if (values.size() == MOST_COLUMNS) {
          return "the row has more than " + MOST_COLUMNS + " cells; check the file's line breaks";
        }
        skipSpaces();
        if (!text.startsWith("\"", at)) {
          int stop = text.indexOf(delimiter, at);
          stop = stop < 0 ? text.length() : stop;
          values.add(text.substring(at, stop));
          at = stop;
        } else if (!quoted()) {
          return "the quote that opens cell "
              + (values.size() + 1)
              + " is not closed at the cell's end; close it, and double any quote inside";
        }
      }
      return null;
    }

    private boolean quoted() throws IOException {
      StringBuilder cell = new StringBuilder();
      at++;
      while (true) {
        int quote = text.indexOf('"', at);
        if (quote < 0) {
          cell.append(text, at, text.length()).append('\n');
          if (!takeLine()) {
            return false;
          }
        } else if (text.startsWith("\"", quote + 1)) {
          cell.append(text, at, quote + 1);
          at = quote + 2;
        } else {
          cell.append(text, at, quote);
          at = quote + 1;
          skipSpaces();
          return (at == text.length() || text.charAt(at) == delimiter)
              && values.add(cell.toString());
        }
      }
    }

    private boolean takeLine() throws IOException {
      Line line = room > 0 ? rest.next() : null;
      if (line == null) {
        return false;
      }
      taken.add(line);
      text = line.text();
      at = 0;
      room -= text.length() + LINE_OVERHEAD;
      return room >= 0 && !line.tooLong();
    }

    private void skipSpaces() {
      while (text.startsWith(" ", at)) {
        at++;
      }
    }
  }
}
