package org.regulus.worker.cad;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.regulus.internal.approximate.Vec;
import org.regulus.schema.Patch;
import org.regulus.schema.Row;

/** Reads files from text, and evaluates their patches by the definition of a B-spline. */
final class Samples {
  private Samples() {}

  static List<CadSurface> read(String text) {
    return read(text.getBytes(UTF_8));
  }

  static List<CadSurface> read(byte[] bytes) {
    List<CadSurface> surfaces = new ArrayList<>();
    CadFile.read(new ByteArrayInputStream(bytes), "models/part").forEachRemaining(surfaces::add);
    return surfaces;
  }

  static Row last(String text) {
    List<CadSurface> surfaces = read(text);
    return surfaces.get(surfaces.size() - 1).row();
  }

  /** The point at these shares of the two parameter ranges, offset included. */
  static Vec at(Row row, double s, double t) {
    assertThat(row.getFault()).isNull();
    Vec point = spline(row, s, t);
    Vec du = spline(row, s + 1e-7, t).minus(point);
    Vec dv = spline(row, s, t + 1e-7).minus(point);
    return point.plus(row.getPatch().getOffset(), du.cross(dv).unit());
  }

  static void assertLiesOn(Row row, ToDoubleFunction<Vec> equation) {
    for (double s = 0.03; s < 1; s += 0.13) {
      for (double t = 0.02; t < 1; t += 0.16) {
        assertThat(equation.applyAsDouble(at(row, s, t))).isCloseTo(0, within(1e-7));
      }
    }
  }

  static void assertPoint(Row row, double s, double t, double x, double y, double z) {
    Vec point = at(row, s, t);
    assertThat(point.distance(new Vec(x, y, z))).as("%s", point).isLessThan(1e-5);
  }

  static double radius(Vec point) {
    return Math.hypot(point.x(), point.y());
  }

  private static Vec spline(Row row, double s, double t) {
    Patch patch = row.getPatch();
    double u = parameter(row, 0, patch.getKnotsU(), patch.getDegreeU(), s);
    double v = parameter(row, 1, patch.getKnotsV(), patch.getDegreeV(), t);
    Vec sum = Vec.ZERO;
    double total = 0;
    for (int i = 0; i < patch.getPoints().size(); i++) {
      double along = basis(patch.getKnotsU(), i, patch.getDegreeU(), u);
      for (int j = 0; along != 0 && j < patch.getPoints().get(i).size(); j++) {
        double weight = along * basis(patch.getKnotsV(), j, patch.getDegreeV(), v);
        weight *= patch.getWeights() == null ? 1 : patch.getWeights().get(i).get(j);
        List<Double> point = patch.getPoints().get(i).get(j);
        sum = sum.plus(weight, new Vec(point.get(0), point.get(1), point.get(2)));
        total += weight;
      }
    }
    return sum.times(1 / total);
  }

  private static double parameter(Row row, int axis, List<Double> knots, int degree, double share) {
    List<Double> range =
        row.getDomain() != null
            ? row.getDomain().get(axis)
            : List.of(knots.get(degree), knots.get(knots.size() - degree - 1));
    return range.get(0) + Math.min(share, 1 - 1e-12) * (range.get(1) - range.get(0));
  }

  private static double basis(List<Double> knots, int i, int degree, double t) {
    if (t < knots.get(i) || t >= knots.get(i + degree + 1)) {
      return 0;
    }
    if (degree == 0) {
      return 1;
    }
    double left = basis(knots, i, degree - 1, t);
    double right = basis(knots, i + 1, degree - 1, t);
    double end = knots.get(i + degree + 1);
    return (left == 0 ? 0 : left * (t - knots.get(i)) / (knots.get(i + degree) - knots.get(i)))
        + (right == 0 ? 0 : right * (end - t) / (end - knots.get(i + 1)));
  }
}
