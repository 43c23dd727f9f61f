package org.regulus.internal.stage.numerical;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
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

  /** Whether golden section about some mark finds a segment this near. */
  boolean isWithin(Vec point, double distance) {
    double[] all = marks.stream().mapToDouble(m -> point.fromSegment(m[0], m[1])).toArray();
    int nearest = IntStream.range(0, all.length).reduce(0, (i, j) -> all[j] < all[i] ? j : i);
    for (int k = 0; k < all.length; k++) {
      int i = (nearest + k) % all.length;
      double before = all[Math.max(0, i - 1)];
      double after = all[Math.min(all.length - 1, i + 1)];
      if (all[i] <= distance + 2 * Math.max(Math.abs(before - all[i]), Math.abs(after - all[i]))) {
        double low = (i - 1) * step;
        double high = (i + 1) * step;
        for (int round = 0; round < 70; round++) {
          double left = at(point, high - GOLDEN * (high - low));
          double right = at(point, low + GOLDEN * (high - low));
          if (Math.min(all[i], Math.min(left, right)) <= distance) {
            return true;
          }
          if (left < right) {
            high = low + GOLDEN * (high - low);
          } else {
            low = high - GOLDEN * (high - low);
          }
        }
      }
    }
    return false;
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
