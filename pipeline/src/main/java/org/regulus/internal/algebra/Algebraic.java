package org.regulus.internal.algebra;

import java.math.BigInteger;

/**
 * An exact number: rational, or an element of a tower of number fields.
 *
 * <p>A value always lives at the lowest level of its tower that contains it, so equal numbers are
 * equal objects. Operands must come from one tower.
 */
public sealed interface Algebraic permits Rational, Irrational {
  /** The lowest field of the tower that contains this number. */
  NumberField field();

  Algebraic add(Algebraic other);

  Algebraic multiply(Algebraic other);

  Algebraic negate();

  /** The reciprocal; throws {@link ArithmeticException} at zero. */
  Algebraic inverse();

  /** The least positive integer whose product with this has integer coordinates. */
  BigInteger denominator();

  /** The gcd of the numerators of the coordinates. */
  BigInteger content();

  /** The bits of the longest numerator or denominator among the coordinates. */
  int bits();

  /** The sign of the last coordinate that is not zero: a way to choose between a and -a. */
  int leadingSign();

  default boolean isZero() {
    return leadingSign() == 0;
  }

  default boolean isOne() {
    return equals(Rational.ONE);
  }

  default Algebraic subtract(Algebraic other) {
    return add(other.negate());
  }

  default Algebraic divide(Algebraic other) {
    return multiply(other.inverse());
  }

  /** This to any integer power. */
  default Algebraic pow(int exponent) {
    if (exponent < 0) {
      return inverse().pow(Math.negateExact(exponent));
    }
    return Arithmetic.NUMBERS.pow(this, exponent);
  }
}
