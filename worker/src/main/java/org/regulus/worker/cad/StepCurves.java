package org.regulus.worker.cad;

import java.util.Arrays;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hipparchus.util.FastMath;
import org.regulus.internal.approximate.Vec;
import org.regulus.worker.cad.StepEntity.Value;

/** The curves that STEP surfaces are swept from. */
final class StepCurves {
  private static final Set<String> ON_SURFACES =
      Set.of("SURFACE_CURVE", "SEAM_CURVE", "INTERSECTION_CURVE", "BOUNDED_SURFACE_CURVE");

  private final double angleUnit;

  /** A curve before trimming: its natural range, its parts, and the parameter of a point. */
  private record Basis(
      double from, double to, double unit, Parts parts, ToDoubleFunction<Vec> locate) {}

  private interface Parts {
    Curve between(double from, double to);
  }

  StepCurves(double angleUnit) {
    this.angleUnit = angleUnit;
  }

  Curve curve(StepEntity curve, int depth) {
    if (depth > SurfaceSource.MAX_DEPTH) {
      throw curve.damaged("is defined through itself");
    }
    if (ON_SURFACES.contains(curve.type())) {
      return curve(curve.get(1).entity(), depth + 1);
    }
    if (curve.is("TRIMMED_CURVE")) {
      return trimmed(curve);
    }
    if (curve.is("COMPOSITE_CURVE")) {
      return Curve.chain(curve.get(1).items().stream().map(s -> segment(s.entity(), depth)));
    }
    Basis basis = basis(curve);
    return basis.parts.between(basis.from, basis.to);
  }

  private Curve segment(StepEntity segment, int depth) {
    Curve piece = curve(segment.get(2).entity(), depth + 1);
    return segment.get(1).word().equals(".F.") ? piece.reversed() : piece;
  }

  private Curve trimmed(StepEntity curve) {
    StepEntity whole = curve;
    for (int i = 0; whole.is("TRIMMED_CURVE") || ON_SURFACES.contains(whole.type()); i++) {
      if (i > SurfaceSource.MAX_DEPTH) {
        throw curve.damaged("is defined through itself");
      }
      whole = whole.get(1).entity();
    }
    Basis basis = basis(whole);
    boolean forwards = !curve.get(4).word().equals(".F.");
    double from = trim(basis, curve.get(forwards ? 2 : 3));
    double to = trim(basis, curve.get(forwards ? 3 : 2));
    Curve part;
    if (from < to || whole.is("CIRCLE") || whole.is("ELLIPSE")) {
      part = basis.parts.between(from, to);
    } else if (basis.parts.between(basis.from, basis.to).isClosed()) {
      part = throughSeam(basis, from, to);
    } else {
      part = basis.parts.between(to, from).reversed();
    }
    return forwards ? part : part.reversed();
  }

  /** The part of a closed curve from one parameter to its end, and from its start to another. */
  private static Curve throughSeam(Basis basis, double from, double to) {
    double sliver = 1e-9 * (basis.to - basis.from);
    return Curve.chain(
        Stream.of(new double[] {from, basis.to}, new double[] {basis.from, to})
            .filter(range -> range[1] - range[0] > sliver)
            .map(range -> basis.parts.between(range[0], range[1])));
  }

  private static double trim(Basis basis, Value choices) {
    for (Value choice : choices.items()) {
      if (!choice.isReference()) {
        return choice.real() * basis.unit;
      }
    }
    return basis.locate.applyAsDouble(choices.get(0).vector());
  }

  private Basis basis(StepEntity curve) {
    return switch (curve.type()) {
      case "LINE" -> {
        Vec start = curve.get(1).vector();
        Vec step = curve.get(2).vector();
        Parts parts = (from, to) -> Curve.segment(start.plus(from, step), start.plus(to, step));
        yield new Basis(0, 1, 1, parts, p -> p.minus(start).dot(step) / step.dot(step));
      }
      case "CIRCLE", "ELLIPSE", "HYPERBOLA", "PARABOLA" -> conic(curve);
      case "POLYLINE" -> {
        double[][] points = points(curve.get(1));
        double[] knots = new double[points.length + 2];
        Arrays.setAll(knots, i -> Math.max(0, Math.min(i, points.length) - 1));
        yield spline(curve, 1, knots, points);
      }
      default -> spline(curve);
    };
  }

