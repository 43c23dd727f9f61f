package org.regulus.internal.algebra.factor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.regulus.internal.algebra.Deadline;
import org.regulus.internal.algebra.Unlucky;
import org.regulus.internal.algebra.Zp;
import org.regulus.internal.algebra.ZpMatrix;
import org.regulus.internal.algebra.ZpPoly;

/**
 * The branches x(y) of a plane section at the points where a line meets it, modulo a prime. All are
 * computed at once, over the algebra of functions on those points: polynomials modulo u, the
 * surface's equation on the line.
 *
 * <p>The branches of one piece add up to a linear function of y. So a function w that is constant
 * on each piece satisfies trace(w c) = 0 for every Taylor coefficient c of order 2 or more. The
 * solutions' dimension is therefore at least the number of pieces, and for a general line and plane
 * no more.
 */
final class Branches {
  private final Zp zp;
  private final long[][] section;
  private final long[] u;
  private final int degree;
  private final long mark;

  /** The traces of 1, x, x^2, ... */
  private final long[] traces;

  /** Entry [j][k] is the coefficient of y^k in x(y)^j. */
  private final long[][][] powers;

  /** A basis of the solutions. */
  private final long[][] constants;

  /** Takes a surface of degree 2 or more. */
  Branches(LineExpansion surface, Deadline deadline) {
    zp = surface.zp();
    section = surface.onPlane();
    u = ZpPoly.monic(zp, section[0]);
    degree = surface.degree();
    mark = zp.of(surface.line().mark());
    traces = ZpPoly.divLow(zp, reversed(ZpPoly.derivative(zp, u)), reversed(u), 2 * degree);
    powers = new long[degree + 1][degree + 3][0];
    for (int j = 0; j <= degree; j++) {
      long[] monomial = new long[j + 1];
      monomial[j] = 1;
      powers[j][0] = ZpPoly.remainder(zp, monomial, u);
    }
    long[] inverseSlope = ZpPoly.inverseMod(zp, ZpPoly.derivative(zp, section[0]), u);
    advance(1, inverseSlope);
    // At a general point, an order that adds no condition is followed by none that does.
    List<long[]> conditions = new ArrayList<>();
    do {
      deadline.check();
      conditions.add(traceForm(advance(conditions.size() + 2, inverseSlope)));
    } while (ZpMatrix.rank(zp, conditions.toArray(long[][]::new)) == conditions.size());
    constants = ZpMatrix.kernel(zp, conditions.toArray(long[][]::new), degree);
  }

  /** An upper bound for the number of pieces. */
  int pieces() {
    return constants.length;
  }

  /**
   * A function w that tells the pieces apart and is the same for every prime: the mean of 1 / (x -
   * mark) on each. The result holds its minimal polynomial, then w u' modulo u, which is far
   * shorter than w.
   */
  long[] separator() {
    long[] pole = ZpPoly.inverseMod(zp, new long[] {zp.neg(mark), 1}, u);
    long[][] gram = new long[pieces()][];
    Arrays.setAll(gram, i -> ZpMatrix.apply(zp, constants, traceForm(constants[i])));
    long[] weights =
        ZpMatrix.apply(
            zp, ZpMatrix.inverse(zp, gram), ZpMatrix.apply(zp, constants, traceForm(pole)));
    long[] w = ZpPoly.combine(zp, weights, constants);
    long[][] wPowers = new long[pieces() + 1][];
    long[] power = {1};
    for (int k = 0; k <= pieces(); k++) {
      wPowers[k] = Arrays.copyOf(power, degree);
      power = ZpPoly.mulMod(zp, power, w, u);
    }
    long[][] relations = ZpMatrix.kernel(zp, ZpMatrix.transpose(wPowers), pieces() + 1);
    Unlucky.unless(relations.length == 1, "a function that does not tell the pieces apart");
    long[] numerator = ZpPoly.mulMod(zp, w, ZpPoly.derivative(zp, u), u);
    long[] both = Arrays.copyOf(relations[0], pieces() + 1 + degree);
    System.arraycopy(numerator, 0, both, pieces() + 1, numerator.length);
    return both;
  }

  /** The coefficient of y^k in x(y): taken for 0 at first, then set to cancel what is left. */
  private long[] advance(int k, long[] inverseSlope) {
    for (int j = 2; j <= degree; j++) {
      long[] sum = {};
      for (int i = 0; i < k; i++) {
        sum = ZpPoly.add(zp, sum, ZpPoly.mul(zp, powers[1][i], powers[j - 1][k - i]));
      }
      powers[j][k] = ZpPoly.remainder(zp, sum, u);
    }
    long[] left = {};
    for (int n = 0; n <= Math.min(k, degree); n++) {
      long[][] parts = new long[section[n].length][];
      int order = k - n;
      Arrays.setAll(parts, j -> powers[j][order]);
      left = ZpPoly.sub(zp, left, ZpPoly.combine(zp, section[n], parts));
    }
    long[] coefficient = ZpPoly.mulMod(zp, left, inverseSlope, u);
    long[] term = coefficient;
    for (int j = 1; j <= degree; j++) {
      powers[j][k] = ZpPoly.add(zp, powers[j][k], ZpPoly.scale(zp, term, j));
      term = ZpPoly.mulMod(zp, term, powers[1][0], u);
    }
    return coefficient;
  }

  /** The linear form that takes w to trace(w c). */
  private long[] traceForm(long[] c) {
    long[] form = new long[degree];
    Arrays.setAll(form, i -> zp.dot(c, 0, traces, i, 1, c.length));
    return form;
  }

  private static long[] reversed(long[] a) {
    long[] reversed = new long[a.length];
    Arrays.setAll(reversed, i -> a[a.length - 1 - i]);
    return reversed;
  }
}
