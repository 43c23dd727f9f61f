package org.regulus.internal.curve;

import java.util.Arrays;
import java.util.List;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Unlucky;
import org.regulus.internal.algebra.Zp;
import org.regulus.internal.algebra.ZpMatrix;
import org.regulus.internal.algebra.ZpPoly;

/**
 * The smooth model of an absolutely irreducible plane curve of degree 3 or more, modulo a prime:
 * its genus and, at genus 0, a proper parametrization.
 *
 * <p>The adjoints of degree d - 2 that meet the curve d - 3 times at a smooth point form a pencil
 * with one moving point, so its ratio is a parameter. All is done in power series at that point.
 */
public final class Normalization {
  private final Zp zp;
  private final int degree;
  private final PlaneCurve.Point origin;
  private final PlaneCurve curve;
  private final Singularities singularities;

  public Normalization(PlaneCurve curve, Draws draws) {
    this.zp = curve.zp();
    this.degree = curve.degree();
    this.origin = curve.smoothPoint(draws);
    this.curve = new PlaneCurve(curve.equation().translate(origin.x(), origin.y()));
    this.singularities = new Singularities(this.curve, draws);
  }

  public int genus() {
    return singularities.genus();
  }

  /** Polynomials X, Y, W of the curve's degree, with (X/W, Y/W) running through it once. */
  public long[][] parametrize(Draws draws) {
    Unlucky.unless(genus() == 0, "a prime at which the genus drops");
    int precision = 2 * degree + 2;
    long[][] yPowers = branch(precision + degree - 3);
    long[] parameter =
        singularities
            .monoidPoint()
            .map(point -> slopeFrom(point, yPowers[1], precision))
            .orElseGet(() -> adjointRatio(yPowers, precision, draws));
    parameter[0] = 0;
    long[][] powers = new long[precision][];
    powers[0] = new long[] {1};
    long[] unit = Arrays.copyOf(ZpPoly.scale(zp, parameter, zp.inv(parameter[1])), precision);
    for (int k = 1; k < precision; k++) {
      powers[k] = ZpPoly.mulLow(zp, powers[k - 1], unit, precision);
    }
    long[] modulus = new long[precision + 1];
    modulus[precision] = 1;
    long[][] x = ZpPoly.reconstruct(zp, inTermsOf(powers, new long[] {0, 1}), modulus, degree);
    long[] w = x[1];
    long[] y = ZpPoly.trim(ZpPoly.mulLow(zp, inTermsOf(powers, yPowers[1]), w, precision));
    Unlucky.unless(w.length == degree + 1 && y.length <= degree + 1, "a special pencil");
    return new long[][] {
      ZpPoly.add(zp, x[0], ZpPoly.scale(zp, w, origin.x())),
      ZpPoly.add(zp, y, ZpPoly.scale(zp, w, origin.y())),
      w
    };
  }

  /** The powers of the series y(x) through the origin. Each term of y needs only earlier ones. */
  private long[][] branch(int precision) {
    long[][] f = curve.equation().rows();
    long[][] powers = new long[degree + 1][precision];
    long[] y = powers[1];
    powers[0][0] = 1;
    long inverse = zp.neg(zp.inv(f[1][0]));
    for (int k = 1; k < precision; k++) {
      long residual = 0;
      for (int j = 0; j <= Math.min(degree, k); j++) {
        if (j > 1) {
          powers[j][k] = zp.dot(y, 1, powers[j - 1], k - 1, -1, k - j + 1);
        }
        int terms = Math.min(f[j].length, k + 1);
        residual = zp.add(residual, zp.dot(f[j], 0, powers[j], k, -1, terms));
      }
      y[k] = zp.mul(residual, inverse);
    }
    return powers;
  }

  private long[] slopeFrom(PlaneCurve.Point point, long[] y, int precision) {
    long[] rise = y.clone();
    rise[0] = zp.neg(point.y());
    return ZpPoly.divLow(zp, rise, new long[] {zp.neg(point.x()), 1}, precision);
  }

  private long[] adjointRatio(long[][] yPowers, int precision, Draws draws) {
    int contact = degree - 3;
    int unknowns = degree * (degree - 1) / 2;
    long[][] coefficients = new long[contact + precision][unknowns];
    int column = 0;
    for (int b = 0; b <= degree - 2; b++) {
      for (int a = 0; a + b <= degree - 2; a++, column++) {
        for (int k = a; k < coefficients.length; k++) {
          coefficients[k][column] = yPowers[b][k - a];
        }
      }
    }
    List<long[]> conditions = singularities.adjointConditions(draws);
    conditions.addAll(Arrays.asList(coefficients).subList(0, contact));
    long[][] pencil = ZpMatrix.kernel(zp, conditions.toArray(long[][]::new), unknowns);
    Unlucky.unless(pencil.length == 2, "dependent adjoint conditions");
    long[][] rest = Arrays.copyOfRange(coefficients, contact, coefficients.length);
    long[] general = ZpPoly.combine(zp, draws.residues(zp, 2), pencil);
    return ZpPoly.divLow(
        zp, ZpMatrix.apply(zp, rest, pencil[0]), ZpMatrix.apply(zp, rest, general), precision);
  }

  /** A series rewritten in a parameter x + ..., given that parameter's powers. */
  private long[] inTermsOf(long[][] powers, long[] series) {
    long[] rest = Arrays.copyOf(series, powers.length);
    for (int k = 1; k < rest.length; k++) {
      long minus = zp.neg(rest[k]);
      for (int i = k + 1; i < rest.length; i++) {
        rest[i] = zp.mulAdd(minus, powers[k][i], rest[i]);
      }
    }
    return rest;
  }
}
