package org.regulus.internal.algebra.factor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.Univariate;
import org.regulus.internal.algebra.Unlucky;
import org.regulus.internal.algebra.Vectors;
import org.regulus.internal.algebra.field.UnivariateFactors;

/**
 * Factors a polynomial in three variables over a number field, and each factor over the complex
 * numbers.
 *
 * <p>By Hilbert's theorem, the factors on most lines are the restrictions of the true factors. Each
 * is lifted modulo primes and divided out exactly; it is irreducible because its restriction is.
 * What a special line leaves over goes to the next line.
 */
public final class Factorization {
  private static final int LINES = 40;
  private static final Comparator<Polynomial> SIMPLEST_FIRST =
      Comparator.comparingInt((Polynomial f) -> f.degree())
          .thenComparingInt(Polynomial::size)
          .thenComparingInt(f -> Vectors.bits(f.coefficients()))
          .thenComparing(Polynomial::toString);

  private final NumberField field;
  private final Draws draws;
  private final List<Factor> factors = new ArrayList<>();
  private Polynomial rest;

  private Factorization(Polynomial f, NumberField field, Draws draws) {
    this.rest = f.normalized();
    this.field = field;
    this.draws = draws;
  }

  /**
   * The irreducible factors of a polynomial other than zero in variables 0 to 2, by degree and then
   * by size. They do not depend on the draws.
   */
  public static List<Factor> of(Polynomial f, NumberField field, Draws draws) {
    if (f.isZero() || f.degree(3) > 0) {
      throw new IllegalArgumentException("zero, or a polynomial in a fourth variable");
    }
    Factorization work = new Factorization(f, field.join(f.field()), draws);
    for (int attempt = 0; work.rest.degree() > 0; attempt++) {
      Unlucky.unless(attempt < LINES, "no line in general position");
      work.divideOut(Line.number(attempt));
    }
    work.factors.sort(Comparator.comparing(Factor::polynomial, SIMPLEST_FIRST));
    return List.copyOf(work.factors);
  }

  private void divideOut(Line line) {
    Univariate whole = line.restrict(rest);
    if (whole.degree() < rest.degree()) {
      return;
    }
    for (Univariate part : UnivariateFactors.of(whole, field, draws)) {
      try {
        divideOut(line, part, multiplicity(part, whole));
      } catch (Unlucky special) {
        // The factors that meet the line in these points stay for the next line.
        draws.deadline().check();
      }
    }
  }

  private void divideOut(Line line, Univariate part, int multiplicity) {
    Polynomial factor = rest.normalized();
    Polynomial quotient = Polynomial.ONE;
    if (part.degree() < rest.degree()) {
      factor = lift(line, part, multiplicity);
      Unlucky.unless(
          factor.degree() == part.degree() && line.restrict(factor).monic().equals(part),
          "a false factor");
      quotient = rest;
      for (int i = 0; i < multiplicity; i++) {
        draws.deadline().check();
        quotient = Gcd.quotient(quotient, factor);
      }
    }
    factors.add(new Pieces(factor, field, line, part, draws).factor(multiplicity));
    rest = quotient;
  }

  /** A factor of multiplicity m is a simple factor of the derivative of order m - 1. */
  private Polynomial lift(Line line, Univariate part, int multiplicity) {
    return SparseImage.lift(
        rest.field().join(part.field()),
        draws,
        reduction -> {
          LineExpansion expansion = LineExpansion.of(rest, line, reduction);
          for (int i = 1; i < multiplicity; i++) {
            expansion = expansion.derivative();
          }
          return expansion.factor(reduction.of(part));
        });
  }

  private static int multiplicity(Univariate part, Univariate whole) {
    Univariate divisor = part.primitive();
    int multiplicity = 1;
    for (Univariate slope = whole.derivative();
        slope.remainder(divisor).isZero();
        slope = slope.derivative()) {
      multiplicity++;
    }
    return multiplicity;
  }
}
