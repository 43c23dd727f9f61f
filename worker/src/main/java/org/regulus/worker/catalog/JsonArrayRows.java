package org.regulus.worker.catalog;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/**
 * JSON objects in an array or one after another, with line breaks anywhere. Each is cut out by its
 * brackets before it is parsed, so that a bad or huge one costs only itself. Brackets or quotes
 * that do not pair hide where the later rows begin, and make the file unreadable.
 */
final class JsonArrayRows implements RowReader {
  private final Source source;
  private final InputStream in;
  private final byte[] buffer = new byte[1 << 14];
  private final Line.Builder value = new Line.Builder();
  private int position;
  private int end;
  private int last;
  private long line = 1;
  private long lastRowLine;
  private long rowsOnLine;
  private boolean inArray;
  private boolean blankSoFar = true;

  JsonArrayRows(Source source, InputStream in) {
    this.source = source;
    this.in = in;
  }

  @Override
  public @Nullable Entry next() throws IOException {
    for (int c = peek(); c >= 0; c = peek()) {
      if (c == (inArray ? ']' : '[')) {
        inArray = !inArray;
      } else if (startsComment(c)) {
        skipComment();
        continue;
      } else if (c > ' ' && c != ',') {
        long start = line;
        rowsOnLine = start == lastRowLine ? rowsOnLine + 1 : 1;
        lastRowLine = start;
        cutValue();
        return JsonRow.entry(
            value.take(start), source.at(rowsOnLine == 1 ? start : start + "." + rowsOnLine));
      }
      advance();
    }
    if (inArray) {
      throw new IOException("the file ends before the array's ']'; it may be cut short");
    }
    return null;
  }

  /** A comment or a Markdown fence has a line to itself; on any other, rows could follow. */
  private boolean startsComment(int c) {
    return blankSoFar && (c == '#' || c == '/' || c == '`');
  }

  private void skipComment() throws IOException {
    while (peek() >= 0 && peek() != '\n' && peek() != '\r') {
      advance();
    }
  }

  private void cutValue() throws IOException {
    long depth = 0;
    do {
      int c = take();
      if (c == '"') {
        for (c = take(); c != '"'; c = take()) {
          if (c == '\\') {
            take();
          } else if (c == '\n') {
            throw damaged("a quote");
          }
        }
      } else if (c == '{' || c == '[') {
        depth++;
      } else if (c == '}' || c == ']') {
        if (--depth < 0) {
          throw damaged("a bracket");
        }
        if (depth == 0) {
          return;
        }
      }
    } while (depth > 0 || (peek() >= 0 && ",]{\r\n".indexOf(peek()) < 0));
  }

  private int take() throws IOException {
    int c = peek();
    if (c < 0) {
      throw damaged("a bracket or quote");
    }
    value.add(c);
    advance();
    return c;
  }

  private IOException damaged(String what) {
    return new IOException(
        "the JSON value on line " + lastRowLine + " has " + what + " without its partner; mend it");
  }

  private int peek() throws IOException {
    if (position == end) {
      position = 0;
      end = in.read(buffer);
    }
    return position < end ? buffer[position] & 0xFF : -1;
  }

  private void advance() {
    int c = buffer[position++];
    if (c == '\r' || (c == '\n' && last != '\r')) {
      line++;
    }
    blankSoFar = c == '\r' || c == '\n' || (blankSoFar && (c == ' ' || c == '\t'));
    last = c;
  }
}
