package org.regulus.worker.cad;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.regulus.internal.approximate.Bezier;
import org.regulus.internal.approximate.Vec;

/** A bounded curve as rational Bézier arcs, end to end. */
record Curve(List<Arc> arcs) {
  static final int MAX_DEGREE = 32;
  private static final int MAX_ARCS = 50_000;

  /**
   * One piece of a curve.
   *
   * @param span its length in the file's parameter
   * @param angular whether that parameter is the angle of an ellipse
   */
  record Arc(Bezier shape, double span, boolean angular) {
    /** The Bézier parameter at a share of the file's parameter. */
    double parameter(double share) {
      return angular ? (1 + Math.tan((share - 0.5) * span / 2) / Math.tan(span / 4)) / 2 : share;
    }
  }

  Curve {
    if (arcs.isEmpty()) {
      throw BadEntity.damaged("a curve has no length");
    }
    checkSize(arcs.size());
  }

  private static void checkSize(int arcs) {
    if (arcs > MAX_ARCS) {
      throw BadEntity.unsupported("a curve of more than " + MAX_ARCS + " pieces");
    }
  }

  static Curve polyline(List<Vec> points) {
    List<Arc> arcs = new ArrayList<>();
    for (int i = 1; i < points.size(); i++) {
      arcs.add(new Arc(Bezier.of(points.get(i - 1), points.get(i)), 1, false));
    }
    return new Curve(arcs);
  }

  static Curve segment(Vec from, Vec to) {
    return polyline(List.of(from, to));
  }

  /** The points centre + a cos t + b sin t, forwards from one angle to another; all, if equal. */
  static Curve ellipse(Vec centre, Vec a, Vec b, double from, double to) {
    double sweep = to - from - 2 * Math.PI * Math.floor((to - from) / (2 * Math.PI));
    if (!(sweep >= 1e-9 && sweep < 2 * Math.PI) || (to - from > 2 * Math.PI && sweep < 1e-4)) {
      sweep = 2 * Math.PI;
    }
    int count = (int) Math.ceil(sweep / (Math.PI / 2) - 1e-10);
    double half = sweep / count / 2;
    List<Arc> arcs = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double[][] control = new double[3][];
      for (int j = 0; j < 3; j++) {
        double angle = from + (2 * i + j) * half;
        double weight = j == 1 ? Math.cos(half) : 1;
        Vec point = centre.plus(Math.cos(angle) / weight, a).plus(Math.sin(angle) / weight, b);
        control[j] = point.weighted(weight);
      }
      arcs.add(new Arc(new Bezier(control), 2 * half, true));
    }
    return new Curve(arcs);
  }

  /** An arc of a conic, from its ends, the meeting of their tangents and that point's weight. */
  static Curve conic(Vec from, Vec corner, double weight, Vec to) {
    double[][] control = {from.weighted(1), corner.weighted(weight), to.weighted(1)};
    return new Curve(List.of(new Arc(new Bezier(control), 1, false)));
  }

  /** The part of a B-spline, with homogeneous control points, between two parameters. */
  static Curve spline(int degree, double[] knots, double[][] points, double from, double to) {
    if (degree < 1 || degree > MAX_DEGREE || knots.length != points.length + degree + 1) {
      throw BadEntity.damaged("the degree, knots and points of a B-spline curve do not agree");
    }
    List<Arc> arcs = new ArrayList<>();
    double sliver = 1e-12 * (knots[points.length] - knots[degree]);
    for (int span = degree; span < points.length; span++) {
      if (knots[span + 1] < knots[span]) {
        throw BadEntity.damaged("the knots of a B-spline curve decrease");
      }
      double low = Math.max(from, knots[span]);
      double high = Math.min(to, knots[span + 1]);
      if (high - low > sliver) {
        arcs.add(new Arc(Bezier.ofSpan(degree, knots, points, span, low, high), high - low, false));
      }
    }
    return new Curve(arcs);
  }

  /** The curves one after another. The stream is lazy, so that too long a chain stops early. */
  static Curve chain(Stream<Curve> curves) {
    List<Arc> arcs = new ArrayList<>();
    curves.forEachOrdered(
        curve -> {
          arcs.addAll(curve.arcs);
          checkSize(arcs.size());
        });
    return new Curve(arcs);
  }

  Curve reversed() {
    List<Arc> reversed = new ArrayList<>();
    for (Arc arc : arcs) {
      double[][] control = arc.shape.control().clone();
      Collections.reverse(Arrays.asList(control));
      reversed.add(new Arc(new Bezier(control), arc.span, arc.angular));
    }
    Collections.reverse(reversed);
    return new Curve(reversed);
  }

  Curve mapped(Frame frame) {
    List<Arc> mapped = new ArrayList<>();
    for (Arc arc : arcs) {
      double[][] control =
          Arrays.stream(arc.shape.control()).map(frame::apply).toArray(double[][]::new);
      mapped.add(new Arc(new Bezier(control), arc.span, arc.angular));
    }
    return new Curve(mapped);
  }

  Vec start() {
    return arcs.get(0).shape.point(0);
  }

  Vec end() {
    return arcs.get(arcs.size() - 1).shape.at(1);
  }

  int degree() {
    return arcs.stream().mapToInt(arc -> arc.shape.degree()).max().orElseThrow();
  }

  List<Double> knots() {
    return Bezier.knots(degree(), arcs.size());
  }

  /** The homogeneous control points that go with {@link #degree} and {@link #knots}. */
  List<double[]> points() {
    int degree = degree();
    return Bezier.join(arcs.stream().map(arc -> arc.shape.elevated(degree)).toList());
  }

  boolean isClosed() {
    return start().distance(end()) <= 1e-6 * reach();
  }

  /** How far the control points reach from the start. */
  double reach() {
    Vec start = start();
    return points().stream().mapToDouble(p -> Vec.affine(p).distance(start)).max().orElseThrow();
  }
}
