package org.regulus.internal.notation;

import java.util.List;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.notation.Source.Place;

/** A parsed text. Sums and products are flat, so a tree is only as deep as the text's nesting. */
sealed interface Expression {
  record Literal(Rational value) implements Expression {}

  record Variable(int index) implements Expression {}

  /** A named constant. Its uses share one definition, so evaluate it once. */
  record Parameter(String name, Expression definition) implements Expression {}

  record Pi(Place place) implements Expression {}

  record Euler(Place place) implements Expression {}

  record ImaginaryUnit(Place place) implements Expression {}

  record Sum(List<Expression> terms, Place place) implements Expression {}

  record Negation(Expression operand) implements Expression {}

  record Product(List<Expression> factors, Place place) implements Expression {}

  record Reciprocal(Expression operand, Place place) implements Expression {}

  record Power(Expression base, Expression exponent, Place place) implements Expression {}

  record Call(Elementary function, List<Expression> arguments, Place place) implements Expression {
    Expression argument() {
      return arguments.get(0);
    }
  }
}
