package org.regulus.internal.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Polynomials in one variable modulo a prime, as flat arrays, lowest degree first. Results have no
 * leading zeros, so zero is the empty array; arguments may have them unless they divide. No method
 * changes its arguments.
 */
public final class ZpPoly {
  private ZpPoly() {}

  public static int degree(long[] a) {
    int degree = a.length - 1;
    while (degree >= 0 && a[degree] == 0) {
      degree--;
    }
    return degree;
  }

  public static long[] trim(long[] a) {
    int length = degree(a) + 1;
    return length == a.length ? a : Arrays.copyOf(a, length);
  }

  public static long[] add(Zp zp, long[] a, long[] b) {
    long[] sum = Arrays.copyOf(a, Math.max(a.length, b.length));
    for (int i = 0; i < b.length; i++) {
      sum[i] = zp.add(sum[i], b[i]);
    }
    return trim(sum);
  }

  public static long[] sub(Zp zp, long[] a, long[] b) {
    long[] difference = Arrays.copyOf(a, Math.max(a.length, b.length));
    for (int i = 0; i < b.length; i++) {
      difference[i] = zp.sub(difference[i], b[i]);
    }
    return trim(difference);
  }

  public static long[] scale(Zp zp, long[] a, long factor) {
    long[] scaled = new long[a.length];
    for (int i = 0; i < a.length; i++) {
      scaled[i] = zp.mul(a[i], factor);
    }
    return trim(scaled);
  }

  /** The sum of {@code weights[i] * parts[i]}. */
  public static long[] combine(Zp zp, long[] weights, long[][] parts) {
    int length = 0;
    for (long[] part : parts) {
      length = Math.max(length, part.length);
    }
    long[] sum = new long[length];
    for (int i = 0; i < parts.length; i++) {
      for (int k = 0; k < parts[i].length && weights[i] != 0; k++) {
        sum[k] = zp.mulAdd(weights[i], parts[i][k], sum[k]);
      }
    }
    return trim(sum);
  }

  public static long[] mul(Zp zp, long[] a, long[] b) {
    return trim(mulLow(zp, a, b, Math.max(0, a.length + b.length - 1)));
  }

  /** The product modulo x^n, as exactly n coefficients. */
  public static long[] mulLow(Zp zp, long[] a, long[] b, int n) {
    long[] product = new long[n];
    for (int k = Math.min(n, a.length + b.length - 1) - 1; k >= 0; k--) {
      int from = Math.max(0, k - b.length + 1);
      product[k] = zp.dot(a, from, b, k - from, -1, Math.min(k, a.length - 1) - from + 1);
    }
    return product;
  }

  /** The power series a / b modulo x^n, as exactly n coefficients. */
  public static long[] divLow(Zp zp, long[] a, long[] b, int n) {
    long inverse = zp.inv(b.length == 0 ? 0 : b[0]);
    long[] quotient = new long[n];
    for (int k = 0; k < n; k++) {
      long known = zp.dot(b, 1, quotient, k - 1, -1, Math.min(k, b.length - 1));
      quotient[k] = zp.mul(zp.sub(k < a.length ? a[k] : 0, known), inverse);
    }
    return quotient;
  }

  public static long[] quotient(Zp zp, long[] a, long[] b) {
    int n = b.length - 1;
    long[] quotient = new long[Math.max(0, a.length - n)];
    long inverse = quotient.length == 0 || b[n] == 1 ? 1 : zp.inv(b[n]);
    for (int i = quotient.length - 1; i >= 0; i--) {
      long known = zp.dot(quotient, i + 1, b, n - 1, -1, Math.min(n, quotient.length - 1 - i));
      long top = zp.sub(a[i + n], known);
      quotient[i] = inverse == 1 ? top : zp.mul(top, inverse);
    }
    return trim(quotient);
  }

  public static long[] remainder(Zp zp, long[] a, long[] b) {
    if (a.length < b.length) {
      return trim(a);
    }
    long[] rest = mulLow(zp, quotient(zp, a, b), b, b.length - 1);
    for (int i = 0; i < rest.length; i++) {
      rest[i] = zp.sub(a[i], rest[i]);
    }
    return trim(rest);
  }

  public static long[] mulMod(Zp zp, long[] a, long[] b, long[] modulus) {
    return remainder(zp, mul(zp, a, b), modulus);
  }

  public static long[] monic(Zp zp, long[] a) {
    int degree = degree(a);
    return degree < 0 || a[degree] == 1 ? trim(a) : scale(zp, a, zp.inv(a[degree]));
  }

