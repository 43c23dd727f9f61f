package org.regulus.internal.notation;

import static org.regulus.internal.notation.Glyphs.isDigit;
import static org.regulus.internal.notation.Glyphs.isLetter;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.notation.Token.Kind;

/** Cuts a text into tokens, and reduces Unicode and LaTeX to the plain ones. */
final class Lexer {
  private static final int WORD_DIGITS = 18;
  private static final int LONG_DECIMAL = 4;
  private static final Set<String> MODULES = Set.of("math", "Math", "np", "numpy", "sp", "sympy");

  private final Source source;
  private final String text;
  private final Remarks remarks;
  private final List<Token> tokens = new ArrayList<>();
  private int at;
  private int depth;

  private Lexer(Source source, Remarks remarks) {
    this.source = source;
    this.text = source.text();
    this.remarks = remarks;
  }

  /** The tokens, the last of which is {@code END}. */
  static List<Token> tokens(Source source, Remarks remarks) {
    Lexer lexer = new Lexer(source, remarks);
    while (lexer.at < lexer.text.length()) {
      lexer.next();
    }
    lexer.emit(Kind.END, lexer.text.length(), "");
    return lexer.tokens;
  }

  private void next() {
    int start = at;
    int c = peek(at);
    if (isDigit(c) || (c == '.' && isDigit(peek(at + 1)))) {
      number();
      return;
    }
    if (isLetter(c)) {
      word();
      return;
    }
    advance();
    switch (c) {
      case ' ', '\t', '\n', '\r', '\f', '$', '~' -> {}
      case '+' -> emit(Kind.PLUS, start, "+");
      case '-' -> emit(Kind.MINUS, start, "-");
      case '*' -> emit(take('*') ? Kind.CARET : Kind.TIMES, start, "*");
      case '/' -> emit(Kind.DIVIDE, start, "/");
      case '^' -> emit(Kind.CARET, start, "^");
      case '(', '[', '{' -> {
        Limits.requireNesting(++depth, source, start);
        emit(Kind.OPEN, start, c == '(' ? "(" : c == '[' ? "[" : "{");
      }
      case ')', ']', '}' -> {
        depth--;
        emit(Kind.CLOSE, start, c == ')' ? ")" : c == ']' ? "]" : "}");
      }
      case '|' -> emit(Kind.BAR, start, "|");
      case ',' -> emit(Kind.COMMA, start, ",");
      case '=' -> emit(Kind.EQUALS, start, take('=') ? "==" : "=");
      case '°' -> emit(Kind.DEGREES, start, "°");
      case '√', '∛', '∜' ->
          tokens.add(new Token(Kind.RADICAL, start, "√", Rational.of(c - '√' + 2)));
      case '\\' -> command(start);
      default -> rare(c, start);
    }
  }

  private void rare(int c, int start) {
    boolean elementwise = c == '.' && "*/^".indexOf(peek(at)) >= 0;
    boolean maxima = c == '%' && (text.startsWith("pi", at) || "ie".indexOf(peek(at)) >= 0);
    if (elementwise || maxima || ((c == ';' || c == '.') && text.substring(at).isBlank())) {
      return;
    }
    String[] fraction = Glyphs.fraction(c);
    if (Glyphs.superscript(c) >= 0) {
      superscript(start);
    } else if (fraction.length == 2) {
      emitNumber(start, Rational.of(Long.parseLong(fraction[0]), Long.parseLong(fraction[1])));
    } else {
      String mend =
          "<>≤≥≠".indexOf(c) >= 0
              ? "a surface is an equation, so write '='"
              : "remove it, or write the formula with + - * / ^ and parentheses";
      throw source
          .at(start)
          .invalid(Source.quote(Character.toString(c)) + " has no meaning here; " + mend);
    }
  }

  private void superscript(int start) {
    emit(Kind.CARET, start, "^");
    at = start;
    int sign = Glyphs.superscript(peek(at));
    if (sign > 9) {
      emit(sign == 10 ? Kind.MINUS : Kind.PLUS, at++, "-");
    }
    StringBuilder digits = new StringBuilder();
    for (int d; (d = Glyphs.superscript(peek(at))) >= 0 && d <= 9; at++) {
      digits.append(d);
    }
    if (digits.isEmpty()) {
      throw source.at(start).invalid("the raised sign has no digits; write the power with '^'");
    }
    emitNumber(start, integer(digits, source, start));
  }

  /** The value of a run of digits. */
  static Rational integer(CharSequence digits, Source source, int start) {
    if (digits.length() <= WORD_DIGITS) {
      return Rational.of(Long.parseLong(digits, 0, digits.length(), 10));
    }
    Limits.requireDigits(digits.length(), source.at(start));
    return Rational.of(new BigInteger(digits.toString()));
  }

  private void number() {
    int start = at;
    long value = 0;
    for (; at < text.length() && isDigit(text.charAt(at)); at++) {
      value = 10 * value + text.charAt(at) - '0';
    }
    int next = peek(at);
    if (at - start <= WORD_DIGITS && next != '.' && (next | 32) != 'e' && !isDigit(next)) {
      emitNumber(start, Rational.of(value));
    } else {
      at = start;
      decimal(start);
    }
  }

