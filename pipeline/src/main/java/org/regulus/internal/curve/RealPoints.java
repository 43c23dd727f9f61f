package org.regulus.internal.curve;

import java.util.Arrays;
import java.util.List;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Identity;
import org.regulus.internal.algebra.Interpolation;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Reduction;
import org.regulus.internal.algebra.Remainders;
import org.regulus.internal.algebra.Univariate;
import org.regulus.internal.algebra.Unlucky;
import org.regulus.internal.algebra.Zp;
import org.regulus.internal.algebra.ZpBivariate;
import org.regulus.internal.algebra.ZpPoly;
import org.regulus.internal.algebra.ZpResultant;
import org.regulus.internal.algebra.field.UnivariateGcd;

/**
 * Whether a real plane curve has a real branch. The number of real points on a vertical line
 * changes only at the roots of the discriminant, so one line between each two of them decides it.
 */
public final class RealPoints {
  /** Three lines, this far apart, are tried first: a simple real point on one settles it. */
  private static final int REACH = 64;

  private RealPoints() {}

  /**
   * Throws {@link Unlucky} unless the curve has no repeated factor and its degree in y is its
   * degree.
   *
   * @param curve in the variables 0 and 1, real, with integer coordinates
   */
  public static boolean hasBranch(Polynomial curve, Draws draws) {
    Unlucky.unless(curve.degree(1) == curve.degree(), "a special centre of projection");
    List<Univariate> rows = curve.collect(1).stream().map(Polynomial::univariate).toList();
    for (int x = -REACH; x <= REACH; x += REACH) {
      Univariate fibre = fibre(rows, Rational.of(x));
      if (RealRoots.exist(fibre) && UnivariateGcd.isSquarefree(fibre, draws)) {
        return true;
      }
    }
    Univariate critical = discriminant(curve, draws);
    Unlucky.unless(!critical.isZero(), "a section with a repeated branch");
    Univariate distinct = UnivariateGcd.radical(critical, draws);
    for (Rational x : RealRoots.separators(distinct, draws.deadline())) {
      draws.deadline().check();
      if (RealRoots.exist(fibre(rows, x))) {
        return true;
      }
    }
    return false;
  }

  private static Univariate fibre(List<Univariate> rows, Rational x) {
    return Univariate.of(rows.stream().map(row -> row.evaluate(x)).toList());
  }

  /** The norm to Q of the resultant with the derivative in y, by remainders up to its bound. */
  private static Univariate discriminant(Polynomial curve, Draws draws) {
    NumberField field = curve.field();
    int d = curve.degree();
    double bits =
        2.0
            * d
            * field.degree()
            * (Identity.bits(curve.coefficients()) + 32 - Integer.numberOfLeadingZeros(d));
    int length = d * (d - 1) * field.degree() + 1;
    Remainders known = new Remainders();
    while (known.modulus().bitLength() < bits + 2) {
      List<Reduction> reductions = Reduction.drawAll(field, draws);
      Zp zp = reductions.get(0).zp();
      long[] norm = {1};
      for (Reduction reduction : reductions) {
        norm = ZpPoly.mul(zp, norm, discriminant(ZpBivariate.of(reduction, curve)));
      }
      known.add(zp, Arrays.copyOf(norm, length));
    }
    return Univariate.of(known.integers());
  }

  private static long[] discriminant(ZpBivariate curve) {
    Zp zp = curve.zp();
    int d = curve.rows().length - 1;
    long[] values = new long[d * (d - 1) + 1];
    for (int x = 0; x < values.length; x++) {
      long[] fibre = curve.atX(x);
      Unlucky.unless(fibre[d] != 0, "a drop in degree");
      values[x] = ZpResultant.of(zp, fibre, ZpPoly.derivative(zp, fibre));
    }
    return Interpolation.atIntegers(zp, values)[0];
  }
}
