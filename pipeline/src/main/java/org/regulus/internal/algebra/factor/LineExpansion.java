package org.regulus.internal.algebra.factor;

import java.util.Arrays;
import org.regulus.internal.algebra.Monomials;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.Reduction;
import org.regulus.internal.algebra.Unlucky;
import org.regulus.internal.algebra.Zp;
import org.regulus.internal.algebra.ZpPoly;

/**
 * A polynomial modulo a prime, in coordinates that make a line the x axis. Entry [j][k][i] is the
 * coefficient of x^i y^j z^k, for i + j + k up to the degree and k up to the degree in z.
 */
record LineExpansion(Zp zp, Line line, long[][][] terms) {
  static LineExpansion of(Polynomial f, Line line, Reduction reduction) {
    LineExpansion expansion = zero(reduction.zp(), line, f.degree(), f.degree(2));
    for (int term = 0; term < f.size(); term++) {
      long m = f.monomial(term);
      expansion
              .terms[Monomials.exponent(m, 1)][Monomials.exponent(m, 2)][Monomials.exponent(m, 0)] =
          reduction.of(f.coefficient(term));
    }
    expansion.shear(1);
    Unlucky.unless(expansion.onLine()[f.degree()] != 0, "a prime that lowers a degree");
    return expansion;
  }

  private static LineExpansion zero(Zp zp, Line line, int degree, int depth) {
    long[][][] terms = new long[degree + 1][][];
    for (int j = 0; j <= degree; j++) {
      terms[j] = new long[Math.min(degree - j, depth) + 1][];
      for (int k = 0; k < terms[j].length; k++) {
        terms[j][k] = new long[degree - j - k + 1];
      }
    }
    return new LineExpansion(zp, line, terms);
  }

  int degree() {
    return terms.length - 1;
  }

  private int depth() {
    return terms[0].length - 1;
  }

  long[] onLine() {
    return terms[0][0];
  }

  /** The section by the line's plane: entry n is the coefficient of y^n. */
  long[][] onPlane() {
    long[] tilts = zp.powers(zp.of(line.tilt()), degree() + 1);
    long[][] section = new long[degree() + 1][];
    for (int n = 0; n <= degree(); n++) {
      long[][] parts = new long[Math.min(n, depth()) + 1][];
      for (int k = 0; k < parts.length; k++) {
        parts[k] = terms[n - k][k];
      }
      section[n] = ZpPoly.combine(zp, tilts, parts);
    }
    return section;
  }

  /** The derivative along the line. */
  LineExpansion derivative() {
    LineExpansion derivative = zero(zp, line, degree() - 1, depth());
    for (int j = 0; j < degree(); j++) {
      for (int k = 0; k < derivative.terms[j].length; k++) {
        derivative.set(j, k, ZpPoly.derivative(zp, terms[j][k]));
      }
    }
    return derivative;
  }

  /**
   * Hensel's lifting: the factor, in the original coordinates, that restricts to a monic simple
   * factor on the line. If there is none the result is no factor, or {@link Unlucky} is thrown.
   */
  SparseImage factor(long[] start) {
    int degree = start.length - 1;
    long[] rest = ZpPoly.quotient(zp, onLine(), start);
    long[] inverse = ZpPoly.inverseMod(zp, rest, start);
    LineExpansion factor = zero(zp, line, degree, depth());
    factor.set(0, 0, start);
    long[][][] cofactor = new long[degree + 1][degree + 1][];
    for (int j = 0; j <= degree; j++) {
      for (int k = j == 0 ? 1 : 0; k < factor.terms[j].length; k++) {
        long[] error = ZpPoly.sub(zp, terms[j][k], factor.crossTerms(cofactor, j, k));
        long[] step = ZpPoly.mulMod(zp, error, inverse, start);
        Unlucky.unless(step.length <= degree - j - k + 1, "a factor that only the line has");
        factor.set(j, k, step);
        cofactor[j][k] =
            ZpPoly.quotient(zp, ZpPoly.sub(zp, error, ZpPoly.mul(zp, step, rest)), start);
      }
    }
    factor.shear(-1);
    return factor.sparse();
  }

  /** The coefficient of y^j z^k in a product, less the two parts that involve the line itself. */
  private long[] crossTerms(long[][][] other, int j, int k) {
    long[] sum = {};
    for (int a = 0; a <= j; a++) {
      for (int b = 0; b <= k; b++) {
        if (a + b > 0 && a + b < j + k) {
          sum = ZpPoly.add(zp, sum, ZpPoly.mul(zp, terms[a][b], other[j - a][k - b]));
        }
      }
    }
    return sum;
  }

  private void set(int j, int k, long[] value) {
    System.arraycopy(value, 0, terms[j][k], 0, value.length);
  }

  /** Adds the line's coordinates, with a sign, to y and z. */
  private void shear(long sign) {
    for (int k = 0; k <= depth(); k++) {
      long[][] column = new long[degree() - k + 1][];
      for (int j = 0; j < column.length; j++) {
        column[j] = terms[j][k];
      }
      translate(column, zp.of(sign * line.ySlope()), zp.of(sign * line.yStart()));
    }
    for (long[][] row : terms) {
      translate(row, zp.of(sign * line.zSlope()), zp.of(sign * line.zStart()));
    }
  }

  /** Taylor's shift by slope x + start of a polynomial whose coefficients are polynomials in x. */
  private void translate(long[][] coefficients, long slope, long start) {
    for (int done = 0; done < coefficients.length; done++) {
      for (int j = coefficients.length - 2; j >= done; j--) {
        long[] from = coefficients[j + 1];
        long[] to = coefficients[j];
        for (int i = 0; i < from.length; i++) {
          to[i] = zp.mulAdd(from[i], start, to[i]);
          to[i + 1] = zp.mulAdd(from[i], slope, to[i + 1]);
        }
      }
    }
  }

  private SparseImage sparse() {
    int size = (degree() + 1) * (degree() + 2) / 2 * (depth() + 1);
    long[] monomials = new long[size];
    long[] values = new long[size];
    int count = 0;
    for (int n = degree(); n >= 0; n--) {
      for (int i = n; i >= 0; i--) {
        for (int j = n - i; j >= Math.max(0, n - i - depth()); j--) {
          if (terms[j][n - i - j][i] != 0) {
            monomials[count] = Monomials.of(i, j, n - i - j);
            values[count++] = terms[j][n - i - j][i];
          }
        }
      }
    }
    return new SparseImage(zp, Arrays.copyOf(monomials, count), Arrays.copyOf(values, count));
  }
}
