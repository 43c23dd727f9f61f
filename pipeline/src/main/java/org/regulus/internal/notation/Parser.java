package org.regulus.internal.notation;

import java.util.ArrayList;
import java.util.List;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.notation.Expression.Call;
import org.regulus.internal.notation.Expression.Literal;
import org.regulus.internal.notation.Expression.Negation;
import org.regulus.internal.notation.Expression.Power;
import org.regulus.internal.notation.Expression.Product;
import org.regulus.internal.notation.Expression.Reciprocal;
import org.regulus.internal.notation.Expression.Sum;
import org.regulus.internal.notation.Source.Place;
import org.regulus.internal.notation.Token.Kind;

/**
 * Recursive descent, which recurs only where the text nests.
 *
 * <pre>
 * sum     = product { ("+" | "-") product }
 * product = signed { ("*" | "/") signed | power }
 * signed  = { "+" | "-" } power
 * power   = operand [ "°" ] [ "^" signed ]
 * operand = number | name | "(" sum ")" | "|" sum "|" | call | root | fraction
 * </pre>
 */
final class Parser {
  private final Source source;
  private final Tokens in;
  private final Calls calls;
  private final Vocabulary vocabulary;
  private int depth;
  private boolean insideBars;

  private Parser(Source source, List<Token> tokens, Vocabulary vocabulary, int depth) {
    this.source = source;
    this.in = new Tokens(source, vocabulary.words().resolve(tokens, source), vocabulary.remarks());
    this.calls = new Calls(this, in);
    this.vocabulary = vocabulary;
    this.depth = depth;
  }

  /** The expression; for an {@code equation} with two sides, the left less the right. */
  static Expression parse(
      Source source, List<Token> tokens, Vocabulary vocabulary, int depth, boolean equation) {
    if (tokens.size() == 1) {
      throw source.invalid("the text is empty; write a formula");
    }
    Parser parser = new Parser(source, tokens, vocabulary, depth);
    parser.descend(parser.in.peek());
    Expression expression = parser.sum();
    if (equation && parser.in.take(Kind.EQUALS)) {
      expression = new Sum(List.of(expression, new Negation(parser.sum())), source.at(0));
    }
    if (parser.in.peek().kind() != Kind.END) {
      throw parser.in.leftOver();
    }
    return expression;
  }

  private Expression sum() {
    Place start = in.here();
    Expression first = product();
    if (!in.atSign()) {
      return first;
    }
    List<Expression> terms = new ArrayList<>();
    terms.add(first);
    while (in.atSign()) {
      terms.add(product());
    }
    return new Sum(terms, start);
  }

  private Expression product() {
    boolean negative = in.signs();
    Place start = in.here();
    List<Expression> factors = new ArrayList<>(4);
    factors.add(power());
    while (true) {
      Token token = in.peek();
      if (in.take(Kind.TIMES)) {
        factors.add(signed());
      } else if (in.take(Kind.DIVIDE)) {
        factors.add(new Reciprocal(signed(), in.place(token)));
      } else if (atImpliedFactor()) {
        noteDoubt(factors.get(factors.size() - 1), token);
        factors.add(power());
      } else {
        Expression product = productOf(factors, start);
        return negative ? new Negation(product) : product;
      }
    }
  }

  /** Warns of, or refuses, an implied product that might have been meant otherwise. */
  private void noteDoubt(Expression last, Token following) {
    if (source.startsLine(following.at())) {
      in.warn(
          following, "a line that starts with no operator was read as a factor of the line above");
    }
    if (in.atLabel()) {
      throw in.here()
          .invalid(
              "this may be the equation's number, or a factor; remove it, or write '*' before it");
    }
    if (last instanceof Literal && in.atNumeralFraction()) {
      in.warn(following, "a number before a fraction was read as a factor; write '+' to add them");
    }
    if (last instanceof Reciprocal) {
      in.warn(following, "a/b c was read as (a/b)*c; write a/(b*c) to divide by both");
    } else if (last instanceof Power power
        && (power.base() instanceof Expression.Euler || !(power.exponent() instanceof Literal))
        && in.previous().kind() != Kind.CLOSE
        && (following.kind() == Kind.NAME
            || (following.kind() == Kind.OPEN && power.exponent() instanceof Literal))) {
      in.warn(following, "a^b c was read as (a^b)*c; write a^(b*c) for a longer exponent");
    }
  }

