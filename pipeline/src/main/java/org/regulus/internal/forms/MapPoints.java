package org.regulus.internal.forms;

import java.util.Arrays;
import java.util.List;
import org.regulus.internal.algebra.Monomials;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.Reduction;
import org.regulus.internal.algebra.Zp;

/** The points of a rational map modulo a prime, in any number of parameters and coordinates. */
final class MapPoints {
  /** Values with their powers up to some degree, so that a monomial costs few products. */
  record Powers(Zp zp, long[][] table) {
    static Powers of(Zp zp, long[] values, int degree) {
      long[][] table = new long[values.length][];
      Arrays.setAll(table, i -> zp.powers(values[i], degree + 1));
      return new Powers(zp, table);
    }

    long of(long monomial) {
      long value = table[0][Monomials.exponent(monomial, 0)];
      for (int i = 1; i < table.length; i++) {
        value = zp.mul(value, table[i][Monomials.exponent(monomial, i)]);
      }
      return value;
    }

    /** The value of a polynomial, given the residues of its coefficients. */
    long of(Polynomial polynomial, long[] coefficients) {
      long[] values = new long[coefficients.length];
      Arrays.setAll(values, i -> of(polynomial.monomial(i)));
      return zp.dot(values, coefficients);
    }
  }

  /** Values of the parameters, and the affine point that they reach. */
  record Point(long[] parameters, Powers coordinates) {}

  private final Zp zp;
  private final List<Polynomial> map;
  private final long[][] coefficients;
  private final int degree;

  /** Takes homogeneous coordinates, with the denominator last. */
  MapPoints(List<Polynomial> map, Reduction at) {
    this.zp = at.zp();
    this.map = map;
    this.coefficients = map.stream().map(c -> at.of(c.coefficients())).toArray(long[][]::new);
    this.degree = map.stream().mapToInt(Polynomial::degree).max().orElseThrow();
  }

  /** The homogeneous coordinates. */
  long[] at(long[] parameters) {
    Powers powers = Powers.of(zp, parameters, degree);
    long[] point = new long[map.size()];
    Arrays.setAll(point, i -> powers.of(map.get(i), coefficients[i]));
    return point;
  }

  /** The point at some parameters, with powers up to a degree; {@link Unlucky} at a pole. */
  Point affine(long[] parameters, int powers) {
    long[] point = at(parameters);
    long[] affine = new long[point.length - 1];
    long scale = zp.inv(point[affine.length]);
    Arrays.setAll(affine, i -> zp.mul(point[i], scale));
    return new Point(parameters, Powers.of(zp, affine, powers));
  }
}
