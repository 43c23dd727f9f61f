package org.regulus.internal.surface;

import org.regulus.internal.algebra.Unlucky;
import org.regulus.internal.algebra.Zp;

/**
 * The line test at one point of a surface, in homogeneous coordinates modulo a prime.
 *
 * @param along a second point of the line, if the test found one
 */
record Contact(LineTest test, long[] point, long[] along) {
  /** The Plücker coordinates of the one line through the point. */
  long[] line(Zp zp) {
    Unlucky.unless(test.hasOneLine(), "a special point of a ruled surface");
    return minors(zp, point, along);
  }

  /** The minors 12, 13, 14, 23, 24, 34 of two points. */
  static long[] minors(Zp zp, long[] a, long[] b) {
    long[] minors = new long[6];
    int next = 0;
    for (int i = 0; i < 4; i++) {
      for (int j = i + 1; j < 4; j++) {
        minors[next++] = zp.cross(a[i], b[j], a[j], b[i]);
      }
    }
    return minors;
  }
}
