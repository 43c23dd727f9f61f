package org.regulus.internal.algebra.lattice;

import org.regulus.internal.algebra.Euclid;

/** Primality and Pollard's rho method for an odd number below 2^62, in Montgomery's arithmetic. */
final class Rho {
  static final int BITS = 62;
  private static final int BATCH = 64;

  /** With the first twelve primes as bases the strong test is a proof below 2^64. */
  private static final int[] BASES = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37};

  /** The first four suffice below this. */
  private static final long FOUR_BASES = 3_215_031_751L;

  private final long n;

  /** The inverse of n modulo 2^64. */
  private final long inverse;

  /** Takes a number without prime factors below 40. */
  Rho(long n) {
    this.n = n;
    long x = n;
    for (int i = 0; i < 5; i++) {
      x *= 2 - n * x;
    }
    this.inverse = x;
  }

  /** a b / 2^64 modulo n. */
  private long multiply(long a, long b) {
    long result = Math.multiplyHigh(a, b) - Math.multiplyHigh(a * b * inverse, n);
    return result < 0 ? result + n : result;
  }

  private long add(long a, long b) {
    return a + b >= n ? a + b - n : a + b;
  }

  boolean isPrime() {
    long one = Long.remainderUnsigned(-n, n);
    int twos = Long.numberOfTrailingZeros(n - 1);
    long base = 0;
    for (int i = 0, value = 0; i < (n < FOUR_BASES ? 4 : BASES.length); i++) {
      for (; value < BASES[i]; value++) {
        base = add(base, one);
      }
      long power = one;
      for (long e = n >> twos, square = base; e > 0; e >>= 1, square = multiply(square, square)) {
        power = (e & 1) == 1 ? multiply(power, square) : power;
      }
      boolean passes = power == one;
      for (int j = 0; j < twos && !passes; j++, power = multiply(power, power)) {
        passes = power == n - one;
      }
      if (!passes) {
        return false;
      }
    }
    return true;
  }

  /** A proper divisor of a composite number, with Brent's search for the cycle. */
  long divisor() {
    for (long shift = 1; ; shift++) {
      // A batch that catches every factor at once is avoided by shorter batches.
      long batch = Math.max(1, BATCH >> Math.min(shift - 1, 6));
      long fixed = 0;
      long moving = 0;
      long product = 1;
      long common = 1;
      for (long step = 1; common == 1; step++) {
        moving = add(multiply(moving, moving), shift);
        product = multiply(product, Math.abs(moving - fixed));
        fixed = (step & (step - 1)) == 0 ? moving : fixed;
        if ((step & (batch - 1)) == 0) {
          common = Euclid.gcd(product, n);
        }
      }
      if (common != n) {
        return common;
      }
    }
  }
}
