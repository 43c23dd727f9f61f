package org.regulus.internal.algebra;

import java.math.BigInteger;

/**
 * A number outside Q. Make one with {@link NumberField#element}.
 *
 * @param field the lowest level that contains it
 * @param expansion a polynomial in the field's generator, over the level below, that is not
 *     constant and is reduced by the minimal polynomial
 */
public record Irrational(NumberField field, Univariate expansion) implements Algebraic {
  @Override
  public Algebraic add(Algebraic other) {
    if (other.field().level() > field.level()) {
      return other.add(this);
    }
    if (other.isZero()) {
      return this;
    }
    return field.element(expansion.add(field.expansion(other)));
  }

  @Override
  public Algebraic multiply(Algebraic other) {
    if (other.field().level() > field.level()) {
      return other.multiply(this);
    }
    if (other.field().level() < field.level()) {
      return other.isOne() ? this : field.element(expansion.scale(other));
    }
    Univariate theirs = field.expansion(other);
    Univariate minimal = field.minimalPolynomial();
    if (minimal.degree() == 2 && minimal.get(1).isZero()) {
      Algebraic square = expansion.get(1).multiply(theirs.get(1)).multiply(minimal.get(0));
      return field.element(
          Univariate.of(
              expansion.get(0).multiply(theirs.get(0)).subtract(square),
              expansion
                  .get(0)
                  .multiply(theirs.get(1))
                  .add(expansion.get(1).multiply(theirs.get(0)))));
    }
    return field.element(expansion.multiply(theirs));
  }

  @Override
  public Algebraic negate() {
    return new Irrational(field, expansion.negate());
  }

  @Override
  public Algebraic inverse() {
    return field.element(expansion.inverseModulo(field.minimalPolynomial()));
  }

  @Override
  public BigInteger denominator() {
    return Vectors.denominator(expansion.coefficients());
  }

  @Override
  public BigInteger content() {
    return Vectors.content(expansion.coefficients());
  }

  @Override
  public int bits() {
    return Vectors.bits(expansion.coefficients());
  }

  @Override
  public int leadingSign() {
    return expansion.leading().leadingSign();
  }

  @Override
  public String toString() {
    return "g" + field.level() + expansion;
  }
}
