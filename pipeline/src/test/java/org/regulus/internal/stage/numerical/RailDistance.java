package org.regulus.internal.stage.numerical;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import org.regulus.internal.approximate.Vec;
import org.regulus.schema.Rails;

/** The distance to a family of segments by brute force, with none of the product's searches. */
final class RailDistance {
  private static final double GOLDEN = 0.6180339887498949;

  private final DoubleFunction<Vec[]> segment;
  private final double step;
  private final List<Vec[]> marks = new ArrayList<>();

  /** For the segments at parameters from 0 to {@code end}. */
  RailDistance(DoubleFunction<Vec[]> segment, double end, int count) {
    this.segment = s -> segment.apply(Math.max(0, Math.min(end, s)));
    this.step = end / count;
    for (int i = 0; i <= count; i++) {
      marks.add(this.segment.apply(i * step));
    }
  }

  static RailDistance of(Rails rails) {
    double end = rails.getKnots().get(rails.getKnots().size() - 1);
    return new RailDistance(
        s ->
            new Vec[] {
              deBoor(rails, rails.getFirst(), rails.getFirstWeights(), s),
              deBoor(rails, rails.getSecond(), rails.getSecondWeights(), s)
            },
        end,
        16 * (int) end + 16);
  }

  /** Whether golden section about some mark of some family finds a segment this near. */
  static boolean anyIsWithin(List<RailDistance> families, Vec point, double distance) {
    record Start(RailDistance family, int mark, double away) {}
    List<Start> starts = new ArrayList<>();
    for (RailDistance family : families) {
      double[] all =
          family.marks.stream().mapToDouble(m -> point.fromSegment(m[0], m[1])).toArray();
      for (int i = 0; i < all.length; i++) {
        double before = Math.abs(all[Math.max(0, i - 1)] - all[i]);
        double after = Math.abs(all[Math.min(all.length - 1, i + 1)] - all[i]);
        if (all[i] <= distance + 2 * Math.max(before, after)) {
          starts.add(new Start(family, i, all[i]));
        }
      }
    }
    starts.sort(Comparator.comparingDouble(Start::away));
    return starts.stream()
        .anyMatch(s -> s.away <= distance || s.family.descends(point, s.mark, distance));
  }

  boolean isWithin(Vec point, double distance) {
    return anyIsWithin(List.of(this), point, distance);
  }

  private boolean descends(Vec point, int mark, double distance) {
    double end = (mark - 1) * step;
    double other = (mark + 1) * step;
    double best = end + GOLDEN * (other - end);
    double least = at(point, best);
    for (int round = 0; round < 70 && !(least <= distance); round++) {
      double next = end + GOLDEN * (best - end);
      double there = at(point, next);
      if (there < least) {
        other = best;
        best = next;
        least = there;
      } else {
        end = other;
        other = next;
      }
    }
    return least <= distance;
  }

  private double at(Vec point, double s) {
    Vec[] ends = segment.apply(s);
    return point.fromSegment(ends[0], ends[1]);
  }

  private static Vec deBoor(
      Rails rails, List<List<Double>> points, List<Double> weights, double s) {
    int degree = rails.getDegree();
    List<Double> knots = rails.getKnots();
    int span = degree;
    while (span < points.size() - 1 && knots.get(span + 1) <= s) {
      span++;
    }
    double[][] row = new double[degree + 1][];
    for (int j = 0; j <= degree; j++) {
      int index = span - degree + j;
      row[j] =
          Vec.of(Patches.array(points.get(index)))
              .weighted(weights == null ? 1 : weights.get(index));
    }
    for (int level = 1; level <= degree; level++) {
      for (int j = degree; j >= level; j--) {
        double from = knots.get(span - degree + j);
        double share = (s - from) / (knots.get(span + 1 + j - level) - from);
        for (int c = 0; c < 4; c++) {
          row[j][c] = (1 - share) * row[j - 1][c] + share * row[j][c];
        }
      }
    }
    return Vec.affine(row[degree]);
  }
}
