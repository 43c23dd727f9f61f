package org.regulus.internal.forms;

import org.regulus.internal.algebra.Reduction;
import org.regulus.internal.algebra.Unlucky;
import org.regulus.internal.algebra.Zp;
import org.regulus.internal.algebra.ZpPoly;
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

  private long[] at(long[][] plane, long[] point) {
    long[] polynomial = ZpPoly.combine(zp, point, plane);
    for (long[] entry : plane) {
      Unlucky.unless(entry.length <= polynomial.length, "a drop in degree");
    }
    return polynomial;
  }
}
