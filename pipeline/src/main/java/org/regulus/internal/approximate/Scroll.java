package org.regulus.internal.approximate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;

/** The lines through two moving points, each four polynomials with the constant term first. */
record Scroll(double[][] a, double[][] b) implements MovingLine {
  private static final int ROUNDS = 30;

  /** A point to which a scroll is fitted, and the angle of the line that should pass through it. */
  record Target(Vec point, double angle) {}

  /** A scroll with its targets. */
  record Fit(Scroll scroll, List<Target> targets) {
    /** The root of the mean square of the targets' distances, or infinity. */
    double error() {
      double sum = 0;
      for (Target target : targets) {
        Vec offset = scroll.offset(target.point, target.angle);
        sum += offset.dot(offset);
      }
      return Double.isNaN(sum) ? Double.POSITIVE_INFINITY : Math.sqrt(sum / targets.size());
    }
  }

  @Override
  public Line line(double angle) {
    double[] p = MovingLine.values(a, angle);
    double[] q = MovingLine.values(b, angle);
    Vec direction = Vec.of(q).times(p[3]).plus(-q[3], Vec.of(p));
    Vec moment = Vec.of(p).cross(Vec.of(q));
    return new Line(direction.cross(moment).times(1 / direction.dot(direction)), direction.unit());
  }

  /** Gives each target the nearest line about its angle. */
  Fit fit(List<Target> targets) {
    return new Fit(
        this,
        targets.stream().map(t -> new Target(t.point, nearest(t.point, t.angle, 0))).toList());
  }

  /** Levenberg-Marquardt steps on the distances, until their error is {@code enough} or stalls. */
  static Fit polish(Fit start, double enough) {
    Fit fit = start;
    double error = fit.error();
    double damping = error;
    int slow = 0;
    for (int round = 0; round < ROUNDS && error > enough && slow < 4; round++) {
      Fit next = fit.scroll.step(fit.targets, damping).fit(fit.targets);
      double after = next.error();
      slow = after < 0.85 * error ? 0 : slow + 1;
      damping = Math.max(1e-12, after < error ? damping / 4 : damping * 8);
      if (after < error) {
        fit = next;
        error = after;
      }
    }
    return fit;
  }

  private Scroll step(List<Target> targets, double damping) {
    int first = 4 * a[0].length;
    int unknowns = first + 4 * b[0].length;
    List<double[]> rows = new ArrayList<>();
    double[] right = new double[targets.size() + unknowns];
    for (Target target : targets) {
      Vec offset = offset(target.point, target.angle);
      Vec normal = line(target.angle).direction().cross(rate(target.point, target.angle)).unit();
      Vec foot = target.point.minus(offset);
      double[] plane = {normal.x(), normal.y(), normal.z(), -normal.dot(foot)};
      double[] shares = shares(foot, target.angle);
      double[] ofA = MovingLine.powers(target.angle, a[0].length - 1);
      double[] ofB = MovingLine.powers(target.angle, b[0].length - 1);
      double[] row = new double[unknowns];
      for (int j = 0; j < unknowns; j++) {
        row[j] =
            j < first
                ? shares[0] * plane[j / ofA.length] * ofA[j % ofA.length]
                : shares[1] * plane[(j - first) / ofB.length] * ofB[(j - first) % ofB.length];
      }
      right[rows.size()] = normal.dot(offset);
      rows.add(row);
    }
    for (int j = 0; j < unknowns; j++) {
      double[] row = new double[unknowns];
      row[j] = damping;
      rows.add(row);
    }
    double[] change =
        new QRDecomposition(MatrixUtils.createRealMatrix(rows.toArray(double[][]::new)), -1)
            .getSolver()
            .solve(new ArrayRealVector(right, false))
            .toArray();
    return new Scroll(moved(a, change, 0), moved(b, change, first));
  }

  /** The weights with which the two moving points add up to a point of their line. */
  private double[] shares(Vec point, double angle) {
    double[] p = MovingLine.values(a, angle);
    double[] q = MovingLine.values(b, angle);
    double[] x = point.weighted(1);
    double pp = SingularVectors.dot(p, p);
    double pq = SingularVectors.dot(p, q);
    double qq = SingularVectors.dot(q, q);
    double px = SingularVectors.dot(p, x);
    double qx = SingularVectors.dot(q, x);
    double determinant = pp * qq - pq * pq;
    return new double[] {(qq * px - pq * qx) / determinant, (pp * qx - pq * px) / determinant};
  }

  private static double[][] moved(double[][] point, double[] change, int from) {
    int length = point[0].length;
    double[] flat = new double[4 * length];
    Arrays.setAll(flat, j -> point[j / length][j % length] + change[from + j]);
    return ApproximateMuBasis.split(flat, 4);
  }

  /** The image under x to centre + unit x. */
  Scroll placed(Vec centre, double unit) {
    return new Scroll(placed(a, centre, unit), placed(b, centre, unit));
  }

  private static double[][] placed(double[][] point, Vec centre, double unit) {
    double[][] placed = new double[4][point[3].length];
    for (int i = 0; i < point[3].length; i++) {
      for (int c = 0; c < 3; c++) {
        placed[c][i] = unit * point[c][i] + centre.get(c) * point[3][i];
      }
      placed[3][i] = point[3][i];
    }
    return placed;
  }

  /** The Plücker coordinate of two of the coordinates x, y, z, w. */
  double[] minor(int i, int j) {
    double[] minor = new double[a[0].length + b[0].length - 1];
    for (int k = 0; k < a[0].length; k++) {
      for (int l = 0; l < b[0].length; l++) {
        minor[k + l] += a[i][k] * b[j][l] - a[j][k] * b[i][l];
      }
    }
    return minor;
  }

  /** The scroll of two degrees that best follows lines with known angles, by linear algebra. */
  static Scroll through(List<Line> lines, double[] angles, int lower, int higher) {
    double[][] a = directrix(lines, angles, lower, List.of());
    return new Scroll(a, directrix(lines, angles, higher, List.<double[][]>of(a)));
  }

  /** The moving point that best follows the lines, apart from multiples of others. */
  private static double[][] directrix(
      List<Line> lines, double[] angles, int degree, List<double[][]> others) {
    List<double[]> rows = ApproximateMuBasis.multiples(others, degree);
    for (int i = 0; i < angles.length; i++) {
      if (!Double.isNaN(angles[i])) {
        double[] powers = MovingLine.powers(angles[i], degree);
        for (double[] plane : lines.get(i).planes()) {
          double[] row = new double[4 * (degree + 1)];
          Arrays.setAll(row, j -> plane[j / (degree + 1)] * powers[j % (degree + 1)]);
          rows.add(row);
        }
      }
    }
    return ApproximateMuBasis.split(SingularVectors.least(rows), 4);
  }
}
