package org.regulus.internal.approximate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A rational B-spline surface.
 *
 * @param net homogeneous control points (wx, wy, wz, w) with w positive, the first index along u
 */
public record SplineChart(SplineBasis alongU, SplineBasis alongV, double[][][] net)
    implements Chart {
  @Override
  public Frame frame(double u, double v) {
    int p = alongU.degree();
    int q = alongV.degree();
    int spanU = alongU.span(alongU.range().at(u));
    int spanV = alongV.span(alongV.range().at(v));
    double[] a = alongU.evaluate(spanU, alongU.range().at(u));
    double[] b = alongV.evaluate(spanV, alongV.range().at(v));
    double[] sums = new double[12];
    for (int i = 0; i <= p; i++) {
      double[][] row = net[spanU - p + i];
      for (int c = 0; c < 4; c++) {
        double value = 0;
        double slope = 0;
        for (int j = 0; j <= q; j++) {
          value += b[j] * row[spanV - q + j][c];
          slope += b[q + 1 + j] * row[spanV - q + j][c];
        }
        sums[c] += a[i] * value;
        sums[4 + c] += a[p + 1 + i] * value;
        sums[8 + c] += a[i] * slope;
      }
    }
    Vec point = Vec.affine(sums);
    Vec du = new Vec(sums[4], sums[5], sums[6]).plus(-sums[7], point);
    Vec dv = new Vec(sums[8], sums[9], sums[10]).plus(-sums[11], point);
    return new Frame(
        point,
        significant(du.times(alongU.range().length() / sums[3]), point),
        significant(dv.times(alongV.range().length() / sums[3]), point));
  }

  /** Along a collapsed edge the derivative is rounding noise, whose direction means nothing. */
  private static Vec significant(Vec derivative, Vec point) {
    return derivative.dot(derivative) > 1e-27 * point.dot(point) ? derivative : Vec.ZERO;
  }

  @Override
  public double[] breaks(int parameter) {
    Interval range = basis(parameter).range();
    return Arrays.stream(basis(parameter).breaks())
        .map(knot -> (knot - range.low()) / range.length())
        .toArray();
  }

  @Override
  public int cells(int parameter) {
    int degree = basis(parameter).degree();
    return basis(parameter).breaks().length > 16 ? degree + 1 : 3 * degree + 1;
  }

  @Override
  public Optional<Sheet> edges(int parameter) {
    SplineBasis along = basis(parameter);
    Interval across = basis(1 - parameter).range();
    double[][] first = curve(parameter, across.low());
    double[][] second = curve(parameter, across.high());
    double[] breaks = along.breaks();
    List<Strip> strips = new ArrayList<>();
    for (int i = 1; i < breaks.length; i++) {
      int span = along.span(breaks[i - 1]);
      strips.add(
          new Strip(
              Bezier.ofSpan(along.degree(), along.knots(), first, span, breaks[i - 1], breaks[i]),
              Bezier.ofSpan(
                  along.degree(), along.knots(), second, span, breaks[i - 1], breaks[i])));
    }
    return Optional.of(new Sheet(strips));
  }

  /** The control points of the curve along a parameter on which the other is fixed. */
  private double[][] curve(int parameter, double fixed) {
    SplineBasis other = basis(1 - parameter);
    int span = other.span(fixed);
    double[] weights = other.evaluate(span, fixed);
    double[][] points = new double[parameter == 0 ? net.length : net[0].length][4];
    for (int i = 0; i < points.length; i++) {
      for (int k = 0; k <= other.degree(); k++) {
        int j = span - other.degree() + k;
        for (int c = 0; c < 4; c++) {
          points[i][c] += weights[k] * (parameter == 0 ? net[i][j] : net[j][i])[c];
        }
      }
    }
    return points;
  }

  private SplineBasis basis(int parameter) {
    return parameter == 0 ? alongU : alongV;
  }
}
