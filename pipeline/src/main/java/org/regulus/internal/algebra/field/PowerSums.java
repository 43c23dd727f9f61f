package org.regulus.internal.algebra.field;

import java.util.ArrayList;
import java.util.List;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Univariate;
import org.regulus.internal.algebra.Vectors;

/** Polynomials with roots derived from those of another, through Newton's identities. */
public final class PowerSums {
  private PowerSums() {}

  /**
   * The monic polynomial whose roots are a number's conjugates over a lower level, with repeats.
   */
  public static Univariate characteristic(Algebraic number, NumberField field, NumberField over) {
    return norm(Univariate.of(number.negate(), Rational.ONE), field, over);
  }

  /** The product of the conjugates of a monic polynomial over a lower level. */
  static Univariate norm(Univariate monic, NumberField field, NumberField over) {
    // Integral roots keep every sum free of fractions.
    Rational stretch = Rational.of(Vectors.denominator(monic.coefficients()));
    List<Algebraic> sums =
        of(scaleRoots(monic, stretch), monic.degree() * field.degree() / over.degree());
    return scaleRoots(polynomial(traces(sums, field, over)), stretch.inverse());
  }

  /** The sum of each number's conjugates over a lower level. */
  static List<Algebraic> traces(List<Algebraic> numbers, NumberField field, NumberField over) {
    if (field.level() == over.level()) {
      return numbers;
    }
    List<Algebraic> powers = of(field.minimalPolynomial(), field.minimalPolynomial().degree());
    List<Algebraic> lower =
        numbers.stream().map(a -> Vectors.dot(field.expansion(a).coefficients(), powers)).toList();
    return traces(lower, field.base(), over);
  }

  /** The monic polynomial whose roots are the products of two roots of a monic one. */
  static Univariate pairProducts(Univariate monic) {
    int pairs = monic.degree() * (monic.degree() - 1) / 2;
    List<Algebraic> single = of(monic, 2 * pairs);
    List<Algebraic> sums = new ArrayList<>();
    for (int k = 0; k <= pairs; k++) {
      sums.add(single.get(k).pow(2).subtract(single.get(2 * k)).divide(Rational.of(2)));
    }
    return polynomial(sums);
  }

  /** The polynomial with the same leading coefficient whose roots are multiplied by a factor. */
  static Univariate scaleRoots(Univariate polynomial, Algebraic factor) {
    Algebraic[] scaled = new Algebraic[polynomial.degree() + 1];
    Algebraic power = Rational.ONE;
    for (int k = polynomial.degree(); k >= 0; k--) {
      scaled[k] = polynomial.get(k).multiply(power);
      power = power.multiply(factor);
    }
    return Univariate.of(scaled);
  }

  /** The polynomial whose roots are larger by an offset. */
  static Univariate shiftRoots(Univariate polynomial, Algebraic offset) {
    return polynomial.compose(Univariate.of(offset.negate(), Rational.ONE));
  }

  /** The sums of the roots to the powers 0 to {@code last}. */
  private static List<Algebraic> of(Univariate monic, int last) {
    int n = monic.degree();
    List<Algebraic> sums = new ArrayList<>(List.of(Rational.of(n)));
    for (int k = 1; k <= last; k++) {
      Algebraic sum = monic.get(n - k).multiply(Rational.of(k));
      for (int i = 1; i < k && i <= n; i++) {
        sum = sum.add(monic.get(n - i).multiply(sums.get(k - i)));
      }
      sums.add(sum.negate());
    }
    return sums;
  }

  private static Univariate polynomial(List<Algebraic> sums) {
    int n = sums.size() - 1;
    Algebraic[] coefficients = new Algebraic[n + 1];
    coefficients[n] = Rational.ONE;
    for (int k = 1; k <= n; k++) {
      Algebraic sum = Rational.ZERO;
      for (int i = 1; i <= k; i++) {
        sum = sum.add(coefficients[n - k + i].multiply(sums.get(i)));
      }
      coefficients[n - k] = sum.multiply(Rational.of(-1, k));
    }
    return Univariate.of(coefficients);
  }
}
