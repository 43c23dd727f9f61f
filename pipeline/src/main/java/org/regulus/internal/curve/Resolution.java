package org.regulus.internal.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.GaloisField;
import org.regulus.internal.algebra.Unlucky;
import org.regulus.internal.algebra.ZpMatrix;

/**
 * The singular points infinitely near to one point of a curve, found by blowing up. The point
 * stands for all its conjugates.
 *
 * <p>A germ is held by its homogeneous parts: {@code germ[n][j]} is the coefficient of x^(n-j) y^j.
 */
final class Resolution {
  private static final long[] ZERO = {};

  /** One blow-up: (x, y) = (u, u (slope + v)), or (u v, u) at a vertical tangent. */
  private record Step(int multiplicity, boolean vertical, long[] slope) {}

  private record NearPoint(List<Step> path, int multiplicity) {}

  private final GaloisField field;
  private final int conjugates;
  private final long[] x;
  private final long[] y;
  private final List<NearPoint> points = new ArrayList<>();

  /** The degree of an extension without which some tangent is missed; 1 if none is. */
  private int missing = 1;

  /**
   * Resolves the point over the root of the field's modulus.
   *
   * @param order that of the discriminant there, which bounds twice the point's delta
   */
  static Resolution of(PlaneCurve curve, GaloisField residues, int order, Draws draws) {
    Resolution resolution =
        new Resolution(curve, residues, residues.generator(), residues.degree(), order);
    while (resolution.missing > 1) {
      GaloisField larger =
          GaloisField.ofDegree(curve.zp(), resolution.field.degree() * resolution.missing, draws);
      long[] x = larger.roots(larger.include(residues.modulus())).roots().get(0);
      resolution = new Resolution(curve, larger, x, residues.degree(), order);
    }
    return resolution;
  }

  private Resolution(PlaneCurve curve, GaloisField field, long[] x, int conjugates, int order) {
    this.field = field;
    this.conjugates = conjugates;
    this.x = x;
    int d = curve.degree();
    long[][][] byPowerOfX = zeros(d);
    for (int j = 0; j <= d; j++) {
      long[][] row = field.translate(field.include(curve.equation().rows()[j]), x);
      for (int i = 0; i < row.length; i++) {
        byPowerOfX[d - i][j] = row[i];
      }
    }
    GaloisField.Roots above = field.repeatedRoots(byPowerOfX[d]);
    Unlucky.unless(above.roots().size() == 1 && above.missing() == 1, "two points on a vertical");
    this.y = above.roots().get(0);
    long[][][] germ = zeros(d);
    for (int i = 0; i <= d; i++) {
      long[][] column = field.translate(byPowerOfX[d - i], y);
      for (int j = 0; j < column.length; j++) {
        germ[i + j][j] = column[j];
      }
    }
    resolve(germ, List.of(), order);
    Unlucky.unless(!points.isEmpty(), "a vertical flex");
  }

  private void resolve(long[][][] germ, List<Step> path, int budget) {
    int m = 0;
    while (m < germ.length && Arrays.stream(germ[m]).allMatch(c -> c.length == 0)) {
      m++;
    }
    if (m < 2) {
      return;
    }
    Unlucky.unless(m < germ.length && m * (m - 1) <= budget, "a section with a repeated branch");
    points.add(new NearPoint(path, m));
    // A simple tangent belongs to a smooth branch, which one blow-up separates from the rest.
    GaloisField.Roots tangents = field.repeatedRoots(germ[m]);
    missing = Math.max(missing, tangents.missing());
    List<Step> steps = new ArrayList<>();
    for (long[] slope : tangents.roots()) {
      steps.add(new Step(m, false, slope));
    }
    if (germ[m][m].length == 0 && germ[m][m - 1].length == 0) {
      steps.add(new Step(m, true, ZERO));
    }
    int rest = budget - m * (m - 1);
    for (Step step : steps) {
      List<Step> longer = new ArrayList<>(path);
      longer.add(step);
      resolve(blowUp(germ, step, rest + 1), longer, rest);
    }
  }

  /** The strict transform up to an order, which must exceed the multiplicities still to come. */
  private long[][][] blowUp(long[][][] germ, Step step, int order) {
    int m = step.multiplicity();
    long[][][] blown = zeros(Math.min(order, 2 * (germ.length - 1) - m));
    for (int n = m; n < germ.length && n - m < blown.length; n++) {
      long[][] part = field.translate(germ[n], step.slope());
      for (int j = 0; j <= n && n - m + j < blown.length; j++) {
        blown[n - m + j][j] = part[step.vertical() ? n - j : j];
      }
    }
    return blown;
  }

  private static long[][][] zeros(int degree) {
    long[][][] germ = new long[degree + 1][][];
    for (int n = 0; n <= degree; n++) {
      germ[n] = new long[n + 1][];
      Arrays.fill(germ[n], ZERO);
    }
    return germ;
  }

  int multiplicity() {
    return points.get(0).multiplicity();
  }

  /** The point itself, which must have no conjugates. */
  PlaneCurve.Point position() {
    return new PlaneCurve.Point(x.length == 0 ? 0 : x[0], y.length == 0 ? 0 : y[0]);
  }

  /** What the point and its conjugates take from the genus, by Noether's formula. */
  int delta() {
    return conjugates
        * points.stream().mapToInt(p -> p.multiplicity() * (p.multiplicity() - 1) / 2).sum();
  }

  /**
   * The conditions that a curve has multiplicity m - 1 at each near point of multiplicity m. A form
   * of degree j is zero if it is on j + 1 lines, so they are read off along random lines there.
   */
  List<long[]> adjointConditions(int degree, Draws draws) {
    List<long[]> conditions = new ArrayList<>();
    for (NearPoint point : points) {
      for (int line = 0; line < point.multiplicity() - 1; line++) {
        draws.deadline().check();
        conditions.addAll(alongLine(point, line, degree, draws.residue(field.zp())));
      }
    }
    return conditions;
  }

  private List<long[]> alongLine(NearPoint point, int fromOrder, int degree, long slope) {
    Arc u = Arc.line(field, 1);
    Arc v = Arc.line(field, slope);
    int exceptional = 0;
    for (int i = point.path().size() - 1; i >= 0; i--) {
      Step step = point.path().get(i);
      exceptional += (step.multiplicity() - 1) * u.order();
      Arc product = u.times(v.plus(step.slope()), Integer.MAX_VALUE);
      v = step.vertical() ? u : product;
      u = step.vertical() ? product : u;
    }
    int precision = exceptional + point.multiplicity() - 1;
    List<Arc> xs = u.plus(x).powers(degree, precision);
    List<Arc> ys = v.plus(y).powers(degree, precision);
    List<long[]> conditions = new ArrayList<>();
    for (int order = exceptional + fromOrder; order < precision; order++) {
      List<long[]> values = new ArrayList<>();
      for (int b = 0; b <= degree; b++) {
        for (int a = 0; a + b <= degree; a++) {
          values.add(xs.get(a).productCoefficient(ys.get(b), order));
        }
      }
      conditions.addAll(Arrays.asList(ZpMatrix.transpose(values.toArray(long[][]::new))));
    }
    return conditions;
  }
}
