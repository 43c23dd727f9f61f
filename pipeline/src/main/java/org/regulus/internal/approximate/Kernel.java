package org.regulus.internal.approximate;

import java.util.List;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;

/** The vectors that a matrix shrinks most, by its singular value decomposition. */
final class Kernel {
  private final SingularValueDecomposition decomposition;
  private final int columns;

  /** Of at least one row. */
  Kernel(List<double[]> rows) {
    columns = rows.get(0).length;
    // The library leaves out the right singular vectors of a wide matrix that we want.
    double[][] square = new double[Math.max(columns, rows.size())][];
    for (int i = 0; i < square.length; i++) {
      square[i] = i < rows.size() ? rows.get(i) : new double[columns];
    }
    decomposition = new SingularValueDecomposition(new Array2DRowRealMatrix(square, false));
  }

  /** The dot product, over the length of the first. */
  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** A right singular vector, counted from 0 for the one of the least singular value. */
  double[] vector(int index) {
    return decomposition.getV().getColumn(columns - 1 - index);
  }

  /** The singular value of {@link #vector}, as a share of the greatest. */
  double value(int index) {
    double[] values = decomposition.getSingularValues();
    return values[columns - 1 - index] / values[0];
  }

  /** The left singular vectors as columns, from that of the greatest singular value. */
  double[][] image() {
    return decomposition.getU().getData();
  }
}
