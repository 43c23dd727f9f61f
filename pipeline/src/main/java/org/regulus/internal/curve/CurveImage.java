package org.regulus.internal.curve;

import java.util.Arrays;
import org.regulus.internal.algebra.Reduction;
import org.regulus.internal.algebra.Unlucky;
import org.regulus.internal.algebra.Zp;
import org.regulus.internal.algebra.ZpMatrix;
import org.regulus.internal.algebra.ZpPoly;

/**
 * A rational curve modulo a prime: binary forms of one degree, known up to a common factor and a
 * change of parameter that differs from prime to prime.
 *
 * @param forms each has exactly degree + 1 coefficients
 */
public record CurveImage(Reduction reduction, long[][] forms) {
  /** Pads forms to their degree; throws {@link Unlucky} if one exceeds it. */
  public static CurveImage of(Reduction reduction, int degree, long[][] forms) {
    long[][] padded = new long[forms.length][];
    for (int i = 0; i < forms.length; i++) {
      Unlucky.unless(ZpPoly.degree(forms[i]) <= degree, "a curve of the wrong degree");
      padded[i] = Arrays.copyOf(forms[i], degree + 1);
    }
    return new CurveImage(reduction, padded);
  }

  public Zp zp() {
    return reduction.zp();
  }

  public int degree() {
    return forms[0].length - 1;
  }

  /** The curve's point at one value of the parameter. */
  public long[] at(long s) {
    return ZpMatrix.apply(zp(), forms, zp().powers(s, degree() + 1));
  }

  /** The same curve in the parameter top(s) / bottom(s), for linear top and bottom. */
  public CurveImage inParameter(long[] top, long[] bottom) {
    Zp zp = zp();
    long[] a = Arrays.copyOf(top, 2);
    long[] b = Arrays.copyOf(bottom, 2);
    Unlucky.unless(zp.cross(a[0], b[1], a[1], b[0]) != 0, "a constant parameter");
    long[] numerator = {a[0], zp.neg(b[0])};
    long[] denominator = {zp.neg(a[1]), b[1]};
    int d = degree();
    long[][] numerators = new long[d + 1][];
    long[][] denominators = new long[d + 1][];
    numerators[0] = new long[] {1};
    denominators[0] = new long[] {1};
    for (int i = 1; i <= d; i++) {
      numerators[i] = ZpPoly.mulLow(zp, numerators[i - 1], numerator, i + 1);
      denominators[i] = ZpPoly.mulLow(zp, denominators[i - 1], denominator, i + 1);
    }
    long[][] monomials = new long[d + 1][];
    Arrays.setAll(monomials, i -> ZpPoly.mulLow(zp, numerators[i], denominators[d - i], d + 1));
    long[][] matrix = ZpMatrix.transpose(monomials);
    long[][] changed = new long[forms.length][];
    Arrays.setAll(changed, i -> ZpMatrix.apply(zp, matrix, forms[i]));
    return new CurveImage(reduction, changed);
  }

  /** The coefficients, scaled so that they can be lifted. */
  public long[] normalized() {
    return ZpMatrix.normalized(zp(), ZpMatrix.flatten(forms, degree() + 1));
  }

  /** The parameters at which the curve passes through a point, as a monic polynomial. */
  public long[] preimage(long[] point) {
    Zp zp = zp();
    int pivot = ZpPoly.degree(point);
    Unlucky.unless(pivot >= 0, "a base point of a curve");
    long[] common = {};
    for (int i = 0; i < forms.length; i++) {
      if (i != pivot) {
        long[] minor = new long[degree() + 1];
        for (int k = 0; k < minor.length; k++) {
          minor[k] = zp.cross(forms[i][k], point[pivot], forms[pivot][k], point[i]);
        }
        common = ZpPoly.gcd(zp, common, minor);
        if (common.length == 2) {
          break;
        }
      }
    }
    return common;
  }
}