  static Expression productOf(List<Expression> factors, Place place) {
    return factors.size() == 1 ? factors.get(0) : new Product(factors, place);
  }

  /** A number is never one: "x 2" and "(x+1)2" are as likely to be powers that lost their rise. */
  private boolean atImpliedFactor() {
    Kind kind = in.peek().kind();
    return kind == Kind.NAME || kind == Kind.FUNCTION || atBracketedFactor();
  }

  boolean atBracketedFactor() {
    return switch (in.peek().kind()) {
      case RADICAL, FRACTION, OPEN -> true;
      case BAR -> !insideBars;
      default -> false;
    };
  }

  Expression signed() {
    return in.signs() ? new Negation(power()) : power();
  }

  Expression power() {
    Expression base = operand();
    Token token = in.peek();
    if (in.take(Kind.DEGREES)) {
      Expression degree = new Literal(Rational.of(1, 180));
      base =
          new Product(List.of(base, degree, new Expression.Pi(in.place(token))), in.place(token));
    }
    if (!in.take(Kind.CARET)) {
      return base;
    }
    descend(in.peek());
    boolean bare = in.peek().kind() != Kind.OPEN;
    Expression exponent = signed();
    depth--;
    if (bare && exponent instanceof Power) {
      in.warn(token, "a^b^c was read as a^(b^c); write (a^b)^c for the other reading");
    }
    if (bare && in.peek().kind() == Kind.DIVIDE && isOne(exponent)) {
      in.warn(token, "a^1/b was read as a/b; write a^(1/b) for a root");
    }
    return new Power(base, exponent, in.place(token));
  }

  private static boolean isOne(Expression expression) {
    return expression instanceof Literal literal && literal.value().isOne();
  }

  Expression operand() {
    Token token = in.next();
    if (token.kind() == Kind.NUMBER) {
      return new Literal(token.number());
    }
    if (token.kind() == Kind.NAME) {
      Expression name = vocabulary.meaning(token, source, depth);
      return token.number().isOne()
          ? name
          : new Power(name, new Literal(token.number()), in.place(token));
    }
    descend(token);
    Expression operand =
        switch (token.kind()) {
          case OPEN -> enclosed(token, false).get(0);
          case BAR -> new Call(Elementary.ABS, enclosed(token, false), in.place(token));
          case FUNCTION -> calls.call(token);
          case RADICAL -> calls.root(token);
          case FRACTION ->
              new Product(
                  List.of(operand(), new Reciprocal(operand(), in.place(token))), in.place(token));
          case END ->
              throw in.place(token).invalid("the text ends too early; complete the formula");
          default ->
              throw in.place(token)
                  .invalid("a number, a name or '(' is missing before '" + token.text() + "'");
        };
    depth--;
    return operand;
  }

  /** What stands between a bracket that has been taken and its partner. */
  List<Expression> enclosed(Token open, boolean several) {
    boolean outer = insideBars;
    insideBars = open.kind() == Kind.BAR;
    List<Expression> contents = new ArrayList<>(1);
    do {
      contents.add(sum());
    } while (several && in.take(Kind.COMMA));
    insideBars = outer;
    Token close = in.peek();
    String partner = String.valueOf(")]}|".charAt("([{|".indexOf(open.text())));
    if (close.text().equals(partner)) {
      in.next();
      return contents;
    }
    if (close.kind() == Kind.END || close.kind() == Kind.EQUALS) {
      throw in.place(open).invalid("'" + open.text() + "' is never closed; add '" + partner + "'");
    }
    if (close.kind() == Kind.CLOSE) {
      throw in.here()
          .invalid(
              "'%s' does not close '%s'; write '%s'".formatted(close.text(), open.text(), partner));
    }
    throw in.leftOver();
  }

  private void descend(Token at) {
    vocabulary.reach(depth++, source, at.at());
  }
}
