package org.regulus.worker.cad;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/**
 * The instances of an ISO 10303-21 file. Each is kept as its text, without blanks, comments or the
 * contents of strings, at a byte a character, and is parsed when it is asked for.
 */
final class StepFile {
  private static final int INDEX_BITS = 27;

  private final String fileName;
  private final InputStream in;
  private final byte[] buffer = new byte[1 << 16];
  private int position;
  private int limit;
  private int line = 1;

  private final StringBuilder text = new StringBuilder();
  private int[] starts = new int[1024];
  private int[] lines = new int[1024];
  private long[] numbers = new long[1024];
  private int count;

  /** Instance number and index in one word, sorted. */
  private final long[] directory;

  StepFile(InputStream in, String fileName) throws IOException {
    this.in = in;
    this.fileName = fileName;
    readStatements();
    directory = new long[count];
    Arrays.setAll(directory, i -> numbers[i] << INDEX_BITS | i);
    Arrays.sort(directory);
    for (int i = 1; i < count; i++) {
      if (directory[i] >> INDEX_BITS == directory[i - 1] >> INDEX_BITS) {
        int index = indexAt(i);
        throw damaged(lines[index], "#" + numbers[index] + " is defined twice");
      }
    }
  }

  int count() {
    return count;
  }

  long number(int index) {
    return numbers[index];
  }

  int line(int index) {
    return lines[index];
  }

  /** The instance's text after its equals sign. */
  String text(int index) {
    return text.substring(starts[index], starts[index + 1]);
  }

  StepEntity entity(int index) {
    return new StepEntity(this, index);
  }

  /** The index of an instance, or -1. */
  int find(long number) {
    int found = Arrays.binarySearch(directory, number << INDEX_BITS);
    int at = found < 0 ? -found - 1 : found;
    return at < count && directory[at] >> INDEX_BITS == number ? indexAt(at) : -1;
  }

  private int indexAt(int place) {
    return (int) (directory[place] & ((1 << INDEX_BITS) - 1));
  }

  private void readStatements() throws IOException {
    StringBuilder statement = new StringBuilder();
    boolean inData = false;
    while (true) {
      int first = readStatement(statement);
      String word = statement.length() < 20 ? statement.toString() : "";
      if (word.equals("END-ISO-10303-21")) {
        return;
      } else if (word.equals("DATA") || statement.indexOf("DATA(") == 0) {
        inData = true;
      } else if (word.equals("ENDSEC")) {
        inData = false;
      } else if (!statement.isEmpty() && (inData || statement.charAt(0) == '#')) {
        keep(statement, first);
      }
    }
  }

  /** Reads up to a semicolon and returns the line on which the statement starts. */
  private int readStatement(StringBuilder statement) throws IOException {
    statement.setLength(0);
    int first = line;
    int depth = 0;
    for (int c = read(); c != ';'; c = read()) {
      if (statement.isEmpty()) {
        first = line;
      }
      if (c < 0) {
        if ("END-ISO-10303-21".contentEquals(statement)) {
          break;
        }
        throw damaged(first, "the file is cut off before END-ISO-10303-21");
      } else if (c == '\'') {
        skipString();
        statement.append("''");
      } else if (c == '/') {
        skipComment();
      } else if (c > '~' || c == 0) {
        throw damaged(line, "a byte that is not text stands outside a string");
      } else if (c > ' ') {
        depth += c == '(' ? 1 : c == ')' ? -1 : 0;
        statement.append(Character.toUpperCase((char) c));
      }
    }
    if (depth != 0) {
      throw damaged(first, "the parentheses of this statement do not match");
    }
    return first;
  }

  private void skipString() throws IOException {
    int first = line;
    // A doubled apostrophe reads as two strings in a row, which does no harm.
    int last = 0;
    for (int c = read(); c != '\'' || isEscaped(last); c = read()) {
      if (c < 0) {
        throw damaged(first, "the file is cut off in a string that starts here");
      }
      last = last << 8 & 0xffffff | c;
    }
  }

  /** After these three bytes an apostrophe spells the section sign, unless a value ends there. */
  private boolean isEscaped(int last) throws IOException {
    if (last != ('\\' << 16 | 'S' << 8 | '\\') || !fill()) {
      return false;
    }
    return buffer[position] != ',' && buffer[position] != ')';
  }

  private void skipComment() throws IOException {
    int first = line;
    if (read() != '*') {
      throw damaged(first, "a '/' starts no comment");
    }
    for (int last = 0, c = read(); last != '*' || c != '/'; last = c, c = read()) {
      if (c < 0) {
        throw damaged(first, "the file is cut off in a comment that starts here");
      }
    }
  }

  private void keep(StringBuilder statement, int first) {
    int equals = statement.indexOf("=");
    boolean sound =
        statement.charAt(0) == '#'
            && equals > 1
            && equals < 12
            && statement.charAt(statement.length() - 1) == ')'
            && statement.indexOf("=", equals + 1) < 0;
    for (int i = 1; sound && i < equals; i++) {
      sound = Character.isDigit(statement.charAt(i));
    }
    if (!sound) {
      throw damaged(first, "expected an instance such as #12=NAME(...);");
    }
    if (text.length() > SurfaceSource.MAX_TEXT || count + 1 == 1 << INDEX_BITS) {
      throw CadException.tooLarge(fileName, first);
    }
    if (count + 1 == starts.length) {
      starts = Arrays.copyOf(starts, 2 * count);
      lines = Arrays.copyOf(lines, 2 * count);
      numbers = Arrays.copyOf(numbers, 2 * count);
    }
    numbers[count] = Long.parseLong(statement, 1, equals, 10);
    lines[count] = first;
    text.append(statement, equals + 1, statement.length());
    starts[++count] = text.length();
  }

  private boolean fill() throws IOException {
    if (position == limit) {
      position = 0;
      limit = Math.max(in.read(buffer), 0);
    }
    return limit > 0;
  }

  private int read() throws IOException {
    if (!fill()) {
      return -1;
    }
    int c = buffer[position++] & 0xff;
    line += c == '\n' ? 1 : 0;
    return c;
  }

  private CadException damaged(int at, String cause) {
    return CadException.damaged(fileName, at, cause);
  }
}
