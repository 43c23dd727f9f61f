package org.regulus.internal.algebra;

import java.util.Arrays;

/** Linear algebra modulo a prime, on arrays of rows. */
public final class ZpMatrix {
  private ZpMatrix() {}

  /**
   * Brings the rows to reduced echelon form in place.
   *
   * @return the pivot column of each row that is not zero
   */
  public static int[] echelon(Zp zp, long[][] rows) {
    int columns = rows.length == 0 ? 0 : rows[0].length;
    int[] pivots = new int[Math.min(rows.length, columns)];
    int rank = 0;
    for (int column = 0; column < columns && rank < rows.length; column++) {
      int found = rank;
      while (found < rows.length && rows[found][column] == 0) {
        found++;
      }
      if (found == rows.length) {
        continue;
      }
      long[] pivot = rows[found];
      rows[found] = rows[rank];
      rows[rank] = pivot;
      long inverse = zp.inv(pivot[column]);
      for (int k = column; k < columns; k++) {
        pivot[k] = zp.mul(pivot[k], inverse);
      }
      for (int i = rank + 1; i < rows.length; i++) {
        eliminate(zp, rows[i], pivot, column);
      }
      pivots[rank++] = column;
    }
    for (int r = rank - 1; r > 0; r--) {
      for (int i = 0; i < r; i++) {
        eliminate(zp, rows[i], rows[r], pivots[r]);
      }
    }
    return Arrays.copyOf(pivots, rank);
  }

  private static void eliminate(Zp zp, long[] row, long[] pivot, int column) {
    long factor = zp.neg(row[column]);
    for (int k = column; k < row.length && factor != 0; k++) {
      if (pivot[k] != 0) {
        row[k] = zp.mulAdd(factor, pivot[k], row[k]);
      }
    }
  }

  public static int rank(Zp zp, long[][] rows) {
    return echelon(zp, copy(rows)).length;
  }

  /**
   * The basis of the vectors that the rows annihilate in which each vector ends in a 1, at a column
   * where the others have 0. It depends on the kernel alone, so it can be lifted.
   */
  public static long[][] kernel(Zp zp, long[][] matrix, int columns) {
    long[][] rows = copy(matrix);
    int[] pivots = echelon(zp, rows);
    long[][] kernel = new long[columns - pivots.length][columns];
    int passed = 0;
    for (int column = 0; column < columns; column++) {
      if (passed < pivots.length && pivots[passed] == column) {
        passed++;
        continue;
      }
      long[] vector = kernel[column - passed];
      vector[column] = 1;
      for (int r = 0; r < passed; r++) {
        vector[pivots[r]] = zp.neg(rows[r][column]);
      }
    }
    return kernel;
  }

  /** The inverse; throws {@link Unlucky} if there is none. */
  public static long[][] inverse(Zp zp, long[][] matrix) {
    int n = matrix.length;
    long[][] rows = new long[n][];
    for (int i = 0; i < n; i++) {
      rows[i] = Arrays.copyOf(matrix[i], 2 * n);
      rows[i][n + i] = 1;
    }
    Unlucky.unless(echelon(zp, rows)[n - 1] == n - 1, "a singular matrix");
    Arrays.setAll(rows, i -> Arrays.copyOfRange(rows[i], n, 2 * n));
    return rows;
  }

  public static long[] apply(Zp zp, long[][] matrix, long[] vector) {
    long[] image = new long[matrix.length];
    for (int i = 0; i < image.length; i++) {
      image[i] = zp.dot(matrix[i], vector);
    }
    return image;
  }

  public static long[][] transpose(long[][] matrix) {
    long[][] transposed = new long[matrix[0].length][matrix.length];
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < transposed.length; j++) {
        transposed[j][i] = matrix[i][j];
      }
    }
    return transposed;
  }

  /** The multiple of a vector whose first entry other than zero is 1. */
  public static long[] normalized(Zp zp, long[] vector) {
    int first = 0;
    while (first < vector.length - 1 && vector[first] == 0) {
      first++;
    }
    return Arrays.copyOf(ZpPoly.scale(zp, vector, zp.inv(vector[first])), vector.length);
  }

  /** The rows one after another, each padded to {@code width}. */
  public static long[] flatten(long[][] rows, int width) {
    long[] flat = new long[rows.length * width];
    for (int i = 0; i < rows.length; i++) {
      System.arraycopy(rows[i], 0, flat, i * width, rows[i].length);
    }
    return flat;
  }

  private static long[][] copy(long[][] rows) {
    long[][] copy = new long[rows.length][];
    Arrays.setAll(copy, i -> rows[i].clone());
    return copy;
  }
}
