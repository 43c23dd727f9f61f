package org.regulus.internal.forms;

import java.util.ArrayList;
import java.util.List;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.RationalFunction;
import org.regulus.internal.algebra.Univariate;
import org.regulus.internal.surface.PluckerCurve;

/** The curve to which the lines of a tangent developable are tangent. */
public final class EdgeOfRegression {
  private EdgeOfRegression() {}

  /** x, y and z in s: the point at which the line at s touches it. */
  public static List<RationalFunction> of(PluckerCurve lines, Draws draws) {
    // A line and its velocity, itself a line, meet in that point. A plane through the velocity cuts
    // it out, unless that plane holds the line too; and not all four such planes can.
    PluckerCurve planes =
        new PluckerCurve(
            PluckerCurve.dual(lines.minors().stream().map(Univariate::derivative).toList()));
    for (int k = 0; k < 4; k++) {
      List<Polynomial> point = cut(lines, planes.meet(k));
      Polynomial w = point.get(PluckerCurve.W);
      if (!w.isZero()) {
        return point.subList(0, 3).stream().map(c -> Quotients.lowest(c, w, draws)).toList();
      }
    }
    throw new IllegalArgumentException("the lines are not the tangents of a twisted curve");
  }

  private static List<Polynomial> cut(PluckerCurve lines, List<Univariate> plane) {
    List<Polynomial> point = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      Univariate sum = Univariate.ZERO;
      for (int j = 0; j < 4; j++) {
        sum = sum.add(lines.minor(i, j).multiply(plane.get(j)));
      }
      point.add(Polynomial.of(sum, 0));
    }
    return point;
  }
}
