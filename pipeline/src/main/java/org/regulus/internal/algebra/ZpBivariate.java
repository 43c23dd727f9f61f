package org.regulus.internal.algebra;

import java.util.Arrays;

/**
 * A dense polynomial in x and y modulo a prime.
 *
 * @param rows entry j is the coefficient of y^j, a polynomial in x; no one changes it
 */
public record ZpBivariate(Zp zp, long[][] rows) {
  /** The residue of a polynomial in the variables 0 and 1. */
  public static ZpBivariate of(Reduction reduction, Polynomial polynomial) {
    int[] lengths = new int[polynomial.degree(1) + 1];
    for (int i = 0; i < polynomial.size(); i++) {
      int j = Monomials.exponent(polynomial.monomial(i), 1);
      lengths[j] = Math.max(lengths[j], Monomials.exponent(polynomial.monomial(i), 0) + 1);
    }
    long[][] rows = new long[lengths.length][];
    Arrays.setAll(rows, j -> new long[lengths[j]]);
    for (int i = 0; i < polynomial.size(); i++) {
      long monomial = polynomial.monomial(i);
      rows[Monomials.exponent(monomial, 1)][Monomials.exponent(monomial, 0)] =
          reduction.of(polynomial.coefficient(i));
    }
    return new ZpBivariate(reduction.zp(), rows);
  }

  /** The number of powers of x that occur. */
  public int width() {
    int width = 0;
    for (long[] row : rows) {
      width = Math.max(width, row.length);
    }
    return width;
  }

  /** The polynomial in y at one value of x, with a coefficient for every row. */
  public long[] atX(long x) {
    return ZpMatrix.apply(zp, rows, zp.powers(x, width()));
  }

  /** This with the point (x, y) moved to the origin. Its total degree must be that in y. */
  public ZpBivariate translate(long x, long y) {
    int size = rows.length;
    long[][] moved = new long[size][];
    Arrays.setAll(moved, j -> Arrays.copyOf(ZpPoly.translate(zp, rows[j], x), size - j));
    for (int done = 0; done < size; done++) {
      for (int j = size - 2; j >= done; j--) {
        for (int i = 0; i < moved[j + 1].length; i++) {
          moved[j][i] = zp.mulAdd(moved[j + 1][i], y, moved[j][i]);
        }
      }
    }
    return new ZpBivariate(zp, moved);
  }
}
