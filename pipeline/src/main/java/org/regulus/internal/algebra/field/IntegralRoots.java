package org.regulus.internal.algebra.field;

import java.math.BigInteger;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Univariate;
import org.regulus.internal.algebra.Vectors;

/** Scales the roots of a monic polynomial, none of them zero, to algebraic integers. */
final class IntegralRoots {
  private static final int TRIAL_LIMIT = 256;

  private IntegralRoots() {}

  /** A factor that makes the roots integral: the least, as far as small primes go. */
  static Rational stretch(Univariate minimal) {
    Rational stretch = Rational.ONE;
    int n = minimal.degree();
    for (int k = 1; k <= n; k++) {
      stretch =
          stretch.times(Rational.of(minimal.get(n - k).multiply(stretch.pow(k)).denominator()));
    }
    Algebraic constant = minimal.get(0).multiply(stretch.pow(n));
    for (int p = 2; p < TRIAL_LIMIT; p++) {
      if (constant.content().mod(BigInteger.valueOf(p)).signum() == 0) {
        Rational shrink = Rational.of(1, p);
        while (isIntegral(minimal, stretch.times(shrink))) {
          stretch = stretch.times(shrink);
        }
      }
    }
    return stretch;
  }

  private static boolean isIntegral(Univariate minimal, Rational stretch) {
    return Vectors.denominator(PowerSums.scaleRoots(minimal, stretch).coefficients()).bitLength()
        == 1;
  }
}
