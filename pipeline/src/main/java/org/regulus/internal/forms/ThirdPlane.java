package org.regulus.internal.forms;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.Univariate;
import org.regulus.internal.algebra.Unlucky;
import org.regulus.internal.algebra.field.UnivariateGcd;
import org.regulus.internal.surface.PluckerCurve;
import org.regulus.internal.surface.RationalMap;
import org.regulus.internal.surface.ReducedForm;

/**
 * The plane r, linear in t, that completes a mu-basis: the outer product of p, q and r is a
 * constant times the parametrization, written without a common factor.
 */
public final class ThirdPlane {
  private ThirdPlane() {}

  /** Four polynomials in s and t, numbered 0 and 1. */
  public static List<Polynomial> of(ReducedForm form, MinimalBasis planes, Draws draws) {
    // The plane "axis = t w" cuts out the point, times a factor that vanishes where the line is
    // "axis = w = 0". There p and q span that plane, so the factor can be divided out.
    Univariate factor = UnivariateGcd.of(form.polynomials(), draws);
    List<Univariate> level = divided(planes, form.axis(), PluckerCurve.W, factor);
    List<Univariate> far = divided(planes, PluckerCurve.W, form.axis(), factor);
    List<Polynomial> plane = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      plane.add(
          Polynomial.of(level.get(i), 0)
              .subtract(Polynomial.of(far.get(i), 0).multiply(Polynomial.variable(1))));
    }
    return RationalMap.primitive(plane);
  }

  /** The coordinate plane i, less a combination of p and q, over the factor. */
  private static List<Univariate> divided(MinimalBasis planes, int i, int j, Univariate factor) {
    List<Univariate> plane = new ArrayList<>(Collections.nCopies(4, Univariate.ZERO));
    plane.set(i, Univariate.ONE);
    if (factor.degree() == 0) {
      return plane;
    }
    List<Univariate> p = planes.first();
    List<Univariate> q = planes.second();
    Univariate inverse =
        p.get(i).multiply(q.get(j)).subtract(p.get(j).multiply(q.get(i))).inverseModulo(factor);
    Univariate ofP = inverse.multiply(q.get(j)).remainder(factor);
    Univariate ofQ = inverse.multiply(p.get(j)).remainder(factor);
    for (int k = 0; k < 4; k++) {
      Univariate.Division division =
          plane.get(k).subtract(ofP.multiply(p.get(k))).add(ofQ.multiply(q.get(k))).divide(factor);
      Unlucky.unless(division.remainder().isZero(), "a third plane that failed its check");
      plane.set(k, division.quotient());
    }
    return plane;
  }
}
