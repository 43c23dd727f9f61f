package org.regulus.internal.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.regulus.internal.approximate.Bezier;
import org.regulus.internal.approximate.Vec;
import org.regulus.schema.Rails;

/** Samples the segments that join two rails. */
public final class RailSegments {
  private static final int SEGMENTS = 240;

  private RailSegments() {}

  /** Segments close together and in order, with one at every knot. */
  public static List<Segment> of(Rails rails) {
    int degree = rails.getDegree();
    double[] knots = rails.getKnots().stream().mapToDouble(knot -> knot).toArray();
    double[][] first = homogeneous(rails.getFirst(), rails.getFirstWeights());
    double[][] second = homogeneous(rails.getSecond(), rails.getSecondWeights());
    int cuts = Math.max(2, SEGMENTS / (int) (Arrays.stream(knots).distinct().count() - 1));
    List<Segment> segments = new ArrayList<>();
    for (int span = degree; span < first.length; span++) {
      if (knots[span] < knots[span + 1]) {
        Bezier a = Bezier.ofSpan(degree, knots, first, span, knots[span], knots[span + 1]);
        Bezier b = Bezier.ofSpan(degree, knots, second, span, knots[span], knots[span + 1]);
        for (int i = segments.isEmpty() ? 0 : 1; i <= cuts; i++) {
          segments.add(new Segment(a.at((double) i / cuts), b.at((double) i / cuts)));
        }
      }
    }
    return segments;
  }

  private static double[][] homogeneous(List<List<Double>> points, @Nullable List<Double> weights) {
    double[][] control = new double[points.size()][];
    for (int i = 0; i < control.length; i++) {
      List<Double> p = points.get(i);
      control[i] =
          new Vec(p.get(0), p.get(1), p.get(2)).weighted(weights == null ? 1 : weights.get(i));
    }
    return control;
  }
}
