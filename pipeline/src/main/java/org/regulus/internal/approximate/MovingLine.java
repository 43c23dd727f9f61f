package org.regulus.internal.approximate;

import org.hipparchus.util.FastMath;

/** A rational family of lines. Its parameter is the tangent of an angle, and so may be infinite. */
interface MovingLine {
  Line line(double angle);

  /** The monomials of a degree in the cosine and the sine of an angle. */
  static double[] powers(double angle, int degree) {
    double[] powers = new double[degree + 1];
    powers[0] = 1;
    double sin = FastMath.sin(angle);
    double cos = FastMath.cos(angle);
    for (int i = 1; i <= degree; i++) {
      powers[i] = powers[i - 1] * sin;
      for (int j = 0; j < i; j++) {
        powers[j] *= cos;
      }
    }
    return powers;
  }

  /** The values at an angle of polynomials of one length, made homogeneous. */
  static double[] values(double[][] polynomials, double angle) {
    double[] powers = powers(angle, polynomials[0].length - 1);
    double[] values = new double[polynomials.length];
    for (int k = 0; k < values.length; k++) {
      values[k] = SingularVectors.dot(polynomials[k], powers);
    }
    return values;
  }

  /** The shortest way from a line to a point. */
  default Vec offset(Vec point, double angle) {
    Line line = line(angle);
    return point.minus(line.point()).across(line.direction());
  }

  /** The derivative of {@link #offset} by the angle. */
  default Vec rate(Vec point, double angle) {
    return offset(point, angle + 1e-7).minus(offset(point, angle - 1e-7)).times(0.5e7);
  }

  /** Gauss-Newton steps to the angle of the nearest line, or of one within {@code enough}. */
  default double nearest(Vec point, double from, double enough) {
    double angle = from;
    Vec offset = offset(point, angle);
    for (int round = 0; round < 30 && offset.norm() > enough; round++) {
      Vec rate = rate(point, angle);
      double step = Math.max(-0.1, Math.min(0.1, -offset.dot(rate) / rate.dot(rate)));
      double before = offset.norm();
      for (int cut = 0; cut < 4 && offset.norm() == before; cut++, step /= 4) {
        Vec next = offset(point, angle + step);
        if (next.norm() < before) {
          offset = next;
          angle += step;
        }
      }
      if (!(offset.norm() < 0.999 * before)) {
        break;
      }
    }
    return angle;
  }
}
