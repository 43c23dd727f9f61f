package org.regulus.internal.stage.numerical;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.regulus.internal.approximate.Chart;
import org.regulus.internal.approximate.Interval;
import org.regulus.internal.approximate.OffsetChart;
import org.regulus.internal.approximate.SplineBasis;
import org.regulus.internal.approximate.SplineChart;
import org.regulus.schema.Patch;

/** Checks a B-spline patch and makes a chart of it. */
final class Patches {
  private static final int MOST_DEGREE = 64;

  private Patches() {}

  /** The ranges of a patch's parameters: those of its knots, narrowed to a domain. */
  static List<Interval> domain(Patch patch, @Nullable List<Interval> given) {
    List<List<List<Double>>> points = patch.getPoints();
    int columns = points.isEmpty() ? 0 : points.get(0).size();
    return List.of(
        range("U", patch.getDegreeU(), patch.getKnotsU(), points.size(), given, 0),
        range("V", patch.getDegreeV(), patch.getKnotsV(), columns, given, 1));
  }

  private static Interval range(
      String name,
      int degree,
      List<Double> knots,
      int count,
      @Nullable List<Interval> given,
      int index) {
    if (degree < 1 || degree > MOST_DEGREE || count <= degree) {
      throw Refusal.invalid(
          "the patch has degree%s %s and %s control points that way; the degree must be from 1 to %s, and below the number of points"
              .formatted(name, degree, count, MOST_DEGREE));
    }
    if (knots.size() != count + degree + 1) {
      throw Refusal.invalid(
          "the patch has %s knots%s where it needs %s; repeat each knot as often as its multiplicity"
              .formatted(knots.size(), name, count + degree + 1));
    }
    for (int i = 0; i < knots.size(); i++) {
      if (!Double.isFinite(knots.get(i)) || (i > 0 && knots.get(i) < knots.get(i - 1))) {
        throw Refusal.invalid(
            "knots%s[%s] of the patch is %s; knots must be finite and must not decrease"
                .formatted(name, i, knots.get(i)));
      }
    }
    Interval all = new Interval(knots.get(degree), knots.get(count));
    Interval wanted = given == null ? all : given.get(index);
    Interval range =
        new Interval(Math.max(all.low(), wanted.low()), Math.min(all.high(), wanted.high()));
    if (!(range.length() > 0)) {
      throw Refusal.invalid(
          "knots%s of the patch run from %s to %s, which leaves nothing of its domain; mend one of the two"
              .formatted(name, all.low(), all.high()));
    }
    return range;
  }

  /** The chart of a patch on a domain that {@link #domain} gave. */
  static Chart chart(Patch patch, List<Interval> domain) {
    Chart spline =
        new SplineChart(
            new SplineBasis(patch.getDegreeU(), array(patch.getKnotsU()), domain.get(0)),
            new SplineBasis(patch.getDegreeV(), array(patch.getKnotsV()), domain.get(1)),
            net(patch));
    if (!Double.isFinite(patch.getOffset())) {
      throw Refusal.invalid("the offset of the patch is not a finite number");
    }
    return patch.getOffset() == 0 ? spline : new OffsetChart(spline, patch.getOffset());
  }

  private static double[][][] net(Patch patch) {
    List<List<List<Double>>> points = patch.getPoints();
    List<List<Double>> weights = patch.getWeights();
    int columns = points.get(0).size();
    if (points.stream().anyMatch(row -> row.size() != columns)) {
      throw Refusal.invalid("the rows of the patch's points differ in length; give a full grid");
    }
    if (weights != null
        && (weights.size() != points.size()
            || weights.stream().anyMatch(row -> row.size() != columns))) {
      throw Refusal.invalid("the patch needs one weight for each control point, or no weights");
    }
    double[][][] net = new double[points.size()][columns][];
    for (int i = 0; i < net.length; i++) {
      for (int j = 0; j < columns; j++) {
        List<Double> point = points.get(i).get(j);
        double w = weights == null ? 1 : weights.get(i).get(j);
        if (point.size() != 3 || !point.stream().allMatch(Double::isFinite)) {
          throw Refusal.invalid(
              "points[%s][%s] of the patch must be three finite numbers".formatted(i, j));
        }
        if (!(w > 0 && Double.isFinite(w))) {
          throw Refusal.invalid(
              "weights[%s][%s] of the patch is %s; weights must be positive".formatted(i, j, w));
        }
        net[i][j] = new double[] {w * point.get(0), w * point.get(1), w * point.get(2), w};
      }
    }
    return net;
  }

  static double[] array(List<Double> numbers) {
    return numbers.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
