package org.regulus.internal.published;

import java.util.Arrays;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Zp;
import org.regulus.internal.algebra.ZpMatrix;
import org.regulus.internal.algebra.ZpPoly;

/**
 * General projective coordinates (x, y, w, h) modulo a prime, in which h = 0 is the plane of a
 * section. They spare the algorithms their special cases.
 */
record Frame(Zp zp, long[][] toSpace, long[][] fromSpace) {
  /** The number of the coordinate h. */
  static final int HEIGHT = 3;

  static Frame draw(Zp zp, Draws draws) {
    long[][] toSpace = new long[4][];
    Arrays.setAll(toSpace, i -> draws.residues(zp, 4));
    return new Frame(zp, toSpace, ZpMatrix.inverse(zp, toSpace));
  }

  /** A point in the surface's own coordinates. With three entries, it lies in the plane. */
  long[] point(long... local) {
    return ZpMatrix.apply(zp, toSpace, Arrays.copyOf(local, 4));
  }

  /** The same for a moving point of the plane. */
  long[][] curve(long[][] local) {
    return combine(toSpace, local);
  }

  /** A moving plane in the surface's own coordinates. */
  long[][] plane(long[][] local) {
    return combine(ZpMatrix.transpose(fromSpace), local);
  }

  /** A point of space in these coordinates. */
  long[] local(long[] point) {
    return ZpMatrix.apply(zp, fromSpace, point);
  }

  /** The coordinate h of a moving point of space. */
  long[] height(long[][] curve) {
    return ZpPoly.combine(zp, fromSpace[HEIGHT], curve);
  }

  private long[][] combine(long[][] matrix, long[][] vector) {
    return Arrays.stream(matrix).map(row -> ZpPoly.combine(zp, row, vector)).toArray(long[][]::new);
  }
}
