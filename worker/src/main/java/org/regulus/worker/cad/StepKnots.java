package org.regulus.worker.cad;

import java.util.Arrays;

/** The knots of a STEP B-spline of any flavour. */
final class StepKnots {
  private StepKnots() {}

  static int degree(StepEntity spline, StepEntity.Value value) {
    double degree = value.real();
    if (degree < 1 || degree > Curve.MAX_DEGREE || degree != Math.rint(degree)) {
      throw spline.damaged("has a degree that is not from 1 to " + Curve.MAX_DEGREE);
    }
    return (int) degree;
  }

  /** The knots that the type implies; {@code noun} is CURVE or SURFACE. */
  static double[] implied(StepEntity spline, String noun, int degree, int points) {
    double[] knots = new double[points + degree + 1];
    if (spline.is("UNIFORM_" + noun)) {
      Arrays.setAll(knots, i -> i - degree);
    } else if (spline.is("QUASI_UNIFORM_" + noun)) {
      Arrays.setAll(knots, i -> Math.max(0, Math.min(i, points) - degree));
    } else if (spline.is("BEZIER_" + noun) && (points - 1) % degree == 0) {
      Arrays.setAll(knots, i -> Math.floorDiv(Math.max(0, Math.min(i, points) - 1), degree));
    } else {
      throw spline.damaged("has no knots that fit its control points");
    }
    return knots;
  }

  /** The listed knots, each as often as its multiplicity. */
  static double[] listed(
      StepEntity spline, StepEntity.Value multiplicities, StepEntity.Value values, int count) {
    double[] times = multiplicities.reals();
    if (times.length != values.items().size()
        || Arrays.stream(times).anyMatch(time -> time < 0 || time != Math.rint(time))
        || Arrays.stream(times).sum() != count) {
      throw spline.damaged("needs " + count + " knots for its degree and control points");
    }
    double[] knots = new double[count];
    for (int i = 0, filled = 0; i < times.length; filled += (int) times[i++]) {
      Arrays.fill(knots, filled, filled + (int) times[i], values.get(i).real());
    }
    return knots;
  }
}
