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
  static final class Powers {
    private final Zp zp;
    private final long[][] table;

    Powers(Zp zp, long[] values, int degree) {
      this.zp = zp;
      this.table = new long[values.length][];
      Arrays.setAll(table, i -> zp.powers(values[i], degree + 1));
    }

    long of(long monomial) {
      long value = table[0][Monomials.exponent(monomial, 0)];
      for (int i = 1; i < table.length; i++) {
        value = zp.mul(value, table[i][Monomials.exponent(monomial, i)]);
      }
      return value;
    }

    /** The powers of the first value. */
    long[] ofFirst() {
      return table[0];
    }

    Zp zp() {
      return zp;
    }
  }

  /** Values of the parameters, and the affine point that they reach. */
  record Point(long[] parameters, Powers coordinates) {}

  private final Zp zp;
  private final List<PolynomialImage> map;
  private final int degree;

  /** Takes homogeneous coordinates, with the denominator last. */
  MapPoints(List<Polynomial> map, Reduction at) {
    this.zp = at.zp();
    this.map = map.stream().map(coordinate -> new PolynomialImage(coordinate, at)).toList();
    this.degree = map.stream().mapToInt(Polynomial::degree).max().orElseThrow();
  }

  /** The homogeneous coordinates. */
  long[] at(long[] parameters) {
    Powers powers = new Powers(zp, parameters, degree);
    return map.stream().mapToLong(coordinate -> coordinate.at(powers)).toArray();
  }

  /** The point at some parameters, with powers up to a degree; {@link Unlucky} at a pole. */
  Point affine(long[] parameters, int powers) {
    long[] point = at(parameters);
    long[] affine = new long[point.length - 1];
    long scale = zp.inv(point[affine.length]);
    Arrays.setAll(affine, i -> zp.mul(point[i], scale));
    return new Point(parameters, new Powers(zp, affine, powers));
  }
}