  /** The monic gcd. Remainders are scaled instead of divided, so it costs one inverse. */
  public static long[] gcd(Zp zp, long[] first, long[] second) {
    long[] a = first.clone();
    long[] b = second.clone();
    int m = degree(a);
    int n = degree(b);
    while (n > 0) {
      if (m > n + 3) {
        long[] rest = remainder(zp, a, trim(b));
        m = rest.length - 1;
        a = rest;
      }
      while (m >= n) {
        m = cancelLeading(zp, a, m, b, n);
      }
      long[] swap = a;
      a = b;
      b = swap;
      int degree = m;
      m = n;
      n = degree;
    }
    return n == 0 ? new long[] {1} : monic(zp, a);
  }

  /** Scales a, of degree m, and cancels its top against b, of degree n; returns its new degree. */
  static int cancelLeading(Zp zp, long[] a, int m, long[] b, int n) {
    long top = a[m];
    a[m] = 0;
    for (int i = 0; i < m; i++) {
      int j = i - (m - n);
      a[i] = j < 0 ? zp.mul(a[i], b[n]) : zp.cross(a[i], b[n], top, b[j]);
    }
    int degree = m - 1;
    while (degree >= 0 && a[degree] == 0) {
      degree--;
    }
    return degree;
  }

  /** The inverse modulo a polynomial; throws {@link Unlucky} unless they are coprime. */
  public static long[] inverseMod(Zp zp, long[] a, long[] modulus) {
    long[][] pair = reconstruct(zp, a, modulus, 0);
    Unlucky.unless(pair[0].length == 1, "a polynomial without an inverse");
    return scale(zp, pair[1], zp.inv(pair[0][0]));
  }

  /**
   * Rational reconstruction: {n, d} with n = a d modulo the modulus, where n is the first remainder
   * in Euclid's algorithm whose degree is at most {@code bound}.
   */
  public static long[][] reconstruct(Zp zp, long[] a, long[] modulus, int bound) {
    int size = modulus.length;
    long[] r0 = modulus.clone();
    long[] r1 = Arrays.copyOf(remainder(zp, a, modulus), size);
    long[] t0 = new long[size];
    long[] t1 = new long[size];
    t1[0] = 1;
    int m = size - 1;
    for (int n = degree(r1); n > bound; ) {
      // Both rows are scaled by the leading coefficient, which avoids every inverse.
      int cofactor = size - 1 - n;
      while (m >= n) {
        long top = r0[m];
        int shift = m - n;
        for (int i = 0; i <= m; i++) {
          r0[i] = zp.cross(r0[i], r1[n], top, i < shift ? 0 : r1[i - shift]);
        }
        for (int i = 0; i <= cofactor; i++) {
          t0[i] = zp.cross(t0[i], r1[n], top, i < shift ? 0 : t1[i - shift]);
        }
        while (m >= 0 && r0[m] == 0) {
          m--;
        }
      }
      long[] swap = r0;
      r0 = r1;
      r1 = swap;
      swap = t0;
      t0 = t1;
      t1 = swap;
      int degree = m;
      m = n;
      n = degree;
    }
    return new long[][] {trim(r1), trim(t1)};
  }

  public static long[] derivative(Zp zp, long[] a) {
    long[] derivative = new long[Math.max(0, a.length - 1)];
    for (int i = 1; i < a.length; i++) {
      derivative[i - 1] = zp.mul(a[i], i);
    }
    return trim(derivative);
  }

  public static long evaluate(Zp zp, long[] a, long x) {
    long value = 0;
    for (int i = a.length - 1; i >= 0; i--) {
      value = zp.mulAdd(value, x, a[i]);
    }
    return value;
  }

  /** a(x + offset). */
  public static long[] translate(Zp zp, long[] a, long offset) {
    long[] moved = a.clone();
    for (int i = 0; i < moved.length; i++) {
      for (int k = moved.length - 2; k >= i; k--) {
        moved[k] = zp.mulAdd(moved[k + 1], offset, moved[k]);
      }
    }
    return trim(moved);
  }

  /** The monic polynomial with these roots. */
  public static long[] withRoots(Zp zp, long[] roots) {
    long[] product = new long[roots.length + 1];
    product[0] = 1;
    for (int i = 0; i < roots.length; i++) {
      for (int k = i + 1; k >= 0; k--) {
        product[k] = zp.sub(k == 0 ? 0 : product[k - 1], zp.mul(product[k], roots[i]));
      }
    }
    return product;
  }

  /** Yun's decomposition: entry i is the monic product of the factors of multiplicity i + 1. */
  public static List<long[]> squarefreeParts(Zp zp, long[] a) {
    List<long[]> parts = new ArrayList<>();
    long[] slope = derivative(zp, a);
    long[] common = gcd(zp, a, slope);
    long[] rest = quotient(zp, a, common);
    slope = quotient(zp, slope, common);
    while (rest.length > 1) {
      slope = sub(zp, slope, derivative(zp, rest));
      long[] part = gcd(zp, rest, slope);
      parts.add(part);
      rest = quotient(zp, rest, part);
      slope = quotient(zp, slope, part);
    }
    return parts;
  }
}
