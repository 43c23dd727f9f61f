package org.regulus.internal.algebra;

/** Taylor coefficients to third order, at one point, of polynomials in two variables. */
public final class Jets {
  private static final int ORDER = 3;

  private final Zp zp;
  private final long[][] xs;
  private final long[][] ys;

  /** For polynomials with at most {@code width} powers of x and {@code height} powers of y. */
  public Jets(Zp zp, long x, long y, int width, int height) {
    this.zp = zp;
    this.xs = shiftedPowers(x, width);
    this.ys = shiftedPowers(y, height);
  }

  /** Entry [i][k] is the coefficient of h^i in (x + h)^k. */
  private long[][] shiftedPowers(long x, int count) {
    long[][] table = new long[ORDER + 1][];
    table[0] = zp.powers(x, count);
    for (int i = 1; i <= ORDER; i++) {
      table[i] = new long[count];
      for (int k = i; k < count; k++) {
        table[i][k] = zp.mulAdd(table[i][k - 1], x, table[i - 1][k - 1]);
      }
    }
    return table;
  }

  /** The position of the coefficient of dx^i dy^j in the result of {@link #of}. */
  public static int index(int i, int j) {
    return (i + j) * (i + j + 1) / 2 + j;
  }

  /** The coefficients up to a total order of at most 3. */
  public long[] of(ZpBivariate polynomial, int order) {
    long[] jet = new long[index(0, order) + 1];
    for (int i = 0; i <= order; i++) {
      long[] inY = ZpMatrix.apply(zp, polynomial.rows(), xs[i]);
      for (int j = 0; i + j <= order; j++) {
        jet[index(i, j)] = zp.dot(inY, ys[j]);
      }
    }
    return jet;
  }
}
