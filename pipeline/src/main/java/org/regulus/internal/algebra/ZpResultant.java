package org.regulus.internal.algebra;

/** Resultants modulo a prime, by Euclid's algorithm with its divisions put off. */
public final class ZpResultant {
  private ZpResultant() {}

  /** The resultant of two polynomials that are not zero, at their true degrees. */
  public static long of(Zp zp, long[] a, long[] b) {
    long[] fraction = fraction(zp, a, b);
    return zp.div(fraction[0], fraction[1]);
  }

  /** The resultant as {numerator, denominator}, so that many can share one inverse. */
  public static long[] fraction(Zp zp, long[] first, long[] second) {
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
