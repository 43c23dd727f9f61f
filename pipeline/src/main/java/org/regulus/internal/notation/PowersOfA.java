package org.regulus.internal.notation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Univariate;
import org.regulus.internal.algebra.field.Ball;
import org.regulus.internal.algebra.field.Embedding;
import org.regulus.internal.algebra.field.PrimitiveElement;

/** The powers of one number {@code a} that generates a whole tower. */
final class PowersOfA {
  static final String NAME = "a";
  private static final MathContext PRECISION = new MathContext(16);

  private final PrimitiveElement primitive;

  PowersOfA(NumberField field) {
    this.primitive = PrimitiveElement.of(field);
  }

  Univariate minimalPolynomial() {
    return primitive.minimalPolynomial();
  }

  /** The value of {@code a}, in the notation of the results. */
  String decimals() {
    Ball value = Embedding.approximate(primitive.generator(), 80);
    String real = decimals(value.realPart());
    if (Embedding.isReal(primitive.generator())) {
      return real;
    }
    String imaginary = decimals(value.imaginaryPart()) + "*sqrt(-1)";
    if (value.re().abs().compareTo(value.radius()) <= 0) {
      return imaginary;
    }
    return real + (value.im().signum() < 0 ? "" : "+") + imaginary;
  }

  private static String decimals(Rational value) {
    return new BigDecimal(value.numerator())
        .divide(new BigDecimal(value.denominator()), PRECISION)
        .stripTrailingZeros()
        .toPlainString();
  }

  /** The terms of a number that are not zero. */
  List<Term> terms(Algebraic number) {
    Univariate polynomial = primitive.express(number);
    List<Term> terms = new ArrayList<>();
    for (int k = polynomial.degree(); k >= 0; k--) {
      if (!polynomial.get(k).isZero()) {
        terms.add(new Term((Rational) polynomial.get(k), k > 1 ? NAME + "^" + k : NAME.repeat(k)));
      }
    }
    return terms;
  }
}
