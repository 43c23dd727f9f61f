package org.regulus.internal.approximate;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.hipparchus.util.FastMath;

/** The vectors that a matrix shrinks most, by its singular value decomposition. */
final class SingularVectors {
  private static final int ITERATIONS = 10;

  private final SingularValueDecomposition decomposition;
  private final int columns;

  /** Of at least one row. */
  SingularVectors(List<double[]> rows) {
    columns = rows.get(0).length;
    decomposition = new SingularValueDecomposition(tall(rows));
  }

  /** The library leaves out the right singular vectors of a wide matrix that we want. */
  private static RealMatrix tall(List<double[]> rows) {
    int columns = rows.get(0).length;
    double[][] square = new double[Math.max(columns, rows.size())][];
    Arrays.setAll(square, i -> i < rows.size() ? rows.get(i) : new double[columns]);
    return new Array2DRowRealMatrix(square, false);
  }

  /**
   * The right singular vector of the least singular value alone, by inverse iteration, at a
   * fraction of the cost of them all. Where the least values are close it is a mixture of their
   * vectors.
   */
  static double[] least(List<double[]> rows) {
    int last = rows.get(0).length - 1;
    RealMatrix upper =
        new Array2DRowRealMatrix(
            Arrays.copyOf(new QRDecomposition(tall(rows)).getR().getData(), last + 1), false);
    double floor = Math.max(Math.ulp(upper.getFrobeniusNorm()), 1e-100);
    RealVector vector = new ArrayRealVector(last + 1);
    for (int i = 0; i <= last; i++) {
      upper.setEntry(i, i, Math.abs(upper.getEntry(i, i)) < floor ? floor : upper.getEntry(i, i));
      vector.setEntry(i, FastMath.sin(1.0 + i * i));
    }
    RealMatrix lower = upper.transpose();
    for (int round = 0; round < ITERATIONS; round++) {
      MatrixUtils.solveLowerTriangularSystem(lower, vector);
      vector.mapDivideToSelf(vector.getLInfNorm());
      MatrixUtils.solveUpperTriangularSystem(upper, vector);
      vector.mapDivideToSelf(vector.getLInfNorm());
    }
    // Many small pivots in a row can overflow.
    return vector.isNaN() ? new SingularVectors(rows).vector(0) : vector.unitVector().toArray();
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
