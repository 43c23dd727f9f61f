package org.regulus.internal.notation;

import static org.regulus.internal.notation.Glyphs.isDigit;
import static org.regulus.internal.notation.Glyphs.isLetter;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.notation.Token.Kind;

/** Cuts a text into tokens, and reduces Unicode and LaTeX to the plain ones. */
final class Lexer {
  private static final Set<String> MODULES = Set.of("math", "Math", "np", "numpy", "sp", "sympy");

  /** LaTeX commands that change only the look of a formula. */
  private static final Set<String> LAYOUT =
      Set.of(
          "left right big bigl bigr Big Bigl Bigr bigg biggl biggr quad qquad displaystyle textstyle"
              .split(" "));

  /** The words of one letter, which most words are. */
  private static final List<String> LETTERS =
      IntStream.range(0, 128).mapToObj(Character::toString).toList();

  private final Source source;
  private final Cursor in;
  private final Numerals numerals;
  private final List<Token> tokens;
  private int depth;

  private Lexer(Source source, Remarks remarks) {
    this.source = source;
    this.in = new Cursor(source);
    this.tokens = new ArrayList<>(Math.min(source.text().length() + 1, 4096));
    this.numerals = new Numerals(source, in, remarks);
  }

  /** The tokens, the last of which is {@code END}. */
  static List<Token> tokens(Source source, Remarks remarks) {
    Lexer lexer = new Lexer(source, remarks);
    while (lexer.in.peek() >= 0) {
      lexer.next();
    }
    lexer.emit(Kind.END, source.text().length(), "");
    return lexer.tokens;
  }

  private void next() {
    int start = in.offset();
    int c = in.peek();
    if (isDigit(c) || (c == '.' && isDigit(in.peek(1)))) {
      tokens.add(numerals.read());
      return;
    }
    if (isLetter(c)) {
      word();
      return;
    }
    in.advance();
    switch (c) {
      case ' ', '\t', '\n', '\r', '\f', '$', '~' -> {}
      case '+' -> emit(Kind.PLUS, start, "+");
      case '-' -> emit(Kind.MINUS, start, "-");
      case '*' -> emit(in.take("*") ? Kind.CARET : Kind.TIMES, start, "*");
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
      case '=' -> emit(Kind.EQUALS, start, in.take("=") ? "==" : "=");
      case '°' -> emit(Kind.DEGREES, start, "°");
      case '√', '∛', '∜' ->
          tokens.add(new Token(Kind.RADICAL, start, "√", Rational.of(c - '√' + 2)));
      case '\\' -> command(start);
      default -> rare(c, start);
    }
  }

  private void rare(int c, int start) {
    boolean elementwise = c == '.' && "*/^".indexOf(in.peek()) >= 0;
    boolean maxima = c == '%' && "pie".indexOf(in.peek()) >= 0;
    if (elementwise || maxima || ((c == ';' || c == '.') && in.skipSpaces() < 0)) {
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
    in.moveTo(start);
    int sign = Glyphs.superscript(in.peek());
    if (sign > 9) {
      emit(sign == 10 ? Kind.MINUS : Kind.PLUS, start, "-");
      in.advance();
    }
    StringBuilder digits = new StringBuilder();
    for (int d; (d = Glyphs.superscript(in.peek())) >= 0 && d <= 9; in.advance()) {
      digits.append(d);
    }
    if (digits.isEmpty()) {
      throw source.at(start).invalid("the raised sign has no digits; write the power with '^'");
    }
    emitNumber(start, Numerals.integer(digits, source, start));
  }

  private void word() {
    int start = in.offset();
    int first = in.peek();
    int next = in.peek(1);
    String word;
    if (first < 128 && next < 128 && next != '_' && !isLetter(next) && !isDigit(next)) {
      in.advance();
      word = LETTERS.get(first);
    } else {
      word = in.word();
    }
    if (in.peek() == '.' && MODULES.contains(word) && isLetter(in.peek(1))) {
      in.advance();
      return;
    }
    emit(Kind.WORD, start, word.length() == 1 ? word.concat(in.index()) : word);
  }

  private void command(int start) {
    while (in.peek() < 128 && isLetter(in.peek())) {
      in.advance();
    }
    String name = in.since(start + 1);
    if (LAYOUT.contains(name)) {
      return;
    }
    switch (name) {
      case "" -> {
        if (!in.take(",;:! \n\r\\[]()") && "{}".indexOf(in.peek()) < 0) {
          throw source.at(start).invalid("'\\' starts no LaTeX command; to divide, write '/'");
        }
      }
      case "cdot", "times", "ast" -> emit(Kind.TIMES, start, "*");
      case "div" -> emit(Kind.DIVIDE, start, "/");
      case "lvert", "rvert", "vert" -> emit(Kind.BAR, start, "|");
      case "sqrt" -> tokens.add(new Token(Kind.RADICAL, start, "\\sqrt", Rational.of(2)));
      case "frac", "dfrac", "tfrac" -> {
        emit(Kind.FRACTION, start, "\\frac");
        // Without braces each part is one digit: \frac12.
        for (int part = 0; part < 2 && isDigit(in.skipSpaces()); part++, in.advance()) {
          emitNumber(in.offset(), Rational.of(in.peek() - '0'));
        }
      }
      case "mathop" -> operatorName(start);
      case "mathrm", "operatorname", "mathit", "text" -> {
        if (in.take("{")) {
          emit(Kind.WORD, start, in.braced());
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
        emit(Kind.WORD, start, in.peek() == '_' ? letter + in.word() : letter);
      }
    }
  }

  /** The braces after {@code mathop} hold a function's name, and are no brackets. */
  private void operatorName(int start) {
    Limits.requireNesting(++depth, source, start);
    boolean opened = in.take("{") && in.peek() >= 0;
    if (opened) {
      next();
    }
    if (!opened || !in.take("}")) {
      throw source.at(start).invalid("'\\mathop' needs one name in braces; write the name alone");
    }
    depth--;
  }

  private void emit(Kind kind, int start, String spelling) {
    tokens.add(new Token(kind, start, spelling));
  }

  private void emitNumber(int start, Rational value) {
    tokens.add(new Token(Kind.NUMBER, start, "", value));
  }
}
