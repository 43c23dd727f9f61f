package org.regulus.internal.algebra;

import java.util.Arrays;
import java.util.function.IntFunction;

/** Resultants modulo a prime, by Euclid's algorithm with its divisions put off. */
public final class ZpResultant {
  private ZpResultant() {}

  /** The resultant of two polynomials that are not zero, at their true degrees. */
  public static long of(Zp zp, long[] a, long[] b) {
    long[] fraction = fraction(zp, a, b);
    return zp.div(fraction[0], fraction[1]);
  }

  /** The resultant of each of so many pairs, for the price of one inverse. */
  public static long[] ofEach(Zp zp, int count, IntFunction<long[][]> pairs, Deadline deadline) {
    long[] tops = new long[count];
    long[] bottoms = new long[count];
    for (int i = 0; i < count; i++) {
      deadline.check();
      long[][] pair = pairs.apply(i);
      long[] fraction = fraction(zp, pair[0], pair[1]);
      tops[i] = fraction[0];
      bottoms[i] = fraction[1];
    }
    long[] inverses = zp.inv(bottoms);
    Arrays.setAll(tops, i -> zp.mul(tops[i], inverses[i]));
    return tops;
  }

  /** The resultant as {numerator, denominator}, so that many can share one inverse. */
  private static long[] fraction(Zp zp, long[] first, long[] second) {
    long[] a = first.clone();
    long[] b = second.clone();
    int m = ZpPoly.degree(a);
    int n = ZpPoly.degree(b);
    long top = 1;
    long bottom = 1;
    while (n > 0) {
      int before = m;
      int steps = 0;
      for (; m >= n; steps++) {
        m = ZpPoly.cancelLeading(zp, a, m, b, n);
      }
      if (m < 0) {
        return new long[] {0, 1};
      }
      // Each step scaled a by b's leading coefficient, and the resultant by its nth power.
      long excess = (long) steps * n - (before - m);
      long power = zp.pow(b[n], Math.abs(excess));
      top = excess < 0 ? zp.mul(top, power) : top;
      bottom = excess > 0 ? zp.mul(bottom, power) : bottom;
      top = (before & n & 1) == 0 ? top : zp.neg(top);
      long[] swap = a;
      a = b;
      b = swap;
      int degree = m;
      m = n;
      n = degree;
    }
    return new long[] {zp.mul(top, zp.pow(b[0], m)), bottom};
  }
}
