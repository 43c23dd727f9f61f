package org.regulus.worker.cad;

import java.util.List;
import org.regulus.internal.approximate.Bezier;
import org.regulus.internal.approximate.Vec;

/** Analytic and swept surfaces as exact rational B-splines. Normals point as in STEP: outwards. */
final class Shapes {
  private Shapes() {}

  static Net plane(Frame frame) {
    Curve edge = Curve.segment(frame.at(-1, -1, 0), frame.at(1, -1, 0));
    return extrusion(edge, frame.y().times(2)).ofEndlessSurface();
  }

  /** The cone with this radius at the origin, over a length of its diameter; or a cylinder. */
  static Net cone(Frame frame, double radius, double halfAngle) {
    if (radius < 0 || (radius == 0 && halfAngle == 0)) {
      throw BadEntity.damaged("a cylinder or cone has the radius " + radius);
    }
    // The side runs away from the apex.
    double length =
        Math.copySign(halfAngle == 0 ? 2 * radius : extent(frame, 2 * radius), Math.tan(halfAngle));
    Vec far = frame.at(radius + length * Math.sin(halfAngle), 0, length * Math.cos(halfAngle));
    Curve side = Curve.segment(frame.at(radius, 0, 0), far);
    return revolution(length > 0 ? side : side.reversed(), frame, 0, 0).ofEndlessSurface();
  }

  /** A length for a part of an endless surface: as wished, unless rounding would swallow that. */
  static double extent(Frame frame, double wished) {
    return wished > 1e-6 * (1 + frame.origin().norm()) ? wished : 1;
  }

  static Net sphere(Frame frame, double radius) {
    return revolution(meridian(frame, 0, radius, -Math.PI / 2, Math.PI / 2), frame, 0, 0);
  }

  static Net torus(Frame frame, double major, double minor) {
    return revolution(meridian(frame, major, minor, 0, 0), frame, 0, 0);
  }

  private static Curve meridian(Frame frame, double out, double radius, double from, double to) {
    if (!(radius > 0)) {
      throw BadEntity.damaged("a sphere or torus has the radius " + radius);
    }
    return Curve.ellipse(
        frame.at(out, 0, 0), frame.x().times(radius), frame.z().times(radius), from, to);
  }

  /** The curve, along u, moved by a vector, along v. */
  static Net extrusion(Curve curve, Vec along) {
    double[][][] points =
        curve.points().stream()
            .map(p -> new double[][] {p, Vec.affine(p).plus(along).weighted(p[3])})
            .toArray(double[][][]::new);
    return new Net(curve.degree(), 1, curve.knots(), Bezier.knots(1, 1), points);
  }

  /** The curve, along v, turned about the frame's z axis, along u; all round for equal angles. */
  static Net revolution(Curve curve, Frame frame, double from, double to) {
    Curve circle = Curve.ellipse(Vec.ZERO, Vec.X, Vec.Y, from, to);
    List<double[]> turns = circle.points();
    List<double[]> profile = curve.points();
    double[][][] points = new double[turns.size()][profile.size()][];
    for (int j = 0; j < profile.size(); j++) {
      Vec point = Vec.affine(profile.get(j));
      Vec arm = point.minus(frame.origin()).across(frame.z());
      for (int i = 0; i < turns.size(); i++) {
        Vec turn = Vec.affine(turns.get(i));
        Vec turned = point.plus(turn.x() - 1, arm).plus(turn.y(), frame.z().cross(arm));
        points[i][j] = turned.weighted(turns.get(i)[3] * profile.get(j)[3]);
      }
    }
    return new Net(2, curve.degree(), circle.knots(), curve.knots(), points);
  }
}
