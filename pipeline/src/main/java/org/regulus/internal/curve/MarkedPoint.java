package org.regulus.internal.curve;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.regulus.internal.algebra.Unlucky;
import org.regulus.internal.algebra.Zp;
import org.regulus.internal.algebra.ZpMatrix;
import org.regulus.internal.algebra.ZpPoly;

/**
 * A point that can be told from all others at every prime, and so is rational: the only root of its
 * multiplicity of one form, or of the Jacobian of two. Polynomial curves and curves with a
 * one-parameter symmetry have one, and those are the curves on which covariants are poor.
 */
record MarkedPoint(int first, int second, int multiplicity) {
  /** The marked point of the highest multiplicity, if there is any. */
  static Optional<MarkedPoint> find(CurveImage curve) {
    Optional<MarkedPoint> best = Optional.empty();
    int highest = 0;
    for (int i = curve.forms().length - 1; i >= 0; i--) {
      for (int j = curve.forms().length - 1; j >= i; j--) {
        List<long[]> parts = parts(curve, i, j);
        for (int m = parts.size(); m > highest; m--) {
          if (parts.get(m - 1).length == 2) {
            highest = m;
            best = Optional.of(new MarkedPoint(i, j, m));
          }
        }
      }
    }
    return best;
  }

  private static List<long[]> parts(CurveImage curve, int i, int j) {
    Zp zp = curve.zp();
    long[] a = curve.forms()[i];
    long[] b = curve.forms()[j];
    long[] form =
        i == j
            ? ZpPoly.trim(a)
            : ZpPoly.sub(
                zp,
                ZpPoly.mul(zp, a, ZpPoly.derivative(zp, b)),
                ZpPoly.mul(zp, b, ZpPoly.derivative(zp, a)));
    return form.length < 2 ? List.of() : ZpPoly.squarefreeParts(zp, form);
  }

  long root(CurveImage curve) {
    List<long[]> parts = parts(curve, first, second);
    Unlucky.unless(
        parts.size() >= multiplicity && parts.get(multiplicity - 1).length == 2,
        "a prime that blurs a marked point");
    return curve.zp().neg(parts.get(multiplicity - 1)[0]);
  }

  /**
   * The curve in its one parameter that has this point at infinity, no second term in a certain
   * form, and a certain product of coefficients equal to 1.
   */
  CurveImage normalForm(CurveImage curve) {
    Zp zp = curve.zp();
    CurveImage moved = curve.inParameter(new long[] {1}, new long[] {zp.neg(root(curve)), 1});
    long[] centred = ZpPoly.monic(zp, toCentre(moved));
    int n = ZpPoly.degree(centred);
    moved = moved.inParameter(new long[] {zp.div(centred[n - 1], n), 1}, new long[] {1});
    return moved.inParameter(new long[] {0, 1}, new long[] {unitOfLength(moved)});
  }

  /**
   * A form whose first two terms do not depend on the parameter's origin: the lowest in the span to
   * which nothing of the next lower degree can be added, or else one of the curve's own.
   */
  private static long[] toCentre(CurveImage curve) {
    int width = curve.degree() + 1;
    long[][] equations = ZpMatrix.kernel(curve.zp(), curve.forms(), width);
    int previous = -1;
    for (long[] form : ZpMatrix.kernel(curve.zp(), equations, width)) {
      if (ZpPoly.degree(form) > previous + 1) {
        return form;
      }
      previous++;
    }
    return Arrays.stream(curve.forms())
        .filter(form -> ZpPoly.degree(form) > 0)
        .min(Comparator.comparingInt(ZpPoly::degree))
        .orElseThrow();
  }

  /**
   * A quantity that scales as the parameter does. The ratio of two coefficients scales by the
   * difference of their exponents, and as the parameter is proper these differences are coprime.
   */
  private static long unitOfLength(CurveImage curve) {
    Zp zp = curve.zp();
    long[] sizes = new long[curve.degree() + 1];
    for (long[] form : curve.forms()) {
      for (int k = 0; k < form.length; k++) {
        sizes[k] = form[k] == 0 ? sizes[k] : form[k];
      }
    }
    int weight = 0;
    long unit = 1;
    for (int gap = 1; gap < sizes.length && weight != 1; gap++) {
      for (int k = 0; k + gap < sizes.length && weight != 1; k++) {
        if (sizes[k] != 0 && sizes[k + gap] != 0 && (weight == 0 || gap % weight != 0)) {
          long other = zp.div(sizes[k], sizes[k + gap]);
          for (int otherWeight = gap; otherWeight > 0; ) {
            long rest = zp.div(unit, zp.pow(other, weight / otherWeight));
            int restWeight = weight % otherWeight;
            unit = other;
            weight = otherWeight;
            other = rest;
            otherWeight = restWeight;
          }
        }
      }
    }
    Unlucky.unless(weight == 1, "an improper parameter");
    return unit;
  }
}
