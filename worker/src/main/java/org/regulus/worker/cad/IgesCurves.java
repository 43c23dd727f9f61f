package org.regulus.worker.cad;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.regulus.internal.approximate.Bezier;
import org.regulus.internal.approximate.Vec;

/** The curves that IGES surfaces are swept from. */
final class IgesCurves {
  private IgesCurves() {}

  static Curve read(IgesEntity entity) {
    return curve(entity, 0);
  }

  private static Curve curve(IgesEntity entity, int depth) {
    if (depth > SurfaceSource.MAX_DEPTH) {
      throw entity.damaged("is defined through itself");
    }
    Curve curve =
        switch (entity.type()) {
          case 100 -> circle(entity);
          case 102 -> composite(entity, depth);
          case 104 -> conic(entity);
          case 106 -> polyline(entity);
          case 110 -> Curve.segment(entity.vector(1), entity.vector(4));
          case 112 -> cubics(entity);
          case 116 -> Curve.segment(entity.vector(1), entity.vector(1));
          case 126 -> spline(entity);
          case 142 -> curve(entity.target(4), depth + 1);
          default -> throw BadEntity.unsupported("a surface swept from IGES type " + entity.type());
        };
    return curve.mapped(entity.transform());
  }

  private static Vec planar(IgesEntity entity, int place, double z) {
    return new Vec(entity.real(place), entity.real(place + 1), z);
  }

  private static Curve circle(IgesEntity entity) {
    double z = entity.real(1);
    Vec centre = planar(entity, 2, z);
    Vec a = planar(entity, 4, z).minus(centre);
    Vec b = Vec.Z.cross(a);
    Vec end = planar(entity, 6, z).minus(centre);
    return Curve.ellipse(centre, a, b, 0, Math.atan2(end.dot(b), end.dot(a)));
  }

  private static Curve composite(IgesEntity entity, int depth) {
    return Curve.chain(
        IntStream.range(0, entity.count(1))
            .mapToObj(i -> entity.target(2 + i))
            .filter(part -> part.type() != 116 && part.type() != 132)
            .map(part -> curve(part, depth + 1)));
  }

  /** An arc of a x^2 + b x y + c y^2 + d x + e y + f = 0. */
  private static Curve conic(IgesEntity entity) {
    double[] k = entity.reals(1, 6);
    double z = entity.real(7);
    Vec from = planar(entity, 8, z);
    Vec to = planar(entity, 10, z);
    UnaryOperator<Vec> gradient =
        p ->
            new Vec(
                2 * k[0] * p.x() + k[1] * p.y() + k[3], k[1] * p.x() + 2 * k[2] * p.y() + k[4], 0);
    ToDoubleFunction<Vec> value =
        p -> (gradient.apply(p).dot(p) + k[3] * p.x() + k[4] * p.y()) / 2 + k[5];
    double determinant = 4 * k[0] * k[2] - k[1] * k[1];
    if (determinant > 0 && entity.form() != 3) {
      Vec centre =
          new Vec(
              (k[1] * k[4] - 2 * k[2] * k[3]) / determinant,
              (k[1] * k[3] - 2 * k[0] * k[4]) / determinant,
              z);
      // The semi-diameter conjugate to the start's is parallel to the tangent there.
      Vec a = from.minus(centre);
      Vec b = Vec.Z.cross(gradient.apply(from)).times(Math.signum(k[0]) / Math.sqrt(determinant));
      Vec end = to.minus(centre);
      return Curve.ellipse(centre, a, b, 0, Math.atan2(a.cross(end).z(), end.cross(b).z()));
    }
    Vec tangent = Vec.Z.cross(gradient.apply(from));
    Vec normal = gradient.apply(to);
    Vec corner = from.plus(to.minus(from).dot(normal) / tangent.dot(normal), tangent);
    double middle = value.applyAsDouble(from.plus(to).times(0.5));
    return Curve.conic(from, corner, Math.sqrt(-middle / value.applyAsDouble(corner)), to);
  }

  private static Curve polyline(IgesEntity entity) {
    double layout = entity.real(1);
    List<Vec> points = new ArrayList<>();
    for (int i = 0; i < entity.count(2); i++) {
      points.add(
          layout == 1
              ? planar(entity, 4 + 2 * i, entity.real(3))
              : entity.vector(3 + (layout == 2 ? 3 : 6) * i));
    }
    return Curve.polyline(points);
  }

  private static Curve cubics(IgesEntity entity) {
    int count = entity.count(4);
    List<Curve.Arc> arcs = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double[] k = entity.reals(6 + count + 12 * i, 12);
      Vec[] powers = new Vec[4];
      Arrays.setAll(powers, j -> new Vec(k[j], k[4 + j], k[8 + j]));
      double span = entity.real(6 + i) - entity.real(5 + i);
      arcs.add(new Curve.Arc(Bezier.of(bernstein(powers, span)), span, false));
    }
    return new Curve(arcs);
  }

  /** The Bézier points of a cubic on [0, span], from its coefficients in rising powers. */
  static Vec[] bernstein(Vec[] powers, double span) {
    Vec a = powers[0];
    Vec b = powers[1].times(span);
    Vec c = powers[2].times(span * span);
    Vec d = powers[3].times(span * span * span);
    return new Vec[] {
      a, a.plus(1.0 / 3, b), a.plus(2.0 / 3, b).plus(1.0 / 3, c), a.plus(b).plus(c).plus(d)
    };
  }

  private static Curve spline(IgesEntity entity) {
    int count = entity.count(1) + 1;
    int degree = entity.count(2);
    double[] knots = entity.reals(7, count + degree + 1);
    int weights = 7 + knots.length;
    double[][] points = new double[count][];
    Arrays.setAll(
        points, i -> entity.vector(weights + count + 3 * i).weighted(entity.real(weights + i)));
    double[] range = entity.reals(weights + 4 * count, 2);
    return Curve.spline(degree, knots, points, range[0], range[1]);
  }
}
