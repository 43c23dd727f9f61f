package org.regulus.internal.algebra.field;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Deadline;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Univariate;
import org.regulus.internal.algebra.Vectors;
import org.regulus.internal.algebra.lattice.Factoring;

/** Square roots within a tower, and short representatives of numbers up to squares. */
final class Squares {
  private static final long FACTORING_STEPS = 20_000;

  /** The number {@code radicand} times the square of {@code factor}. */
  record Surd(Algebraic factor, Algebraic radicand) {
    Surd times(Algebraic more) {
      return new Surd(factor.multiply(more), radicand);
    }
  }

  private Squares() {}

  /** Either square root, if the field holds one. */
  static Optional<Algebraic> root(NumberField field, Algebraic a) {
    if (field.isRationals()) {
      Rational value = (Rational) a;
      return integerRoot(value.numerator().multiply(value.denominator()))
          .map(root -> Rational.of(root, value.denominator()));
    }
    boolean below = a.field().level() < field.level();
    if (below && field.minimalPolynomial().degree() % 2 == 1) {
      return root(field.base(), a);
    }
    if (!isRadical(field)) {
      Univariate equation = Univariate.of(a.negate(), Rational.ZERO, Rational.ONE);
      Univariate first = UnivariateFactors.of(equation, field, new Draws(0)).get(0);
      return first.degree() == 1 ? Optional.of(first.get(0)) : Optional.empty();
    }
    if (below) {
      return root(field.base(), a)
          .or(() -> root(field.base(), a.divide(radicand(field))).map(field.generator()::multiply));
    }
    return descend(field, a).flatMap(s -> root(field, s.radicand).map(s.factor::multiply));
  }

  /** The number as a square times a short number with integer coordinates. */
  static Surd simplify(NumberField field, Algebraic a) {
    Optional<Surd> lower = isRadical(a.field()) ? descend(a.field(), a) : Optional.empty();
    if (lower.isPresent()) {
      return simplify(field, lower.get().radicand).times(lower.get().factor);
    }
    Surd best = withoutRationalSquares(a);
    for (NumberField level : field.levels()) {
      if (isRadical(level) && radicand(level) instanceof Rational known) {
        Surd other = withoutRationalSquares(best.radicand.divide(known));
        if (other.radicand.content().compareTo(best.radicand.content()) < 0) {
          best = other.times(best.factor).times(level.generator());
        }
      }
    }
    return best;
  }

  /**
   * For a number outside the level below whose norm is a square n^2: a (trace + 2 n) = (a + n)^2,
   * which trades it for a number of that level.
   */
  private static Optional<Surd> descend(NumberField field, Algebraic a) {
    Univariate parts = field.expansion(a);
    Algebraic norm = parts.get(0).pow(2).subtract(parts.get(1).pow(2).multiply(radicand(field)));
    return root(field.base(), norm)
        .map(
            n -> {
              Algebraic lower = parts.get(0).add(n).multiply(Rational.of(2));
              return new Surd(a.add(n).divide(lower), lower);
            });
  }

  private static Surd withoutRationalSquares(Algebraic a) {
    Rational content = Vectors.primitiveScale(List.of(a)).inverse();
    BigInteger bottom = content.denominator();
    Rational factor =
        Rational.of(squarePart(content.numerator()).multiply(squarePart(bottom)), bottom);
    return new Surd(factor, a.divide(factor.times(factor)));
  }

  /** A number whose square divides n: the largest, unless n has several large prime factors. */
  private static BigInteger squarePart(BigInteger n) {
    return new Factoring(FACTORING_STEPS, Deadline.NEVER).squareDivisor(n);
  }

  private static Optional<BigInteger> integerRoot(BigInteger n) {
    return n.signum() > 0 ? Factoring.exactRoot(n, 2) : Optional.of(n).filter(z -> z.signum() == 0);
  }

  private static boolean isRadical(NumberField level) {
    return level.minimalPolynomial().degree() == 2 && level.minimalPolynomial().get(1).isZero();
  }

  private static Algebraic radicand(NumberField level) {
    return level.minimalPolynomial().get(0).negate();
  }
}
