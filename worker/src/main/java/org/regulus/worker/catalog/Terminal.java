package org.regulus.worker.catalog;

/** Users' text made fit to print. */
public final class Terminal {
  private Terminal() {}

  /** The text on one line, with control and direction characters spelled out as escapes. */
  public static String safe(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      switch (Character.getType(c)) {
        case Character.CONTROL,
            Character.FORMAT,
            Character.SURROGATE,
            Character.LINE_SEPARATOR,
            Character.PARAGRAPH_SEPARATOR ->
            safe.append(c == '\n' || c == '\r' || c == '\t' ? " " : String.format("\\u%04X", c));
        default -> safe.appendCodePoint(c);
      }
    }
    return safe.toString();
  }

  /** At most {@code length} characters, the last three of them dots if any were dropped. */
  public static String shorten(String text, int length) {
    if (text.length() <= length) {
      return text;
    }
    int end = length - 3;
    return text.substring(0, Character.isLowSurrogate(text.charAt(end)) ? end - 1 : end) + "...";
  }
}
