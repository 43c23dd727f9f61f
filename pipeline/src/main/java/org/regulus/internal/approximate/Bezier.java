package org.regulus.internal.approximate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.util.CombinatoricsUtils;
import org.hipparchus.util.FastMath;

/**
 * A rational Bézier curve on [0, 1].
 *
 * @param control homogeneous control points (wx, wy, wz, w), never changed
 */
public record Bezier(double[][] control) {
  /** The polynomial curve with these control points. */
  public static Bezier of(Vec... points) {
    double[][] control = new double[points.length][];
    for (int i = 0; i < points.length; i++) {
      control[i] = points[i].weighted(1);
    }
    return new Bezier(control);
  }

  /** The Chebyshev-Lobatto nodes, at which {@link #interpolate} is exact. */
  static double node(int index, int degree) {
    return index == degree ? 1 : (1 - FastMath.cos(Math.PI * index / degree)) / 2;
  }

  /** The polynomial curve that meets a function on [0, 1] at both ends and at the nodes. */
  public static Bezier interpolate(int degree, DoubleFunction<Vec> function) {
    Vec[] values = new Vec[degree + 1];
    for (int i = 0; i <= degree; i++) {
      values[i] = function.apply(node(i, degree));
    }
    return through(values);
  }

  /** The polynomial curve with these values at the nodes. */
  static Bezier through(Vec[] values) {
    int degree = values.length - 1;
    double[][] basis = new double[degree + 1][degree + 1];
    double[][] right = new double[degree + 1][];
    for (int i = 0; i <= degree; i++) {
      double s = node(i, degree);
      for (int j = 0; j <= degree; j++) {
        double binomial = CombinatoricsUtils.binomialCoefficientDouble(degree, j);
        basis[i][j] = binomial * FastMath.pow(s, j) * FastMath.pow(1 - s, degree - j);
      }
      right[i] = values[i].minus(values[0]).weighted(1);
    }
    double[][] solved =
        new LUDecomposition(new Array2DRowRealMatrix(basis, false))
            .getSolver()
            .solve(new Array2DRowRealMatrix(right, false))
            .getData();
    Vec[] points = values.clone();
    for (int i = 1; i < degree; i++) {
      points[i] = Vec.of(solved[i]).plus(values[0]);
    }
    return of(points);
  }

  /**
   * The part from {@code from} to {@code to} of the B-spline span that starts at knot {@code span}.
   */
  public static Bezier ofSpan(
      int degree, double[] knots, double[][] points, int span, double from, double to) {
    double[][] control = new double[degree + 1][];
    for (int k = 0; k <= degree; k++) {
      // De Boor's scheme gives the blossom at (to, ..., to, from, ..., from).
      double[][] row = new double[degree + 1][];
      for (int j = 0; j <= degree; j++) {
        row[j] = points[span - degree + j];
      }
      for (int level = 1; level <= degree; level++) {
        for (int j = degree; j >= level; j--) {
          double low = knots[span - degree + j];
          double share = ((level <= k ? to : from) - low) / (knots[span + 1 + j - level] - low);
          row[j] = mix(row[j - 1], row[j], share);
        }
      }
      control[k] = row[degree];
    }
    return new Bezier(control);
  }

  /** The control points of the B-spline that runs through pieces of one degree, end to end. */
  public static List<double[]> join(List<Bezier> pieces) {
    List<double[]> points = new ArrayList<>();
    points.add(pieces.get(0).control[0]);
    for (Bezier piece : pieces) {
      double scale = points.get(points.size() - 1)[3] / piece.control[0][3];
      for (int i = 1; i <= piece.degree(); i++) {
        points.add(piece.point(i).weighted(piece.control[i][3] * scale));
      }
    }
    return points;
  }

  /** The knots that go with {@link #join}: piece i lies on [i, i + 1]. */
  public static List<Double> knots(int degree, int pieces) {
    List<Double> knots = new ArrayList<>();
    for (int i = 0; i <= pieces; i++) {
      knots.addAll(Collections.nCopies(i == 0 || i == pieces ? degree + 1 : degree, (double) i));
    }
    return knots;
  }

  public int degree() {
    return control.length - 1;
  }

  public Vec point(int index) {
    return Vec.affine(control[index]);
  }

  public Vec at(double s) {
    return Vec.affine(homogeneous(s, 0, degree()));
  }

  public Vec velocity(double s) {
    double[] a = homogeneous(s, 0, degree() - 1);
    double[] b = homogeneous(s, 1, degree() - 1);
    double weight = a[3] + s * (b[3] - a[3]);
    return Vec.affine(b).minus(Vec.affine(a)).times(degree() * a[3] * b[3] / (weight * weight));
  }

  /** The same curve with more control points. */
  public Bezier elevated(int degree) {
    if (degree <= degree()) {
      return this;
    }
    int count = control.length;
    double[][] more = new double[count + 1][];
    more[0] = control[0];
    more[count] = control[count - 1];
    for (int i = 1; i < count; i++) {
      more[i] = mix(control[i], control[i - 1], (double) i / count);
    }
    return new Bezier(more).elevated(degree);
  }

  Bezier reversed() {
    double[][] reversed = control.clone();
    Collections.reverse(Arrays.asList(reversed));
    return new Bezier(reversed);
  }

  /** Horner's scheme in the Bernstein basis, on the control points from {@code first} on. */
  private double[] homogeneous(double s, int first, int degree) {
    double[] sum = control[first].clone();
    double factor = 1;
    for (int i = 1; i <= degree; i++) {
      factor *= s * (degree - i + 1) / i;
      for (int c = 0; c < 4; c++) {
        sum[c] = sum[c] * (1 - s) + factor * control[first + i][c];
      }
    }
    return sum;
  }

  private static double[] mix(double[] a, double[] b, double share) {
    double[] mixed = new double[4];
    for (int c = 0; c < 4; c++) {
      mixed[c] = (1 - share) * a[c] + share * b[c];
    }
    return mixed;
  }
}