  private void decimal(int start) {
    String whole = digits();
    String fraction = take('.') ? digits() : "";
    Rational value = integer(whole + fraction, source, start);
    long exponent = -fraction.length();
    int sign = peek(at + 1);
    if ((peek(at) | 32) == 'e' && isDigit(sign == '-' || sign == '+' ? peek(at + 2) : sign)) {
      advance();
      take("+-");
      Rational written = integer(digits(), source, start);
      Limits.requireDigits(written.doubleValue() + whole.length(), source.at(start));
      remarks.countDigits(written.doubleValue(), source.at(start));
      exponent += sign == '-' ? -written.word() : written.word();
      value = value.times((Rational) Rational.of(10).pow((int) exponent));
      tokens.add(new Token(Kind.NUMBER, start, text.substring(start, at), value));
    } else {
      emitNumber(start, value.times((Rational) Rational.of(10).pow((int) exponent)));
    }
    String significant = (whole + fraction).replace('0', ' ').strip();
    if (!value.isInteger()
        && fraction.length() >= LONG_DECIMAL
        && significant.length() >= LONG_DECIMAL) {
      remarks.noteLongDecimal();
    }
  }

  private String digits() {
    StringBuilder digits = new StringBuilder();
    for (; isDigit(peek(at)); advance()) {
      digits.append((char) peek(at));
    }
    return digits.toString();
  }

  private void word() {
    int start = at;
    String word = letters();
    if (peek(at) == '.' && MODULES.contains(word) && isLetter(peek(at + 1))) {
      advance();
      return;
    }
    emit(Kind.WORD, start, word.length() == 1 ? word + index() : word);
  }

  /** Letters and digits, with every kind of subscript brought to the form x_1. */
  private String letters() {
    StringBuilder word = new StringBuilder();
    while (true) {
      int c = peek(at);
      if (c == '_' && peek(at + 1) == '{') {
        at += 2;
        word.append('_').append(braced());
      } else if (isLetter(c) || isDigit(c) || c == '_') {
        word.appendCodePoint(c);
        advance();
      } else if (Glyphs.subscript(c) >= 0) {
        word.append(Glyphs.subscript(peek(at - 1)) >= 0 ? "" : "_").append(Glyphs.subscript(c));
        advance();
      } else {
        return word.toString();
      }
    }
  }

  /** The index of x[1] or x(1), if one follows. */
  private String index() {
    int start = at;
    int open = peek(at);
    if ((open == '[' || open == '(') && isDigit(peek(at + 1))) {
      advance();
      String digits = digits();
      if (take(open == '[' ? ']' : ')')) {
        return "_" + digits;
      }
    }
    at = start;
    return "";
  }

  /** The name that ends at the next closing brace. */
  private String braced() {
    StringBuilder name = new StringBuilder();
    for (int c; (c = peek(at)) != '}' || name.isEmpty(); advance()) {
      if (isLetter(c) || isDigit(c)) {
        name.appendCodePoint(c);
      } else if (c != ' ') {
        throw source.at(at).invalid("a name in braces takes only letters and digits, then '}'");
      }
    }
    advance();
    return name.toString();
  }

  private void command(int start) {
    while (peek(at) < 128 && isLetter(peek(at))) {
      advance();
    }
    String name = text.substring(start + 1, at);
    switch (name) {
      case "" -> {
        if (!take(",;:! \n\r\\[]()") && "{}".indexOf(peek(at)) < 0) {
          throw source.at(start).invalid("'\\' starts no LaTeX command; to divide, write '/'");
        }
      }
      case "left",
          "right",
          "big",
          "Big",
          "bigl",
          "bigr",
          "Bigl",
          "Bigr",
          "bigg",
          "Bigg",
          "biggl",
          "biggr",
          "quad",
          "qquad",
          "displaystyle",
          "textstyle" -> {}
      case "cdot", "times", "ast" -> emit(Kind.TIMES, start, "*");
      case "div" -> emit(Kind.DIVIDE, start, "/");
      case "lvert", "rvert", "vert" -> emit(Kind.BAR, start, "|");
      case "sqrt" -> tokens.add(new Token(Kind.RADICAL, start, "\\sqrt", Rational.of(2)));
      case "frac", "dfrac", "tfrac" -> {
        emit(Kind.FRACTION, start, "\\frac");
        // Without braces each part is one digit: \frac12.
        for (int part = 0; part < 2 && skipSpaces() && isDigit(peek(at)); part++, advance()) {
          emitNumber(at, Rational.of(peek(at) - '0'));
        }
      }
      case "mathrm", "operatorname", "mathit", "text" -> {
        if (take('{')) {
          emit(Kind.WORD, start, braced());
        }
      }
      default -> {
        String letter = name.startsWith("var") ? name.substring(3) : name;
        if (Elementary.named(name) == null && !Glyphs.isGreekName(letter)) {
          throw source
              .at(start)
              .invalid(
                  "the LaTeX command "
                      + Source.quote("\\" + name)
                      + " is not known; write the formula without it");
        }
        emit(Kind.WORD, start, peek(at) == '_' ? letter + letters() : letter);
      }
    }
  }

  private boolean skipSpaces() {
    while (peek(at) == ' ') {
      advance();
    }
    return at < text.length();
  }

  /** The plain form of the character at an offset, or -1 past the end. */
  private int peek(int offset) {
    if (offset >= text.length()) {
      return -1;
    }
    char c = text.charAt(offset);
    return c < 128 ? c : Glyphs.plain(text.codePointAt(offset));
  }

  private void advance() {
    at += Character.charCount(text.codePointAt(at));
  }

  private boolean take(char wanted) {
    if (peek(at) != wanted) {
      return false;
    }
    advance();
    return true;
  }

  private boolean take(String anyOf) {
    return anyOf.indexOf(peek(at)) >= 0 && take((char) peek(at));
  }

  private void emit(Kind kind, int start, String spelling) {
    tokens.add(new Token(kind, start, spelling));
  }

  private void emitNumber(int start, Rational value) {
    tokens.add(new Token(Kind.NUMBER, start, "", value));
  }
}
