package org.regulus.internal.algebra.field;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Reduction;
import org.regulus.internal.algebra.Univariate;
import org.regulus.internal.algebra.Unlucky;
import org.regulus.internal.algebra.Vectors;
import org.regulus.internal.algebra.ZpFactors;
import org.regulus.internal.algebra.ZpPoly;

/** Factors in one variable over a tower: by Trager's norms, which lead down to Q. */
public final class UnivariateFactors {
  private static final int SIEVING_PRIMES = 4;
  private static final Comparator<Univariate> SIMPLEST_FIRST =
      Comparator.comparingInt(Univariate::degree)
          .thenComparingInt(factor -> Vectors.bits(factor.coefficients()))
          .thenComparing(Univariate::toString);

  private UnivariateFactors() {}

  /** The distinct monic irreducible factors of a polynomial other than zero, simplest first. */
  public static List<Univariate> of(Univariate polynomial, NumberField field, Draws draws) {
    Univariate radical = UnivariateGcd.radical(polynomial, draws);
    if (radical.degree() == 0) {
      return List.of();
    }
    // The lower the field, the smaller the norm.
    NumberField own = radical.field();
    List<Univariate> factors = new ArrayList<>();
    for (Univariate factor : split(radical, own, draws)) {
      factors.addAll(own.level() >= field.level() ? List.of(factor) : split(factor, field, draws));
    }
    factors.sort(SIMPLEST_FIRST);
    return factors;
  }

  private static List<Univariate> split(Univariate monic, NumberField field, Draws draws) {
    if (monic.degree() == 1) {
      return List.of(monic);
    }
    if (field.isRationals()) {
      return IntegerFactors.of(monic, draws.deadline());
    }
    if (Unlucky.retry(() -> noDegreeFits(monic, field, draws))) {
      return List.of(monic);
    }
    for (int k = 0; ; k++) {
      Algebraic offset = Rational.ZERO;
      for (NumberField level : field.levels()) {
        offset = offset.add(level.generator()).multiply(Rational.of(k));
      }
      Univariate moved = PowerSums.shiftRoots(monic, offset);
      Univariate norm = PowerSums.norm(moved, field, NumberField.RATIONALS);
      if (UnivariateGcd.isSquarefree(norm, draws)) {
        List<Univariate> factors = new ArrayList<>();
        for (Univariate part : IntegerFactors.of(norm, draws.deadline())) {
          Univariate factor = UnivariateGcd.of(List.of(moved, part), draws);
          factors.add(PowerSums.shiftRoots(factor, offset.negate()));
        }
        return factors;
      }
    }
  }

  /** A true factor's degree is a sum of the degrees of factors modulo each prime. */
  private static boolean noDegreeFits(Univariate monic, NumberField field, Draws draws) {
    BitSet possible = new BitSet();
    possible.set(1, monic.degree());
    for (int i = 0; i < SIEVING_PRIMES && !possible.isEmpty(); i++) {
      Reduction reduction = Reduction.draw(field, draws);
      long[] image = reduction.of(monic);
      long[] slope = ZpPoly.derivative(reduction.zp(), image);
      Unlucky.unless(ZpPoly.gcd(reduction.zp(), image, slope).length == 1, "roots that merge");
      possible.and(ZpFactors.sumsOfDegrees(new ZpFactors(reduction.zp(), image).distinctDegrees()));
    }
    return possible.isEmpty();
  }
}
