package org.regulus.internal.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.regulus.internal.notation.Expression.Call;
import org.regulus.internal.notation.Expression.Literal;
import org.regulus.internal.notation.Expression.Negation;
import org.regulus.internal.notation.Expression.Power;
import org.regulus.internal.notation.Expression.Reciprocal;
import org.regulus.internal.notation.Token.Kind;

/** Parses functions and roots, whose arguments people often write without brackets. */
final class Calls {
  private final Parser parser;
  private final Tokens in;

  Calls(Parser parser, Tokens in) {
    this.parser = parser;
    this.in = in;
  }

  Expression root(Token sign) {
    Token open = in.peek();
    Expression index = new Literal(sign.number());
    if (sign.text().equals("\\sqrt") && open.text().equals("[") && in.take(Kind.OPEN)) {
      index = parser.enclosed(open, false).get(0);
    }
    Expression radicand = radicand(sign);
    if (index instanceof Literal n && n.value().isWord() && n.value().word() / 2 == 1) {
      Elementary root = n.value().word() == 2 ? Elementary.SQRT : Elementary.CBRT;
      return new Call(root, List.of(radicand), in.place(sign));
    }
    return new Power(radicand, new Reciprocal(index, in.place(sign)), in.place(sign));
  }

  /** A root takes one operand, though in print its bar may have covered more. */
  private Expression radicand(Token root) {
    boolean negative = in.signs();
    boolean name = in.peek().kind() == Kind.NAME;
    Expression operand = parser.operand();
    if (name && (in.peek().kind() == Kind.NAME || in.peek().kind() == Kind.CARET)) {
      in.warn(
          root, "a root was read as that of the next name alone; put the radicand in parentheses");
    }
    return negative ? new Negation(operand) : operand;
  }

  Expression call(Token name) {
    Elementary function = Objects.requireNonNull(Elementary.named(name.text()));
    if (!in.take(Kind.CARET)) {
      return applied(function, name);
    }
    Expression exponent = in.atSign() ? parser.signed() : parser.operand();
    if (!(exponent instanceof Literal)) {
      throw in.place(name)
          .invalid(
              "this power of '%1$s' has two readings; write %1$s(x)^n, or name the inverse function"
                  .formatted(function.label()));
    }
    return new Power(applied(function, name), exponent, in.place(name));
  }

  private Expression applied(Elementary function, Token name) {
    Token open = in.peek();
    List<Expression> arguments;
    if (in.take(Kind.OPEN)) {
      arguments = parser.enclosed(open, true);
    } else if (function == Elementary.SQRT || function == Elementary.CBRT) {
      arguments = List.of(radicand(name));
    } else {
      if (function == Elementary.LOG2 || function == Elementary.LOG10) {
        in.warn(name, "digits after log were read as its base; write log(2*a) for a factor");
      }
      arguments = List.of(bareArgument(name));
    }
    boolean many = function == Elementary.MIN || function == Elementary.MAX;
    if (many ? arguments.size() < function.arity() : arguments.size() != function.arity()) {
      String count = function.arity() == 1 ? "one argument" : "two arguments";
      throw in.place(name)
          .invalid("'" + function.label() + "' takes " + count + ", not " + arguments.size());
    }
    return function == Elementary.POW
        ? new Power(arguments.get(0), arguments.get(1), in.place(name))
        : new Call(function, arguments, in.place(name));
  }

  /** The argument in "cos 2u": an implied product, up to the next function, bracket or operator. */
  private Expression bareArgument(Token function) {
    List<Expression> factors = new ArrayList<>(List.of(parser.signed()));
    int numerals = factors.get(0) instanceof Literal ? 1 : 0;
    while (in.peek().kind() == Kind.NAME
        || (factors.size() == numerals && parser.atBracketedFactor())) {
      factors.add(parser.power());
    }
    if (factors.size() > numerals + 1) {
      in.warn(function, "cos a b was read as cos(a*b); put the argument in parentheses");
    }
    if (parser.atBracketedFactor()) {
      in.warn(function, "cos a (b) was read as cos(a)*b; put the argument in parentheses");
    }
    if (in.peek().kind() == Kind.DIVIDE) {
      in.warn(function, "cos a/b was read as cos(a)/b; put the argument in parentheses");
    }
    if (in.peek().kind() == Kind.TIMES && factors.stream().allMatch(Calls::isBareAngle)) {
      in.warn(function, "cos 2*a was read as cos(2)*a; put the argument in parentheses");
    }
    return Parser.productOf(factors, in.place(function));
  }

  /** Whether a factor is likelier the start of an argument than all of it. */
  private static boolean isBareAngle(Expression factor) {
    return factor instanceof Negation negation
        ? isBareAngle(negation.operand())
        : factor instanceof Literal || factor instanceof Expression.Pi;
  }
}
