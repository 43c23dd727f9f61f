package org.regulus.internal.algebra;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;

/** Euclid's algorithm on long integers, steered by their leading words (Lehmer). */
public final class Euclid {
  private static final int HEAD_BITS = 61;

  /** The gcd of a and b, which is {@code x a + y b}. */
  public record Bezout(BigInteger gcd, BigInteger x, BigInteger y) {}

  private Euclid() {}

  public static BigInteger gcd(BigInteger a, BigInteger b) {
    if (a.bitLength() <= HEAD_BITS && b.bitLength() <= HEAD_BITS) {
      return BigInteger.valueOf(gcd(a.longValue(), b.longValue()));
    }
    BigInteger[] pair = {a.abs(), b.abs()};
    while (pair[1].signum() != 0 && longer(pair) > HEAD_BITS) {
      advance(pair);
    }
    return pair[1].signum() == 0 ? pair[0] : gcd(pair[0], pair[1]);
  }

  /** The gcd of two words above the least long. */
  public static long gcd(long a, long b) {
    long x = Math.abs(a);
    long y = Math.abs(b);
    while (y != 0) {
      long rest = x % y;
      x = y;
      y = rest;
    }
    return x;
  }

  public static Bezout bezout(BigInteger a, BigInteger b) {
    BigInteger[] pairs = {a.abs(), b.abs(), BigInteger.valueOf(a.signum()), ZERO};
    while (pairs[1].signum() != 0) {
      advance(pairs);
    }
    BigInteger y = b.signum() == 0 ? ZERO : pairs[0].subtract(pairs[2].multiply(a)).divide(b);
    return new Bezout(pairs[0], pairs[2], y);
  }

  /** The integer nearest to a / b; a half goes towards zero. */
  public static BigInteger nearest(BigInteger a, BigInteger b) {
    if (a.bitLength() < b.bitLength() - 1) {
      return ZERO;
    }
    if (a.bitLength() <= HEAD_BITS && b.bitLength() <= HEAD_BITS) {
      long size = Math.abs(b.longValue());
      long quotient = (Math.abs(a.longValue()) + (size - 1) / 2) / size;
      return BigInteger.valueOf(a.signum() == b.signum() ? quotient : -quotient);
    }
    BigInteger size = b.abs();
    BigInteger quotient = a.abs().add(size.subtract(ONE).shiftRight(1)).divide(size);
    return a.signum() == b.signum() ? quotient : quotient.negate();
  }

  /** The residue from 0 up to a positive modulus. */
  public static BigInteger mod(BigInteger a, BigInteger modulus) {
    return a.bitLength() < Long.SIZE && modulus.bitLength() < Long.SIZE
        ? BigInteger.valueOf(Math.floorMod(a.longValue(), modulus.longValue()))
        : a.mod(modulus);
  }

  private static int longer(BigInteger[] pair) {
    return Math.max(pair[0].bitLength(), pair[1].bitLength());
  }

  /** Takes the steps that the heads of the first pair make certain, at least one, on every pair. */
  private static void advance(BigInteger[] pairs) {
    int shift = Math.max(0, longer(pairs) - HEAD_BITS);
    long u = pairs[0].shiftRight(shift).longValue();
    long v = pairs[1].shiftRight(shift).longValue();
    long a = 1;
    long b = 0;
    long c = 0;
    long d = 1;
    while (shift == 0 ? v != 0 : v + c > 0 && v + d > 0 && (u + a) / (v + c) == (u + b) / (v + d)) {
      long quotient = u / v;
      long nextC = a - quotient * c;
      long nextD = b - quotient * d;
      long rest = u - quotient * v;
      a = c;
      b = d;
      c = nextC;
      d = nextD;
      u = v;
      v = rest;
    }
    BigInteger quotient = b == 0 ? pairs[0].divide(pairs[1]) : ZERO;
    for (int i = 0; i < pairs.length; i += 2) {
      BigInteger x = pairs[i];
      BigInteger y = pairs[i + 1];
      pairs[i] = b == 0 ? y : combine(a, x, b, y);
      pairs[i + 1] = b == 0 ? x.subtract(quotient.multiply(y)) : combine(c, x, d, y);
    }
  }

  private static BigInteger combine(long a, BigInteger x, long b, BigInteger y) {
    return x.multiply(BigInteger.valueOf(a)).add(y.multiply(BigInteger.valueOf(b)));
  }
}
