package org.regulus.internal.forms;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Monomials;
import org.regulus.internal.algebra.Zp;

/**
 * Interpolation in x, y and z modulo a prime: a polynomial of total degree d from its values on a
 * tetrahedron of unit steps, in a multiple of d^4 operations.
 */
final class Simplex {
  private final Zp zp;
  private final int degree;
  private final long[] corner;
  private final long[] monomials;

  /** The corner is random, so that the points are general. */
  Simplex(Zp zp, int degree, Draws draws) {
    this.zp = zp;
    this.degree = degree;
    this.corner = draws.residues(zp, 3);
    this.monomials = Monomials.upToDegree(3, degree);
  }

  /** The number of points, and of coefficients. */
  int size() {
    return monomials.length;
  }

  /** A point as (x, y, z, 1). */
  long[] point(int index) {
    long[] point = {0, 0, 0, 1};
    for (int axis = 0; axis < 3; axis++) {
      point[axis] = zp.add(corner[axis], Monomials.exponent(monomials[index], axis));
    }
    return point;
  }

  /**
   * The coefficients, in the order of {@link Monomials#upToDegree}, from the value at each point.
   */
  long[] interpolate(long[] values) {
    int side = degree + 1;
    long[] cube = new long[side * side * side];
    for (int i = 0; i < values.length; i++) {
      cube[place(monomials[i])] = values[i];
    }
    long[] reciprocals = zp.inv(LongStream.rangeClosed(1, side).toArray());
    int[] strides = {1, side, side * side};
    // Newton's form needs every difference before any of them is multiplied out.
    for (int pass = 0; pass < 6; pass++) {
      int axis = pass % 3;
      for (int a = 0; a <= degree; a++) {
        for (int b = 0; a + b <= degree; b++) {
          int start = a * strides[(axis + 1) % 3] + b * strides[(axis + 2) % 3];
          if (pass < 3) {
            differences(cube, start, strides[axis], degree - a - b, reciprocals);
          } else {
            multiplyOut(cube, start, strides[axis], degree - a - b, corner[axis]);
          }
        }
      }
    }
    return Arrays.stream(monomials).map(monomial -> cube[place(monomial)]).toArray();
  }

  private void differences(long[] c, int start, int step, int n, long[] reciprocals) {
    for (int order = 1; order <= n; order++) {
      for (int at = start + n * step; at >= start + order * step; at -= step) {
        c[at] = zp.mul(zp.sub(c[at], c[at - step]), reciprocals[order - 1]);
      }
    }
  }

  private void multiplyOut(long[] c, int start, int step, int n, long origin) {
    for (int node = n - 1; node >= 0; node--) {
      long minus = zp.neg(zp.add(origin, node));
      for (int at = start + node * step; at < start + n * step; at += step) {
        c[at] = zp.mulAdd(c[at + step], minus, c[at]);
      }
    }
  }

  private int place(long monomial) {
    int place = 0;
    for (int axis = 2; axis >= 0; axis--) {
      place = place * (degree + 1) + Monomials.exponent(monomial, axis);
    }
    return place;
  }
}
