package org.regulus.internal.surface;

import java.util.ArrayList;
import java.util.List;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Monomials;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.Reduction;
import org.regulus.internal.algebra.Zp;
import org.regulus.internal.algebra.ZpBivariate;

/**
 * General projective coordinates modulo a prime, reached by six shears of (x, y, z, w). Three make
 * z = 0 a general plane, two make w = 0 a general line in it, and one makes (0, 1, 0, 0) a general
 * point of that line. A shear costs d^4 / 24 products, far less than a full substitution.
 */
public record Shears(Zp zp, long[] amounts) {
  private static final int Z = 2;

  /** Shear i adds a multiple of coordinate {@code AXES[i][1]} to coordinate {@code AXES[i][0]}. */
  private static final int[][] AXES = {
    {2, 0, 1, 3}, {2, 1, 0, 3}, {2, 3, 0, 1}, {3, 0, 2, 1}, {3, 1, 2, 0}, {0, 1, 2, 3}
  };

  static Shears draw(Zp zp, Draws draws) {
    return new Shears(zp, draws.residues(zp, AXES.length));
  }

  /** A point of the new coordinates in the old. */
  long[] back(long[] point) {
    long[] old = point.clone();
    for (int i = AXES.length - 1; i >= 0; i--) {
      old[AXES[i][0]] = zp.mulAdd(amounts[i], old[AXES[i][1]], old[AXES[i][0]]);
    }
    return old;
  }

  /** The new z of a point given in the old coordinates. */
  long height(long[] old) {
    return zp.sub(old[Z], zp.dot(amounts, new long[] {old[0], old[1], old[3]}));
  }

  /** The coefficients of 1, z, z^2, z^3 in the equation in the new coordinates. */
  List<ZpBivariate> layers(Polynomial equation, Reduction reduction) {
    int d = equation.degree();
    int[] strides = {1, d + 1, (d + 1) * (d + 1), 0};
    long[] dense = new long[strides[Z] * (d + 1)];
    for (int term = 0; term < equation.size(); term++) {
      int at = 0;
      for (int axis = 0; axis < 3; axis++) {
        at += strides[axis] * Monomials.exponent(equation.monomial(term), axis);
      }
      dense[at] = reduction.of(equation.coefficient(term));
    }
    for (int i = 0; i < AXES.length; i++) {
      shear(dense, d, strides, AXES[i], amounts[i]);
    }
    List<ZpBivariate> layers = new ArrayList<>();
    for (int k = 0; k <= 3; k++) {
      long[][] rows = new long[Math.max(0, d - k + 1)][];
      for (int j = 0; j < rows.length; j++) {
        rows[j] = new long[rows.length - j];
        System.arraycopy(dense, k * strides[Z] + j * strides[1], rows[j], 0, rows[j].length);
      }
      layers.add(new ZpBivariate(zp, rows));
    }
    return layers;
  }

  /** For fixed powers of the last two axes, a shear is a Taylor shift of a binary form. */
  private void shear(long[] dense, int d, int[] strides, int[] axes, long amount) {
    int step = strides[axes[0]] - strides[axes[1]];
    int last = axes[2] == Z ? Math.min(3, d) : d;
    for (int e = 0; e <= last; e++) {
      for (int f = 0; e + f <= d; f++) {
        int n = d - e - f;
        int base = e * strides[axes[2]] + f * strides[axes[3]] + n * strides[axes[1]];
        int top = n;
        while (top > 0 && dense[base + top * step] == 0) {
          top--;
        }
        for (int done = 0; done < top; done++) {
          for (int k = top - 1; k >= done; k--) {
            int at = base + k * step;
            dense[at] = zp.mulAdd(dense[at + step], amount, dense[at]);
          }
        }
      }
    }
  }
}
