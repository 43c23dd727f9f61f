package org.regulus.internal.algebra.field;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.complex.Complex;

/** Starting points for {@link ComplexRoots}, from floating point. Only speed depends on them. */
final class RoughRoots {
  private static final int ROUNDS_PER_ROOT = 20;
  private static final double NUDGE = 0x1p-45;
  private static final int POINT_BITS = 60;

  private RoughRoots() {}

  /** As many distinct points as a monic polynomial has roots. */
  static List<Ball> of(List<Ball> monic) {
    int n = monic.size() - 1;
    int scale = monic.get(0).scale();
    // In units of 2^bits the roots lie about within the unit circle, so nothing overflows.
    int bits = -scale / n;
    for (int k = 1; k <= n; k++) {
      bits = Math.max(bits, Math.floorDiv(monic.get(n - k).upper().bitLength() - scale, k) + 1);
    }
    Complex[] coefficients = new Complex[n + 1];
    for (int k = 0; k <= n; k++) {
      coefficients[n - k] = monic.get(n - k).timesPowerOfTwo(-k * bits).complex();
    }
    Complex[] points = new Complex[n];
    Arrays.setAll(points, i -> onCircle(i, n));
    double step = 1;
    for (int round = 0; round < ROUNDS_PER_ROOT * n && step > NUDGE; round++) {
      step = improve(coefficients, points);
    }
    List<Ball> starts = new ArrayList<>(n);
    for (int i = 0; i < n; i++) {
      // The nudge parts points that have met, and breaks the symmetry of a real polynomial.
      Complex start = step < 1 ? points[i].add(onCircle(i, n).multiply(NUDGE)) : onCircle(i, n);
      Ball units =
          new Ball(
              fixed(start.getReal()), fixed(start.getImaginary()), BigInteger.ZERO, POINT_BITS);
      starts.add(units.timesPowerOfTwo(bits).atScale(scale).centre());
    }
    return starts;
  }

  /** One round of Weierstrass's iteration; returns its longest step, which may be NaN. */
  private static double improve(Complex[] coefficients, Complex[] points) {
    double longest = 0;
    for (int i = 0; i < points.length; i++) {
      Complex value = Complex.ONE;
      Complex product = Complex.ONE;
      for (int j = points.length - 1; j >= 0; j--) {
        value = value.multiply(points[i]).add(coefficients[j]);
        product = j == i ? product : product.multiply(points[i].subtract(points[j]));
      }
      Complex step = value.divide(product);
      points[i] = points[i].subtract(step);
      longest = Math.max(longest, Math.abs(step.getReal()) + Math.abs(step.getImaginary()));
    }
    return longest;
  }

  /** Evenly spaced points, turned away from every axis of symmetry. */
  private static Complex onCircle(int i, int n) {
    double angle = (2 * Math.PI * i + 1.3) / n;
    return new Complex(StrictMath.cos(angle), StrictMath.sin(angle));
  }

  private static BigInteger fixed(double value) {
    return BigInteger.valueOf((long) Math.scalb(value, POINT_BITS));
  }
}
