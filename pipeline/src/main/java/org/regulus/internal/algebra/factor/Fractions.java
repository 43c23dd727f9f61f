package org.regulus.internal.algebra.factor;

import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Arithmetic;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.RationalFunction;
import org.regulus.internal.algebra.factor.Gcd.Cofactors;

/**
 * The field of rational functions. Given quotients in lowest terms, it returns them in lowest terms
 * with a normalized denominator, so that equal functions are equal objects. It follows Henrici in
 * taking gcds before products, while the polynomials are small.
 */
public final class Fractions implements Arithmetic<RationalFunction> {
  public static final Arithmetic<RationalFunction> FIELD = new Fractions();

  private static final RationalFunction ZERO = RationalFunction.of(Polynomial.ZERO);

  private Fractions() {}

  /** Any quotient in lowest terms; throws {@link ArithmeticException} if it divides by zero. */
  public static RationalFunction of(Polynomial numerator, Polynomial denominator) {
    return FIELD.multiply(
        RationalFunction.of(numerator), FIELD.inverse(RationalFunction.of(denominator)));
  }

  @Override
  public RationalFunction constant(Algebraic value) {
    return RationalFunction.of(Polynomial.constant(value));
  }

  @Override
  public RationalFunction add(RationalFunction a, RationalFunction b) {
    if (isPolynomial(a) && isPolynomial(b)) {
      return RationalFunction.of(a.numerator().add(b.numerator()));
    }
    if (a.denominator().equals(b.denominator())) {
      return cancelled(a.numerator().add(b.numerator()), a.denominator(), Polynomial.ONE);
    }
    Cofactors below = Gcd.cofactors(a.denominator(), b.denominator());
    Polynomial sum =
        a.numerator().multiply(below.second()).add(b.numerator().multiply(below.first()));
    return cancelled(sum, below.gcd(), below.first().multiply(below.second()));
  }

  @Override
  public RationalFunction multiply(RationalFunction a, RationalFunction b) {
    if (a.numerator().isZero() || b.numerator().isZero()) {
      return ZERO;
    }
    if (isPolynomial(a) && isPolynomial(b)) {
      return RationalFunction.of(a.numerator().multiply(b.numerator()));
    }
    Cofactors down = Gcd.cofactors(a.numerator(), b.denominator());
    Cofactors up = Gcd.cofactors(b.numerator(), a.denominator());
    return scaled(down.first().multiply(up.first()), down.second().multiply(up.second()));
  }

  @Override
  public RationalFunction inverse(RationalFunction a) {
    if (a.numerator().isZero()) {
      throw new ArithmeticException("division by zero");
    }
    return scaled(a.denominator(), a.numerator());
  }

  @Override
  public RationalFunction negate(RationalFunction a) {
    return new RationalFunction(a.numerator().negate(), a.denominator());
  }

  @Override
  public RationalFunction pow(RationalFunction base, int exponent) {
    if (isPolynomial(base)) {
      return RationalFunction.of(base.numerator().pow(exponent));
    }
    return scaled(base.numerator().pow(exponent), base.denominator().pow(exponent));
  }

  private static boolean isPolynomial(RationalFunction a) {
    return a.denominator().degree() == 0 && a.denominator().leading().isOne();
  }

  /** top / (shared coprime), where only the first of the two can have a factor of top. */
  private static RationalFunction cancelled(Polynomial top, Polynomial shared, Polynomial coprime) {
    if (top.isZero()) {
      return ZERO;
    }
    Cofactors rest = Gcd.cofactors(top, shared);
    return scaled(rest.first(), rest.second().multiply(coprime));
  }

  private static RationalFunction scaled(Polynomial top, Polynomial bottom) {
    if (bottom.equals(Polynomial.ONE)) {
      return RationalFunction.of(top);
    }
    Polynomial normal = bottom.normalized();
    return new RationalFunction(top.scale(normal.leading().divide(bottom.leading())), normal);
  }
}
