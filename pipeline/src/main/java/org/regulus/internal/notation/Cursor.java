package org.regulus.internal.notation;

import static org.regulus.internal.notation.Glyphs.isDigit;
import static org.regulus.internal.notation.Glyphs.isLetter;

/** A position in a text, through which each character is seen in its plain form. */
final class Cursor {
  private final Source source;
  private final String text;
  private int at;

  Cursor(Source source) {
    this.source = source;
    this.text = source.text();
  }

  int offset() {
    return at;
  }

  void moveTo(int offset) {
    at = offset;
  }

  /** The text from an earlier offset up to here. */
  String since(int start) {
    return text.substring(start, at);
  }

  /** The next character, or -1 at the end. */
  int peek() {
    return peek(0);
  }

  /** The character this many places on, or -1 past the end. */
  int peek(int ahead) {
    int offset = at + ahead;
    if (offset >= text.length()) {
      return -1;
    }
    char c = text.charAt(offset);
    return c < 128 ? c : Glyphs.plain(text.codePointAt(offset));
  }

  void advance() {
    at += text.charAt(at) < 128 ? 1 : Character.charCount(text.codePointAt(at));
  }

  /** Steps over the next character if it is one of these. */
  boolean take(String anyOf) {
    boolean found = anyOf.indexOf(peek()) >= 0;
    if (found) {
      advance();
    }
    return found;
  }

  /** Steps over white space, and returns the character after it. */
  int skipSpaces() {
    while (Character.isWhitespace(peek())) {
      advance();
    }
    return peek();
  }

  String digits() {
    StringBuilder digits = new StringBuilder();
    for (; isDigit(peek()); advance()) {
      digits.append((char) peek());
    }
    return digits.toString();
  }

  /** Letters and digits, with every kind of subscript brought to the form x_1. */
  String word() {
    StringBuilder word = new StringBuilder();
    for (boolean lowered = false; ; ) {
      int c = peek();
      if (c == '_' && peek(1) == '{') {
        at += 2;
        word.append('_').append(braced());
      } else if (isLetter(c) || isDigit(c) || c == '_') {
        word.appendCodePoint(c);
        advance();
      } else if (Glyphs.subscript(c) >= 0) {
        word.append(lowered ? "" : "_").append(Glyphs.subscript(c));
        advance();
      } else {
        return word.toString();
      }
      lowered = Glyphs.subscript(c) >= 0;
    }
  }

  /** The index of x[1] or x(1) as "_1", if one follows. */
  String index() {
    int start = at;
    int open = peek();
    if ((open == '[' || open == '(') && isDigit(peek(1))) {
      advance();
      String digits = digits();
      if (take(open == '[' ? "]" : ")")) {
        return "_" + digits;
      }
    }
    at = start;
    return "";
  }

  /** The name that ends at the next closing brace. */
  String braced() {
    StringBuilder name = new StringBuilder();
    for (int c = skipSpaces(); c != '}' || name.isEmpty(); c = skipSpaces()) {
      if (!isLetter(c) && !isDigit(c)) {
        throw source.at(at).invalid("a name in braces takes only letters and digits, then '}'");
      }
      name.appendCodePoint(c);
      advance();
    }
    advance();
    return name.toString();
  }
}
