package org.regulus.internal.algebra.lattice;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Euclid;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Vectors;

/** Integer matrices as arrays of rows. No method changes its arguments; results may share rows. */
public final class IntegerMatrices {
  private IntegerMatrices() {}

  /** A matrix of rationals times their least common denominator. */
  public static BigInteger[][] cleared(List<? extends List<? extends Algebraic>> rows) {
    BigInteger common = Vectors.denominator(Matrices.entries(rows));
    BigInteger[][] result = new BigInteger[rows.size()][];
    for (int i = 0; i < result.length; i++) {
      result[i] = new BigInteger[rows.get(i).size()];
      for (int j = 0; j < result[i].length; j++) {
        Rational entry = (Rational) rows.get(i).get(j);
        result[i][j] = entry.numerator().multiply(divide(common, entry.denominator()));
      }
    }
    return result;
  }

  public static List<Algebraic> numbers(BigInteger[] vector) {
    List<Algebraic> numbers = new ArrayList<>(vector.length);
    for (BigInteger entry : vector) {
      numbers.add(Rational.of(entry));
    }
    return numbers;
  }

  public static List<List<Algebraic>> numbers(BigInteger[][] rows) {
    List<List<Algebraic>> numbers = new ArrayList<>(rows.length);
    for (BigInteger[] row : rows) {
      numbers.add(numbers(row));
    }
    return numbers;
  }

  /** A multiple of the identity. */
  public static BigInteger[][] scalar(int size, BigInteger value) {
    BigInteger[][] result = new BigInteger[size][size];
    for (int i = 0; i < size; i++) {
      Arrays.fill(result[i], ZERO);
      result[i][i] = value;
    }
    return result;
  }

  public static BigInteger dot(BigInteger[] a, BigInteger[] b) {
    BigInteger sum = ZERO;
    for (int i = 0; i < a.length; i++) {
      sum = sum.add(times(a[i], b[i]));
    }
    return sum;
  }

  /** The vector a + k b. */
  public static BigInteger[] addMultiple(BigInteger[] a, BigInteger k, BigInteger[] b) {
    BigInteger[] sum = new BigInteger[a.length];
    for (int i = 0; i < a.length; i++) {
      sum[i] = a[i].add(times(k, b[i]));
    }
    return sum;
  }

  public static BigInteger[] scale(BigInteger[] vector, BigInteger factor) {
    BigInteger[] scaled = new BigInteger[vector.length];
    for (int i = 0; i < vector.length; i++) {
      scaled[i] = times(factor, vector[i]);
    }
    return scaled;
  }

  /** The sum of the rows with these weights. */
  public static BigInteger[] combine(BigInteger[] weights, BigInteger[][] rows) {
    BigInteger[] sum = scale(rows[0], weights[0]);
    for (int i = 1; i < weights.length; i++) {
      if (weights[i].signum() != 0) {
        sum = addMultiple(sum, weights[i], rows[i]);
      }
    }
    return sum;
  }

  public static BigInteger[][] multiply(BigInteger[][] a, BigInteger[][] b) {
    BigInteger[][] product = new BigInteger[a.length][];
    for (int i = 0; i < a.length; i++) {
      product[i] = combine(a[i], b);
    }
    return product;
  }

  /** The dot products of the rows of a with those of b, which must form a symmetric matrix. */
  public static BigInteger[][] gram(BigInteger[][] a, BigInteger[][] b) {
    BigInteger[][] gram = new BigInteger[a.length][a.length];
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j <= i; j++) {
        gram[i][j] = dot(a[i], b[j]);
        gram[j][i] = gram[i][j];
      }
    }
    return gram;
  }

  public static BigInteger[][] transpose(BigInteger[][] rows) {
    BigInteger[][] columns = new BigInteger[rows[0].length][rows.length];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < columns.length; j++) {
        columns[j][i] = rows[i][j];
      }
    }
    return columns;
  }

  /** The gcd of the entries. */
  public static BigInteger content(BigInteger[]... rows) {
    BigInteger common = ZERO;
    for (BigInteger[] row : rows) {
      for (BigInteger entry : row) {
        common = Euclid.gcd(entry, common);
        if (common.equals(ONE)) {
          return ONE;
        }
      }
    }
    return common;
  }

  /** A matrix other than zero, divided by its content. */
  public static BigInteger[][] primitive(BigInteger[]... rows) {
    return divide(rows, content(rows));
  }

  /** The quotient by a divisor of every entry. */
  public static BigInteger[][] divide(BigInteger[][] rows, BigInteger divisor) {
    if (divisor.equals(ONE)) {
      return rows;
    }
    BigInteger[][] result = new BigInteger[rows.length][rows[0].length];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < rows[i].length; j++) {
        result[i][j] = divide(rows[i][j], divisor);
      }
    }
    return result;
  }

  static BigInteger divide(BigInteger a, BigInteger b) {
    if (b.equals(ONE)) {
      return a;
    }
    return a.bitLength() < Long.SIZE - 1 && b.bitLength() < Long.SIZE
        ? BigInteger.valueOf(a.longValue() / b.longValue())
        : a.divide(b);
  }

  private static BigInteger times(BigInteger a, BigInteger b) {
    return a.equals(ONE) ? b : a.multiply(b);
  }

  /** The bits of the longest entry. */
  public static int bits(BigInteger[][] rows) {
    int most = 0;
    for (BigInteger[] row : rows) {
      for (BigInteger entry : row) {
        most = Math.max(most, entry.bitLength());
      }
    }
    return most;
  }

  /** The adjugate of a symmetric matrix of at most four rows. */
  static BigInteger[][] adjugate(BigInteger[][] symmetric) {
    int n = symmetric.length;
    int all = (1 << n) - 1;
    BigInteger[][] adjugate = new BigInteger[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j <= i; j++) {
        BigInteger minor = minor(symmetric, all ^ (1 << i), all ^ (1 << j));
        adjugate[i][j] = (i + j) % 2 == 0 ? minor : minor.negate();
        adjugate[j][i] = adjugate[i][j];
      }
    }
    return adjugate;
  }

  /** A small minor by Laplace's expansion; rows and columns are sets of bits. */
  static BigInteger minor(BigInteger[][] matrix, int rows, int columns) {
    if (rows == 0) {
      return ONE;
    }
    BigInteger[] row = matrix[Integer.numberOfTrailingZeros(rows)];
    BigInteger sum = ZERO;
    boolean plus = true;
    for (int left = columns; left != 0; left &= left - 1, plus = !plus) {
      int j = Integer.numberOfTrailingZeros(left);
      BigInteger term = times(minor(matrix, rows & (rows - 1), columns ^ (1 << j)), row[j]);
      sum = plus ? sum.add(term) : sum.subtract(term);
    }
    return sum;
  }
}
