package org.regulus.internal.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Roots and factors of a polynomial in one variable modulo a prime, after Cantor and Zassenhaus.
 */
public final class ZpFactors {
  private static final long[] X = {0, 1};

  private final Zp zp;
  private final long[] modulus;
  private final int n;

  /** Row i holds coefficient i of x^n, ..., x^(2n-1) modulo the polynomial. */
  private final long[][] reduction;

  /** x^((p-1)/2), which is 1 at the roots that are squares. */
  private final long[] character;

  private final long[] frobenius;

  /** Takes a polynomial of positive degree. */
  public ZpFactors(Zp zp, long[] polynomial) {
    this.zp = zp;
    this.modulus = ZpPoly.monic(zp, polynomial);
    this.n = modulus.length - 1;
    this.reduction = new long[n][n];
    long[] power = new long[n];
    power[n - 1] = 1;
    for (int k = 0; k < n; k++) {
      timesX(power);
      for (int i = 0; i < n; i++) {
        reduction[i][k] = power[i];
      }
    }
    this.character = halfPower();
    this.frobenius = times(character, character);
    timesX(frobenius);
  }

  /** The distinct roots, in ascending order. */
  public long[] roots(Draws draws) {
    List<Long> roots = new ArrayList<>();
    split(linearPart(), character, draws, roots, true);
    return roots.stream().mapToLong(Long::longValue).sorted().toArray();
  }

  /** One root, or -1 if there is none. */
  public long root(Draws draws) {
    List<Long> roots = new ArrayList<>();
    split(linearPart(), character, draws, roots, false);
    return roots.isEmpty() ? -1 : roots.get(0);
  }

  /** The number of distinct roots. */
  public int rootCount() {
    return linearPart().length - 1;
  }

  /** For a squarefree polynomial: entry k is the product of the irreducible factors of degree k. */
  public long[][] distinctDegrees() {
    long[][] parts = new long[n + 1][];
    Arrays.fill(parts, new long[] {1});
    long[] rest = modulus;
    long[] power = frobenius;
    long[][] matrix = {};
    for (int k = 1; 2 * k < rest.length; k++) {
      if (k > 1) {
        matrix = k == 2 ? frobeniusMatrix() : matrix;
        long[] previous = power;
        power = new long[n];
        for (int i = 0; i < n; i++) {
          power[i] = zp.dot(matrix[i], previous);
        }
      }
      parts[k] = ZpPoly.gcd(zp, rest, ZpPoly.sub(zp, power, X));
      rest = ZpPoly.quotient(zp, rest, parts[k]);
    }
    if (rest.length > 1) {
      parts[rest.length - 1] = rest;
    }
    return parts;
  }

  /** The degrees of all divisors, given the parts that {@link #distinctDegrees} returns. */
  public static BitSet sumsOfDegrees(long[][] parts) {
    BitSet sums = new BitSet();
    sums.set(0);
    for (int k = 1; k < parts.length; k++) {
      for (int rest = parts[k].length - 1; rest > 0; rest -= k) {
        for (int sum = sums.length() - 1; sum >= 0; sum = sums.previousSetBit(sum - 1)) {
          sums.set(sum + k);
        }
      }
    }
    return sums;
  }

  private long[][] frobeniusMatrix() {
    long[][] matrix = new long[n][n];
    matrix[0][0] = 1;
    long[] power = frobenius;
    for (int k = 1; k < n; k++) {
      power = k == 1 ? power : times(power, frobenius);
      for (int i = 0; i < n; i++) {
        matrix[i][k] = power[i];
      }
    }
    return matrix;
  }

  private long[] linearPart() {
    return ZpPoly.gcd(zp, modulus, ZpPoly.sub(zp, frobenius, X));
  }

  private void split(long[] product, long[] separator, Draws draws, List<Long> roots, boolean all) {
    if (product.length <= 2) {
      if (product.length == 2) {
        roots.add(zp.neg(product[0]));
      }
      return;
    }
    long[] half = ZpPoly.gcd(zp, product, ZpPoly.sub(zp, separator, new long[] {1}));
    long[] other = ZpPoly.quotient(zp, product, half);
    boolean halfFirst = other.length == 1 || (half.length > 1 && half.length <= other.length);
    for (long[] part : halfFirst ? List.of(half, other) : List.of(other, half)) {
      if (all || roots.isEmpty()) {
        long[] next = part.length > 2 ? shifted(part, draws.residue(zp)) : separator;
        split(part, next, draws, roots, all);
      }
    }
  }

  /** (x + shift)^((p-1)/2) modulo a factor. */
  private long[] shifted(long[] factor, long shift) {
    long[] moved = new ZpFactors(zp, ZpPoly.translate(zp, factor, zp.neg(shift))).character;
    return ZpPoly.translate(zp, moved, shift);
  }

  private long[] halfPower() {
    long exponent = zp.p >> 1;
    long[] power = new long[n];
    long[] square = new long[2 * n - 1];
    power[0] = 1;
    for (long bit = Long.highestOneBit(exponent); bit > 0; bit >>= 1) {
      multiply(power, power, square, power);
      if ((exponent & bit) != 0) {
        timesX(power);
      }
    }
    return power;
  }

  private long[] times(long[] a, long[] b) {
    long[] product = new long[n];
    multiply(a, b, new long[2 * n - 1], product);
    return product;
  }

  private void multiply(long[] a, long[] b, long[] wide, long[] product) {
    for (int k = 0; k < 2 * n - 1; k++) {
      int from = Math.max(0, k - n + 1);
      wide[k] = zp.dot(a, from, b, k - from, -1, Math.min(k, n - 1) - from + 1);
    }
    for (int i = 0; i < n; i++) {
      product[i] = zp.add(wide[i], zp.dot(reduction[i], 0, wide, n, 1, n - 1));
    }
  }

  private void timesX(long[] a) {
    long top = a[n - 1];
    for (int i = n - 1; i >= 0; i--) {
      a[i] = zp.sub(i == 0 ? 0 : a[i - 1], zp.mul(top, modulus[i]));
    }
  }
}
