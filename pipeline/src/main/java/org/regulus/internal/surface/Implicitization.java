package org.regulus.internal.surface;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Lifting;
import org.regulus.internal.algebra.Monomials;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.Reduction;
import org.regulus.internal.algebra.Unlucky;
import org.regulus.internal.algebra.Zp;
import org.regulus.internal.algebra.ZpMatrix;

/**
 * The equation of any parametrized surface of known degree, by interpolation through its points.
 */
public final class Implicitization {
  private Implicitization() {}

  /**
   * The normalized equation, checked exactly. It is irreducible, since a factor would have given
   * more solutions. Throws {@link Unlucky} if the degree is wrong.
   */
  public static Polynomial of(RationalMap map, int degree, Draws draws) {
    long[] monomials = monomials(degree);
    Polynomial equation =
        Polynomial.of(
                monomials,
                Lifting.lift(map.field(), draws, at -> through(map, monomials, degree, at, draws)))
            .normalized();
    Unlucky.unless(Proof.vanishesOn(equation, map, draws), "an equation that was lifted too soon");
    return equation;
  }

  private static long[] through(
      RationalMap map, long[] monomials, int degree, Reduction at, Draws draws) {
    Zp zp = at.zp();
    MapImage image = new MapImage(map, at, draws);
    long[][] rows = new long[monomials.length][];
    Arrays.setAll(
        rows, i -> values(zp, monomials, degree, image.at(draws.residue(zp), draws.residue(zp))));
    long[][] kernel = ZpMatrix.kernel(zp, rows, monomials.length);
    Unlucky.unless(kernel.length == 1, "a surface of another degree");
    return kernel[0];
  }

  private static long[] monomials(int degree) {
    LongStream.Builder monomials = LongStream.builder();
    for (int i = 0; i <= degree; i++) {
      for (int j = 0; i + j <= degree; j++) {
        for (int k = 0; i + j + k <= degree; k++) {
          monomials.add(Monomials.of(i, j, k));
        }
      }
    }
    return monomials.build().sorted().toArray();
  }

  /** Monomials in x, y, z, made homogeneous of one degree, at a point (x, y, z, w). */
  public static long[] values(Zp zp, long[] monomials, int degree, long[] point) {
    long[][] powers = new long[4][];
    Arrays.setAll(powers, axis -> zp.powers(point[axis], degree + 1));
    long[] values = new long[monomials.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = powers[PluckerCurve.W][degree - Monomials.degree(monomials[i])];
      for (int axis = 0; axis < 3; axis++) {
        values[i] = zp.mul(values[i], powers[axis][Monomials.exponent(monomials[i], axis)]);
      }
    }
    return values;
  }
}
