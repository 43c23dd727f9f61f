package org.regulus.internal.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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
  private final List<Token> tokens;
  private final Vocabulary vocabulary;
  private int next;
  private int depth;
  private boolean insideBars;

  private Parser(Source source, List<Token> tokens, Vocabulary vocabulary, int depth) {
    this.source = source;
    this.tokens = vocabulary.resolve(tokens, source);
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
    parser.descend();
    Expression expression = parser.sum();
    if (equation && parser.take(Kind.EQUALS)) {
      expression = new Sum(List.of(expression, new Negation(parser.sum())), source.at(0));
    }
    if (parser.peek().kind() != Kind.END) {
      throw parser.leftOver();
    }
    return expression;
  }

  private Expression sum() {
    Place start = here();
    Expression first = product();
    if (!atSign()) {
      return first;
    }
    List<Expression> terms = new ArrayList<>();
    terms.add(first);
    while (atSign()) {
      terms.add(product());
    }
    return new Sum(terms, start);
  }

  private Expression product() {
    boolean negative = signs();
    Place start = here();
    List<Expression> factors = new ArrayList<>(4);
    factors.add(power());
    while (true) {
      Token token = peek();
      if (take(Kind.TIMES)) {
        factors.add(signed());
      } else if (take(Kind.DIVIDE)) {
        factors.add(new Reciprocal(signed(), place(token)));
      } else if (atImpliedFactor()) {
        noteDoubt(factors.get(factors.size() - 1), token);
        factors.add(power());
      } else {
        Expression product = productOf(factors, start);
        return negative ? new Negation(product) : product;
      }
    }
  }

  /** Warns of an implied product that might have been meant otherwise. */
  private void noteDoubt(Expression last, Token following) {
    if (source.startsLine(following.at())) {
      warn(following, "a line that starts with no operator was read as a factor of the line above");
    }
    if (last instanceof Reciprocal) {
      warn(following, "a/b c was read as (a/b)*c; write a/(b*c) to divide by both");
    } else if (last instanceof Power power
        && (power.base() instanceof Expression.Euler || !(power.exponent() instanceof Literal))
        && tokens.get(next - 1).kind() != Kind.CLOSE
        && following.kind() == Kind.NAME) {
      warn(following, "a^b c was read as (a^b)*c; write a^(b*c) for a longer exponent");
    }
  }

  private static Expression productOf(List<Expression> factors, Place place) {
    return factors.size() == 1 ? factors.get(0) : new Product(factors, place);
  }

  /** A number is never one: "x 2" and "(x+1)2" are as likely to be powers that lost their rise. */
  private boolean atImpliedFactor() {
    Kind kind = peek().kind();
    return kind == Kind.NAME || kind == Kind.FUNCTION || atBracketedFactor();
  }

  private boolean atBracketedFactor() {
    return switch (peek().kind()) {
      case RADICAL, FRACTION, OPEN -> true;
      case BAR -> !insideBars;
      default -> false;
    };
  }

  private boolean atSign() {
    return peek().kind() == Kind.PLUS || peek().kind() == Kind.MINUS;
  }

  /** Takes a run of signs, and tells whether it comes to a minus. */
  private boolean signs() {
    boolean negative = false;
    while (atSign()) {
      negative ^= tokens.get(next++).kind() == Kind.MINUS;
    }
    return negative;
  }

  private Expression signed() {
    return signs() ? new Negation(power()) : power();
  }

  private Expression power() {
    Expression base = operand();
    Token token = peek();
    if (take(Kind.DEGREES)) {
      Expression degree = new Literal(Rational.of(1, 180));
      base = new Product(List.of(base, degree, new Expression.Pi(place(token))), place(token));
    }
    if (!take(Kind.CARET)) {
      return base;
    }
    descend();
    boolean bare = peek().kind() != Kind.OPEN;
    Expression exponent = signed();
    depth--;
    if (bare && exponent instanceof Power) {
      warn(token, "a^b^c was read as a^(b^c); write (a^b)^c for the other reading");
    }
    return new Power(base, exponent, place(token));
  }

  private Expression operand() {
    Token token = tokens.get(next++);
    if (token.kind() == Kind.NUMBER) {
      return new Literal(token.number());
    }
    if (token.kind() == Kind.NAME) {
      Expression name = vocabulary.meaning(token, source, depth);
      return token.number().isOne()
          ? name
          : new Power(name, new Literal(token.number()), place(token));
    }
    next--;
    descend();
    next++;
    Expression operand =
        switch (token.kind()) {
          case OPEN -> enclosed(token, false).get(0);
          case BAR -> new Call(Elementary.ABS, enclosed(token, false), place(token));
          case FUNCTION -> call(token);
          case RADICAL -> root(token);
          case FRACTION ->
              new Product(
                  List.of(operand(), new Reciprocal(operand(), place(token))), place(token));
          case END -> throw place(token).invalid("the text ends too early; complete the formula");
          default ->
              throw place(token)
                  .invalid("a number, a name or '(' is missing before '" + token.text() + "'");
        };
    depth--;
    return operand;
  }

  /** What stands between a bracket that has been taken and its partner. */
  private List<Expression> enclosed(Token open, boolean several) {
    boolean outer = insideBars;
    insideBars = open.kind() == Kind.BAR;
    List<Expression> contents = new ArrayList<>(1);
    do {
      contents.add(sum());
    } while (several && take(Kind.COMMA));
    insideBars = outer;
    Token close = peek();
    String partner = String.valueOf(")]}|".charAt("([{|".indexOf(open.text())));
    if (close.text().equals(partner)) {
      next++;
      return contents;
    }
    if (close.kind() == Kind.END || close.kind() == Kind.EQUALS) {
      throw place(open).invalid("'" + open.text() + "' is never closed; add '" + partner + "'");
    }
    if (close.kind() == Kind.CLOSE) {
      throw here()
          .invalid(
              "'%s' does not close '%s'; write '%s'".formatted(close.text(), open.text(), partner));
    }
    throw leftOver();
  }

  private Expression root(Token sign) {
    Token open = peek();
    Expression index = new Literal(sign.number());
    if (sign.text().equals("\\sqrt") && open.text().equals("[") && take(Kind.OPEN)) {
      index = enclosed(open, false).get(0);
    }
    Expression radicand = signs() ? new Negation(operand()) : operand();
    if (index instanceof Literal n && n.value().isWord() && n.value().word() / 2 == 1) {
      Elementary root = n.value().word() == 2 ? Elementary.SQRT : Elementary.CBRT;
      return new Call(root, List.of(radicand), place(sign));
    }
    return new Power(radicand, new Reciprocal(index, place(sign)), place(sign));
  }

  private Expression call(Token name) {
    Elementary function = Objects.requireNonNull(Elementary.named(name.text()));
    if (!take(Kind.CARET)) {
      return applied(function, name);
    }
    Expression exponent = atSign() ? signed() : operand();
    if (!(exponent instanceof Literal)) {
      throw place(name)
          .invalid(
              "this power of '%1$s' has two readings; write %1$s(x)^n, or name the inverse function"
                  .formatted(function.label()));
    }
    return new Power(applied(function, name), exponent, place(name));
  }

  private Expression applied(Elementary function, Token name) {
    Token open = peek();
    List<Expression> arguments;
    if (take(Kind.OPEN)) {
      arguments = enclosed(open, true);
    } else if (function == Elementary.SQRT || function == Elementary.CBRT) {
      arguments = List.of(operand());
    } else {
      arguments = List.of(bareArgument(name));
    }
    boolean many = function == Elementary.MIN || function == Elementary.MAX;
    if (arguments.size() != function.arity() && !many) {
      String count = function.arity() == 1 ? "one argument" : "two arguments";
      throw place(name)
          .invalid("'" + function.label() + "' takes " + count + ", not " + arguments.size());
    }
    return function == Elementary.POW
        ? new Power(arguments.get(0), arguments.get(1), place(name))
        : new Call(function, arguments, place(name));
  }

  /** The argument in "cos 2u": an implied product, up to the next function, bracket or operator. */
  private Expression bareArgument(Token function) {
    List<Expression> factors = new ArrayList<>(List.of(signed()));
    int numerals = factors.get(0) instanceof Literal ? 1 : 0;
    while (peek().kind() == Kind.NAME || (factors.size() == numerals && atBracketedFactor())) {
      factors.add(power());
    }
    if (factors.size() > numerals + 1) {
      warn(function, "cos a b was read as cos(a*b); put the argument in parentheses");
    }
    if (atBracketedFactor()) {
      warn(function, "cos a (b) was read as cos(a)*b; put the argument in parentheses");
    }
    if (peek().kind() == Kind.DIVIDE) {
      warn(function, "cos a/b was read as cos(a)/b; put the argument in parentheses");
    }
    return productOf(factors, place(function));
  }

  private NotationException leftOver() {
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

  private void descend() {
    vocabulary.reach(depth++, source, peek().at());
  }

  private void warn(Token token, String assumption) {
    vocabulary.remarks().warn(place(token), assumption);
  }

  private Token peek() {
    return tokens.get(next);
  }

  private boolean take(Kind kind) {
    boolean found = peek().kind() == kind;
    next += found ? 1 : 0;
    return found;
  }

  private Place here() {
    return place(peek());
  }

  private Place place(Token token) {
    return source.at(token.at());
  }
}
