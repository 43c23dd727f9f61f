package org.regulus.internal.notation;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Univariate;
import org.regulus.internal.algebra.field.Adjoined;
import org.regulus.internal.algebra.field.Extensions;
import org.regulus.internal.notation.Source.Place;

/** The constants of one row: a number field that grows as the text asks, within the limits. */
final class Tower {
  private static final Rational TWO = Rational.of(2);
  private static final Rational HALF = Rational.of(1, 2);

  /** Past this n, the degree of cos(2 pi / n) passes the limit. */
  private static final int FINEST_TURN = 10 * Limits.FIELD_DEGREE;

  private record Radical(Algebraic radicand, int index) {}

  private final Map<Radical, Algebraic> roots = new HashMap<>();
  private final Map<Integer, Algebraic> cosines = new HashMap<>();
  private NumberField field = NumberField.RATIONALS;
  private final Remarks remarks;

  Tower(Remarks remarks) {
    this.remarks = remarks;
  }

  NumberField field() {
    return field;
  }

  /** The number itself, after it has been counted towards the limits on digits. */
  Algebraic bounded(Algebraic number, Place place) {
    double digits = number.bits() * Limits.DIGITS_PER_BIT;
    Limits.requireDigits(digits - 1, place);
    remarks.countDigits(digits * number.field().degree(), place);
    return number;
  }

  static NotationException divisionByZero(Place place) {
    return place.invalid("this divides by zero; check the divisor and its parameters");
  }

  /** A power, with the real root of a real base where the exponent's denominator is odd. */
  Algebraic power(Algebraic base, Rational exponent, Place place) {
    if (base.isZero() && exponent.signum() < 0) {
      throw divisionByZero(place);
    }
    Algebraic factor = exponent.isInteger() ? base : root(base, exponent.denominator(), place);
    factor = exponent.signum() < 0 ? factor.inverse() : factor;
    // By squaring, so that a number that grows too long is caught on the way.
    BigInteger n = exponent.content();
    Algebraic power = Rational.ONE;
    for (int bit = n.bitLength() - 1; bit >= 0; bit--) {
      power = power.multiply(power);
      power = bounded(n.testBit(bit) ? power.multiply(factor) : power, place);
    }
    return power;
  }

  Algebraic imaginaryUnit(Place place) {
    return root(Rational.of(-1), BigInteger.TWO, place);
  }

  private Algebraic root(Algebraic radicand, BigInteger index, Place place) {
    if (radicand.isZero() || radicand.isOne()) {
      return radicand;
    }
    Limits.requireFieldDegree(index.doubleValue(), place);
    Radical radical = new Radical(radicand, index.intValue());
    Algebraic root = roots.get(radical);
    if (root == null) {
      requireRoom(radical.index(), place);
      root = adopt(Extensions.nthRoot(field, radicand, radical.index()), place);
      roots.put(radical, root);
    }
    return root;
  }

  /** The sine of a multiple of pi. */
  Algebraic sine(Rational multiple, Place place) {
    return cosine(multiple.plus(HALF.negate()), place);
  }

  /** The cosine of a multiple of pi. */
  Algebraic cosine(Rational multiple, Place place) {
    Rational turns = multiple.times(HALF);
    if (turns.denominator().doubleValue() > FINEST_TURN) {
      Limits.requireFieldDegree(Double.POSITIVE_INFINITY, place);
    }
    int n = turns.denominator().intValue();
    int k = turns.numerator().mod(turns.denominator()).intValue();
    Univariate first = Univariate.of(twiceCosine(n, place));
    return chebyshev(Univariate.of(TWO), first, first, Math.min(k, n - k)).get(0).multiply(HALF);
  }

  /** 2 cos(2 pi / n), one prime of n at a time, so that square roots serve where they can. */
  private Algebraic twiceCosine(int n, Place place) {
    if (n <= 2) {
      return n == 1 ? TWO : TWO.negate();
    }
    Algebraic known = cosines.get(n);
    if (known != null) {
      return known;
    }
    int prime = 2;
    while (n % prime != 0) {
      prime++;
    }
    Algebraic coarser = twiceCosine(n / prime, place);
    Algebraic value;
    if (prime == 2) {
      value = root(coarser.add(TWO), BigInteger.TWO, place);
    } else {
      Univariate x = Univariate.X;
      int degree = n == prime ? n / 2 : prime;
      Limits.requireFieldDegree(degree, place);
      requireRoom(degree, place);
      // With x = w + 1/w: the sum of w^k for |k| < n/2 is 0, and w^p + w^-p is the coarser cosine.
      Univariate equation =
          n == prime
              ? chebyshev(Univariate.ONE, x.add(Univariate.ONE), x, degree)
              : chebyshev(Univariate.of(TWO), x, x, degree).subtract(Univariate.of(coarser));
      value =
          adopt(Extensions.root(field, equation, 2 * StrictMath.cos(2 * Math.PI / n), 0), place);
    }
    cosines.put(n, value);
    return value;
  }

  /** The k-th term of the sequence with p(k + 1) = x p(k) - p(k - 1). */
  private static Univariate chebyshev(Univariate zeroth, Univariate first, Univariate x, int k) {
    Univariate term = zeroth;
    Univariate next = first;
    for (int i = 0; i < k; i++) {
      Univariate after = x.multiply(next).subtract(term);
      term = next;
      next = after;
    }
    return term;
  }

  /**
   * The field may hold the root already, but to find out costs as much as the product of degrees.
   */
  private void requireRoom(int degree, Place place) {
    Limits.requireFieldDegree(field.degree() * degree / 2.0, place);
  }

  private Algebraic adopt(Adjoined adjoined, Place place) {
    Limits.requireFieldDegree(adjoined.field().degree(), place);
    field = adjoined.field();
    return bounded(adjoined.value(), place);
  }
}
