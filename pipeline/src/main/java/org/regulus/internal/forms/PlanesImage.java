package org.regulus.internal.forms;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.regulus.internal.algebra.Deadline;
import org.regulus.internal.algebra.Reduction;
import org.regulus.internal.algebra.Unlucky;
import org.regulus.internal.algebra.Zp;
import org.regulus.internal.algebra.ZpPoly;
import org.regulus.internal.algebra.ZpResultant;
import org.regulus.internal.curve.Forms;

/** A mu-basis modulo a prime. A point turns each of its planes into a polynomial in s. */
final class PlanesImage {
  private final Zp zp;
  private final long[][] first;
  private final long[][] second;

  PlanesImage(MinimalBasis planes, Reduction at) {
    this.zp = at.zp();
    this.first = Forms.reduce(planes.first(), at);
    this.second = Forms.reduce(planes.second(), at);
  }

  /** The two polynomials at a general point (x, y, z, w), at which they keep their degrees. */
  long[][] at(long[] point) {
    return new long[][] {at(first, point), at(second, point)};
  }

  /** The resultant of each of so many pairs, for the price of one inverse. */
  static long[] resultants(Zp zp, int count, IntFunction<long[][]> pairs, Deadline deadline) {
    long[] tops = new long[count];
    long[] bottoms = new long[count];
    for (int i = 0; i < count; i++) {
      deadline.check();
      long[][] pair = pairs.apply(i);
      long[] fraction = ZpResultant.fraction(zp, pair[0], pair[1]);
      tops[i] = fraction[0];
      bottoms[i] = fraction[1];
    }
    long[] inverses = zp.inv(bottoms);
    Arrays.setAll(tops, i -> zp.mul(tops[i], inverses[i]));
    return tops;
  }

  private long[] at(long[][] plane, long[] point) {
    long[] polynomial = ZpPoly.combine(zp, point, plane);
    for (long[] entry : plane) {
      Unlucky.unless(entry.length <= polynomial.length, "a drop in degree");
    }
    return polynomial;
  }
}
