package org.regulus.internal.notation;

import java.util.List;
import org.regulus.internal.notation.Source.Place;
import org.regulus.internal.notation.Token.Kind;

/** A position in the tokens of a text, from which warnings and errors take their place. */
final class Tokens {
  private final Source source;
  private final List<Token> tokens;
  private final Remarks remarks;
  private int next;

  Tokens(Source source, List<Token> tokens, Remarks remarks) {
    this.source = source;
    this.tokens = tokens;
    this.remarks = remarks;
  }

  void warn(Token token, String assumption) {
    remarks.warn(place(token), assumption);
  }

  Token peek() {
    return tokens.get(next);
  }

  Token next() {
    return tokens.get(next++);
  }

  Token previous() {
    return tokens.get(next - 1);
  }

  boolean take(Kind kind) {
    boolean found = peek().kind() == kind;
    next += found ? 1 : 0;
    return found;
  }

  Place here() {
    return place(peek());
  }

  Place place(Token token) {
    return source.at(token.at());
  }

  boolean atSign() {
    return peek().kind() == Kind.PLUS || peek().kind() == Kind.MINUS;
  }

  /** Whether the text ends with a whole number in brackets, set apart as the (3) of a paper is. */
  boolean atLabel() {
    return tokens.size() == next + 4
        && peek().kind() == Kind.OPEN
        && !peek().text().equals("{")
        && isInteger(next + 1)
        && source.isSetApart(peek().at());
  }

  /** Whether a LaTeX fraction of two whole numbers follows, as in a mixed numeral. */
  boolean atNumeralFraction() {
    return peek().kind() == Kind.FRACTION
        && ((isInteger(next + 1) && isInteger(next + 2))
            || (isInteger(next + 2) && isInteger(next + 5)));
  }

  private boolean isInteger(int index) {
    return index < tokens.size()
        && tokens.get(index).kind() == Kind.NUMBER
        && tokens.get(index).number().isInteger();
  }

  /** Takes a run of signs, and tells whether it comes to a minus. */
  boolean signs() {
    boolean negative = false;
    while (atSign()) {
      negative ^= tokens.get(next++).kind() == Kind.MINUS;
    }
    return negative;
  }

  /** The error for a token that no rule could take. */
  NotationException leftOver() {
    Token token = peek();
    return here()
        .invalid(
            switch (token.kind()) {
              case NUMBER -> "an operator is missing before this number; write '*' or '^'";
              case COMMA ->
                  "',' has no meaning here; write a decimal with a point, and one formula to a field";
              case EQUALS ->
                  "this '=' is one too many; only an equation has one, between its two sides";
              case CLOSE -> "'" + token.text() + "' closes nothing; remove it or add its partner";
              default -> "'" + token.text() + "' has no meaning here; remove it";
            });
  }
}
