package org.regulus.internal.published;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.regulus.internal.algebra.Reduction;
import org.regulus.internal.algebra.Unlucky;
import org.regulus.internal.algebra.Zp;
import org.regulus.internal.algebra.ZpMatrix;
import org.regulus.internal.algebra.ZpPoly;
import org.regulus.internal.curve.CurveImage;

/** Points, planes and lines that move with one parameter: vectors of polynomials modulo a prime. */
final class Moving {
  private Moving() {}

  static int degree(long[][] vector) {
    return Arrays.stream(vector).mapToInt(ZpPoly::degree).max().orElseThrow();
  }

  static long[] at(Zp zp, long[][] vector, long s) {
    return Arrays.stream(vector).mapToLong(entry -> ZpPoly.evaluate(zp, entry, s)).toArray();
  }

  /** The point a + s b. */
  static long[][] line(long[] a, long[] b) {
    return ZpMatrix.transpose(new long[][] {a, b});
  }

  /** The minors of two vectors of any length, in the order 12, 13, ..., 23, ... */
  static long[][] minors(Zp zp, long[][] a, long[][] b) {
    List<long[]> minors = new ArrayList<>();
    for (int i = 0; i < a.length; i++) {
      for (int j = i + 1; j < a.length; j++) {
        minors.add(ZpPoly.sub(zp, ZpPoly.mul(zp, a[i], b[j]), ZpPoly.mul(zp, a[j], b[i])));
      }
    }
    return minors.toArray(long[][]::new);
  }

  /** The Plücker curve of the lines that join two points. */
  static CurveImage join(Reduction reduction, long[][] a, long[][] b) {
    return withoutCommonFactor(reduction, minors(reduction.zp(), a, b));
  }

  /** The Plücker curve of the lines in which two planes meet. */
  static CurveImage meet(Reduction reduction, long[][] a, long[][] b) {
    Zp zp = reduction.zp();
    long[][] p = minors(zp, a, b);
    long minus = zp.neg(1);
    return withoutCommonFactor(
        reduction,
        new long[][] {
          p[5], ZpPoly.scale(zp, p[4], minus), p[3], p[2], ZpPoly.scale(zp, p[1], minus), p[0]
        });
  }

  /** The parameters of the lines that pass through a point, as a monic polynomial. */
  static long[] through(CurveImage lines, long[] point) {
    Zp zp = lines.zp();
    long[][] p = lines.forms();
    // Each row: three coordinates i, j, k, then the positions of the minors jk, ik, ij.
    int[][] triples = {
      {0, 1, 2, 3, 1, 0}, {0, 1, 3, 4, 2, 0}, {0, 2, 3, 5, 2, 1}, {1, 2, 3, 5, 4, 3}
    };
    long[] common = {};
    for (int[] t : triples) {
      long[] weights = {point[t[0]], zp.neg(point[t[1]]), point[t[2]]};
      common =
          ZpPoly.gcd(
              zp, common, ZpPoly.combine(zp, weights, new long[][] {p[t[3]], p[t[4]], p[t[5]]}));
    }
    return common;
  }

  private static CurveImage withoutCommonFactor(Reduction reduction, long[][] minors) {
    Zp zp = reduction.zp();
    long[] common = Arrays.stream(minors).reduce(new long[0], (a, b) -> ZpPoly.gcd(zp, a, b));
    Unlucky.unless(common.length > 0, "two sections that coincide");
    long[][] coprime =
        Arrays.stream(minors).map(m -> ZpPoly.quotient(zp, m, common)).toArray(long[][]::new);
    return CurveImage.of(reduction, degree(coprime), coprime);
  }
}
