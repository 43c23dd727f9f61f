package org.regulus.internal.curve;

import org.regulus.internal.algebra.Interpolation;
import org.regulus.internal.algebra.Unlucky;
import org.regulus.internal.algebra.Zp;
import org.regulus.internal.algebra.ZpPoly;

/**
 * The last two subresultants of f and its derivative in y, as polynomials in x.
 *
 * <p>Over a root of {@code resultant} at which {@code slope} is not zero, the fibre has exactly one
 * double root, and it solves {@code slope y + offset = 0}.
 */
record Discriminant(long[] resultant, long[] slope, long[] offset) {
  /** By evaluation at 0, 1, 2, ..., which must be general values of x. Needs degree 3 or more. */
  static Discriminant of(PlaneCurve curve) {
    Zp zp = curve.zp();
    int d = curve.degree();
    int count = d * (d - 1) + 1;
    int fewer = (d - 1) * (d - 2) + 2;
    long[] resultants = new long[count];
    long[] slopes = new long[fewer];
    long[] offsets = new long[fewer];
    long[] scales = new long[count + fewer];
    for (int x = 0; x < count; x++) {
      long[] a = curve.equation().atX(x);
      long[] b = ZpPoly.derivative(zp, a);
      // Remainders are not divided: each is top / bottom times the true subresultant.
      long topA = 1;
      long bottomA = 1;
      long topB = 1;
      long bottomB = 1;
      for (int n = d - 1; n > 0; n--) {
        if (n == 1 && x < fewer) {
          slopes[x] = zp.mul(b[1], bottomB);
          offsets[x] = zp.mul(b[0], bottomB);
          scales[count + x] = topB;
        }
        long root = zp.mul(topB, a[n + 1]);
        long top = zp.mul(zp.mul(root, root), bottomA);
        long bottom = zp.mul(zp.mul(bottomB, bottomB), topA);
        pseudoRemainder(zp, a, b, n);
        long[] rest = a;
        a = b;
        b = rest;
        topA = topB;
        bottomA = bottomB;
        topB = top;
        bottomB = bottom;
      }
      resultants[x] = zp.mul(b[0], bottomB);
      scales[x] = topB;
    }
    long[] inverses = zp.inv(scales);
    for (int x = 0; x < count; x++) {
      resultants[x] = zp.mul(resultants[x], inverses[x]);
    }
    for (int x = 0; x < fewer; x++) {
      slopes[x] = zp.mul(slopes[x], inverses[count + x]);
      offsets[x] = zp.mul(offsets[x], inverses[count + x]);
    }
    long[][] polynomials = Interpolation.atIntegers(zp, resultants, slopes, offsets);
    Unlucky.unless(polynomials[0].length == count, "a line at infinity that touches the curve");
    return new Discriminant(polynomials[0], polynomials[1], polynomials[2]);
  }

  /** Replaces the low n coefficients of a, of degree n + 1, by its pseudo-remainder by b. */
  private static void pseudoRemainder(Zp zp, long[] a, long[] b, int n) {
    long square = zp.mul(b[n], b[n]);
    long high = zp.mul(a[n + 1], b[n]);
    long low = zp.cross(a[n], b[n], a[n + 1], b[n - 1]);
    for (int i = 0; i < n; i++) {
      a[i] = zp.sub(zp.cross(a[i], square, low, b[i]), i == 0 ? 0 : zp.mul(high, b[i - 1]));
    }
  }
}
