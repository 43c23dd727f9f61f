package org.regulus.internal.algebra;

/** Polynomials modulo a prime from their values. */
public final class Interpolation {
  private Interpolation() {}

  /** For each row of values, the polynomial that takes them at 0, 1, 2, ..., by differences. */
  public static long[][] atIntegers(Zp zp, long[]... values) {
    int longest = 1;
    for (long[] row : values) {
      longest = Math.max(longest, row.length);
    }
    long[] weights = inverseFactorials(zp, longest);
    long[][] polynomials = new long[values.length][];
    for (int r = 0; r < values.length; r++) {
      long[] c = values[r].clone();
      int n = c.length;
      for (int order = 1; order < n; order++) {
        for (int i = n - 1; i >= order; i--) {
          c[i] = zp.sub(c[i], c[i - 1]);
        }
      }
      for (int i = 2; i < n; i++) {
        c[i] = zp.mul(c[i], weights[i]);
      }
      for (int node = n - 2; node > 0; node--) {
        for (int i = node; i < n - 1; i++) {
          c[i] = zp.sub(c[i], zp.mul(c[i + 1], node));
        }
      }
      polynomials[r] = ZpPoly.trim(c);
    }
    return polynomials;
  }

  /** For each row of values, the polynomial that takes them at distinct nodes, after Lagrange. */
  public static long[][] at(Zp zp, long[] nodes, long[]... values) {
    int n = nodes.length;
    long[] master = ZpPoly.withRoots(zp, nodes);
    long[][] basis = new long[n][n];
    long[] scales = new long[n];
    for (int j = 0; j < n; j++) {
      long coefficient = 0;
      for (int i = n - 1; i >= 0; i--) {
        coefficient = zp.mulAdd(coefficient, nodes[j], master[i + 1]);
        basis[i][j] = coefficient;
        scales[j] = zp.mulAdd(scales[j], nodes[j], coefficient);
      }
    }
    scales = zp.inv(scales);
    long[][] polynomials = new long[values.length][];
    for (int r = 0; r < values.length; r++) {
      long[] weighted = new long[n];
      for (int j = 0; j < n; j++) {
        weighted[j] = zp.mul(values[r][j], scales[j]);
      }
      polynomials[r] = ZpPoly.trim(ZpMatrix.apply(zp, basis, weighted));
    }
    return polynomials;
  }

  private static long[] inverseFactorials(Zp zp, int count) {
    long factorial = 1;
    for (int i = 2; i < count; i++) {
      factorial = zp.mul(factorial, i);
    }
    long[] inverses = new long[count];
    inverses[count - 1] = zp.inv(factorial);
    for (int i = count - 1; i > 0; i--) {
      inverses[i - 1] = zp.mul(inverses[i], i);
    }
    return inverses;
  }
}
