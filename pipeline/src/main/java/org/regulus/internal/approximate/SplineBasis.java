package org.regulus.internal.approximate;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * The B-splines of one parameter, on a part of their range.
 *
 * @param knots in ascending order, each as often as its multiplicity
 */
public record SplineBasis(int degree, double[] knots, Interval range) {
  /** The span that holds a parameter: never an empty one, and never one beyond the range. */
  int span(double at) {
    int low = degree;
    int high = knots.length - degree - 1;
    boolean last = at >= range.high();
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (last ? knots[middle] < range.high() : knots[middle] <= at) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The ends of the range and the distinct knots between them. */
  double[] breaks() {
    DoubleStream inside = Arrays.stream(knots).filter(k -> k > range.low() && k < range.high());
    return DoubleStream.concat(DoubleStream.of(range.low(), range.high()), inside)
        .sorted()
        .distinct()
        .toArray();
  }

  /** The values of the splines that live on a span, then their derivatives (Cox and de Boor). */
  double[] evaluate(int span, double at) {
    double[] values = new double[2 * degree + 2];
    values[0] = 1;
    for (int level = 1; level <= degree; level++) {
      double carried = 0;
      for (int i = 0; i < level; i++) {
        double left = knots[span + i + 1 - level];
        double right = knots[span + i + 1];
        double scaled = values[i] / (right - left);
        values[i] = carried + (right - at) * scaled;
        carried = (at - left) * scaled;
        if (level == degree) {
          values[degree + 1 + i] -= degree * scaled;
          values[degree + 2 + i] += degree * scaled;
        }
      }
      values[level] = carried;
    }
    return values;
  }
}