  private Basis conic(StepEntity curve) {
    Frame frame = curve.get(1).frame();
    Vec centre = frame.origin();
    double first = curve.get(2).real();
    Vec a = frame.x().times(first);
    boolean single = curve.is("CIRCLE") || curve.is("PARABOLA");
    Vec b = frame.y().times(single ? first : curve.get(3).real());
    ToDoubleFunction<Vec> x = p -> p.minus(centre).dot(a) / a.dot(a);
    ToDoubleFunction<Vec> y = p -> p.minus(centre).dot(b) / b.dot(b);
    if (curve.is("PARABOLA")) {
      DoubleFunction<Vec> at = t -> centre.plus(t * t, a).plus(2 * t, b);
      Parts parts =
          (s, t) -> Curve.conic(at.apply(s), centre.plus(s * t, a).plus(s + t, b), 1, at.apply(t));
      return new Basis(-1, 1, 1, parts, p -> y.applyAsDouble(p) / 2);
    }
    if (curve.is("HYPERBOLA")) {
      DoubleFunction<Vec> arm = t -> a.times(Math.cosh(t)).plus(Math.sinh(t), b);
      Parts parts =
          (s, t) -> {
            double weight = Math.cosh((t - s) / 2);
            Vec corner = centre.plus(1 / weight, arm.apply((s + t) / 2));
            return Curve.conic(
                centre.plus(arm.apply(s)), corner, weight, centre.plus(arm.apply(t)));
          };
      return new Basis(-1, 1, 1, parts, p -> FastMath.asinh(y.applyAsDouble(p)));
    }
    return new Basis(
        0,
        0,
        angleUnit,
        (from, to) -> Curve.ellipse(centre, a, b, from, to),
        p -> Math.atan2(y.applyAsDouble(p), x.applyAsDouble(p)));
  }

  private static Basis spline(StepEntity curve) {
    if (!curve.type().matches(".*(B_SPLINE|UNIFORM|BEZIER)_CURVE.*")) {
      throw BadEntity.unsupported("a surface swept from " + Numbers.quote(curve.type()));
    }
    Value spline = curve.own("B_SPLINE_CURVE", 1);
    int degree = StepKnots.degree(curve, spline.get(0));
    double[][] points = points(spline.get(1));
    if (curve.is("RATIONAL_B_SPLINE_CURVE")) {
      weigh(points, curve.own("RATIONAL_B_SPLINE_CURVE", 6).get(0));
    }
    if (!curve.is("B_SPLINE_CURVE_WITH_KNOTS")) {
      return spline(
          curve, degree, StepKnots.implied(curve, "CURVE", degree, points.length), points);
    }
    Value own = curve.own("B_SPLINE_CURVE_WITH_KNOTS", 6);
    int count = points.length + degree + 1;
    return spline(curve, degree, StepKnots.listed(curve, own.get(0), own.get(1), count), points);
  }

  private static Basis spline(StepEntity curve, int degree, double[] knots, double[][] points) {
    if (points.length <= degree) {
      throw curve.damaged("has too few points");
    }
    Parts parts = (from, to) -> Curve.spline(degree, knots, points, from, to);
    double from = knots[degree];
    double to = knots[points.length];
    return new Basis(from, to, 1, parts, p -> from + nearest(parts.between(from, to), p));
  }

  /** How far along the curve's parameter its nearest point lies. */
  private static double nearest(Curve curve, Vec point) {
    double start = 0;
    double best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (Curve.Arc arc : curve.arcs()) {
      double s = 0.5;
      for (double step = 0.25; step > 1e-13; step *= 0.7) {
        double ahead = arc.shape().at(Math.min(1, s + step)).distance(point);
        double behind = arc.shape().at(Math.max(0, s - step)).distance(point);
        s = ahead < behind ? Math.min(1, s + step) : Math.max(0, s - step);
      }
      double distance = arc.shape().at(s).distance(point);
      if (distance < least) {
        least = distance;
        best = start + s * arc.span();
      }
      start += arc.span();
    }
    return best;
  }

  /** The points that a list refers to, each with weight 1. */
  static double[][] points(Value list) {
    return list.items().stream().map(p -> p.vector().weighted(1)).toArray(double[][]::new);
  }

  static void weigh(double[][] points, Value weights) {
    Arrays.setAll(points, i -> Vec.of(points[i]).weighted(weights.get(i).real()));
  }
}
