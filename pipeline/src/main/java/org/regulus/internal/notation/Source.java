package org.regulus.internal.notation;

/** A text, with the name of the field that held it. */
record Source(String field, String text) {
  private static final int QUOTED_LENGTH = 40;

  /** A position in a text, for messages. */
  record Place(Source source, int offset) {
    NotationException invalid(String cause) {
      return new NotationException(describe(cause), false);
    }

    NotationException unsupported(String cause) {
      return new NotationException(describe(cause), true);
    }

    String describe(String cause) {
      if (offset < 0) {
        return source.field() + ": " + cause;
      }
      String text = source.text();
      int start = text.lastIndexOf('\n', offset - 1) + 1;
      String line =
          text.indexOf('\n') < 0
              ? ""
              : ", line " + (1 + text.chars().limit(start).filter(c -> c == '\n').count());
      int column = 1 + text.codePointCount(start, offset);
      return source.field() + line + ", column " + column + ": " + cause;
    }
  }

  Place at(int offset) {
    return new Place(this, offset);
  }

  /**
   * Whether a line break, plain or LaTeX's, and nothing else but white space, stands just before an
   * offset.
   */
  boolean startsLine(int offset) {
    int at = offset - 1;
    while (at >= 0 && text.charAt(at) != '\n' && Character.isWhitespace(text.charAt(at))) {
      at--;
    }
    return at >= 0 && (text.charAt(at) == '\n' || text.startsWith("\\\\", at - 1));
  }

  /** Whether white space, plain or LaTeX's wide one, stands just before an offset. */
  boolean isSetApart(int offset) {
    return Character.isWhitespace(Glyphs.plain(text.codePointBefore(offset)))
        || text.startsWith("quad", offset - 4);
  }

  /** The field as a whole, with no column. */
  Place whole() {
    return at(-1);
  }

  NotationException invalid(String cause) {
    return whole().invalid(cause);
  }

  /** A user's text for a message: short, and with no character that a terminal would obey. */
  static String quote(String text) {
    StringBuilder quoted = new StringBuilder("'");
    for (int c : text.codePoints().limit(QUOTED_LENGTH).toArray()) {
      switch (Character.getType(c)) {
        case Character.CONTROL,
            Character.FORMAT,
            Character.SURROGATE,
            Character.UNASSIGNED,
            Character.PRIVATE_USE,
            Character.LINE_SEPARATOR,
            Character.PARAGRAPH_SEPARATOR ->
            quoted.append(String.format("U+%04X", c));
        default -> quoted.appendCodePoint(c);
      }
    }
    boolean cut = text.codePointCount(0, text.length()) > QUOTED_LENGTH;
    return quoted.append(cut ? "...'" : "'").toString();
  }
}
