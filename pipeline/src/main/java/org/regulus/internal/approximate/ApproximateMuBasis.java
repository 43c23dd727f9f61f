package org.regulus.internal.approximate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The μ-basis of a rational curve or ruled surface with floating-point coefficients, by singular
 * value decomposition (Busé, Elkadi and Galligo, 3.1).
 *
 * <p>A moving point or plane is an array of polynomials, one for each homogeneous coordinate, each
 * with its constant term first. The planes of a basis come in ascending degree, and each has
 * coefficients of Euclidean norm 1. Their degrees add up to that of the curve or surface, times the
 * number of times that the parametrization traces it; an approximate common factor does not count.
 */
public final class ApproximateMuBasis {
  /** The tolerance that suits coefficients that are right to the last digits of a double. */
  public static final double ROUNDING = 1e-12;

  /** Time grows with the cube of the degree. */
  public static final int MOST_DEGREE = 500;

  private final List<double[][]> points;
  private final int coordinates;
  private final List<double[][]> planes = new ArrayList<>();

  private ApproximateMuBasis(List<double[][]> points) {
    this.points = points;
    this.coordinates = points.get(0).length;
  }

  /**
   * The moving lines or planes that follow a curve: one fewer than it has coordinates.
   *
   * @param tolerance the {@link #residual} up to which a plane counts as following the curve
   * @throws IllegalArgumentException if the input is no curve, or is not finite
   */
  public static double[][][] ofCurve(double[][] point, double tolerance) {
    if (point.length < 3 || point.length > 4) {
      throw new IllegalArgumentException(
          "a curve has 3 or 4 homogeneous coordinates, not " + point.length);
    }
    return new ApproximateMuBasis(List.<double[][]>of(normalized(point))).basis(tolerance);
  }

  /**
   * The two moving planes that hold the line through two moving points.
   *
   * @throws IllegalArgumentException if the points span no line, or are not finite
   */
  public static double[][][] ofRuledSurface(double[][] first, double[][] second, double tolerance) {
    if (first.length != 4 || second.length != 4) {
      throw new IllegalArgumentException("each moving point needs 4 homogeneous coordinates");
    }
    double[][] a = normalized(first);
    double[][] b = normalized(second);
    double minors = 0;
    for (int i = 0; i < 4; i++) {
      for (int j = 0; j < i; j++) {
        double[] negated = Arrays.stream(a[j]).map(c -> -c).toArray();
        minors += residual(new double[][] {a[i], negated}, new double[][] {b[j], b[i]}, 1);
      }
    }
    if (minors <= Math.max(tolerance, ROUNDING)) {
      throw new IllegalArgumentException("the two moving points coincide, so they span no line");
    }
    return new ApproximateMuBasis(List.of(a, b)).basis(tolerance);
  }

  /** The norm of the coefficients of plane · point, over the product of their own norms. */
  public static double residual(double[][] plane, double[][] point) {
    return residual(plane, point, norm(plane) * norm(point));
  }

  private static double residual(double[][] plane, double[][] point, double scale) {
    double[] product = new double[length(plane) + length(point)];
    for (int c = 0; c < point.length; c++) {
      for (int i = 0; i < plane[c].length; i++) {
        for (int j = 0; j < point[c].length; j++) {
          product[i + j] += plane[c][i] * point[c][j];
        }
      }
    }
    return norm(new double[][] {product}) / scale;
  }

  private double[][][] basis(double tolerance) {
    if (!(tolerance >= 0 && tolerance < 1)) {
      throw new IllegalArgumentException("the tolerance must lie between 0 and 1: " + tolerance);
    }
    int left = points.stream().mapToInt(point -> length(point) - 1).sum();
    int low = 0;
    for (int missing = coordinates - points.size(); missing > 0; missing--) {
      // The lowest of the remaining degrees is at most their mean, and in general equal to it.
      int high = Math.max(low, left / missing);
      double[][] plane = candidate(high);
      for (int degree = high - 1; low < high; degree = (low + high) / 2) {
        double[][] lower = candidate(degree);
        if (isNew(lower, tolerance)) {
          plane = lower;
          high = degree;
        } else {
          low = degree + 1;
        }
      }
      planes.add(plane);
      left -= high;
    }
    return planes.toArray(double[][][]::new);
  }

  /** Whether a plane follows the points, and is not a combination of those already found. */
  private boolean isNew(double[][] plane, double tolerance) {
    double[] flat = Arrays.stream(plane).flatMapToDouble(Arrays::stream).toArray();
    double overlap = 0;
    for (double[] multiple : multiples(planes, length(plane) - 1)) {
      double dot = SingularVectors.dot(flat, multiple);
      overlap += dot * dot;
    }
    return overlap < 1e-4 && points.stream().allMatch(p -> residual(plane, p) <= tolerance);
  }

  /** The plane of a degree that best follows the points, among those orthogonal to the known. */
  private double[][] candidate(int degree) {
    List<double[]> rows = multiples(planes, degree);
    for (double[][] point : points) {
      for (int power = 0; power < length(point) + degree; power++) {
        double[] row = new double[coordinates * (degree + 1)];
        for (int c = 0; c < coordinates; c++) {
          for (int i = Math.max(0, power - length(point) + 1); i <= Math.min(degree, power); i++) {
            row[c * (degree + 1) + i] = point[c][power - i];
          }
        }
        rows.add(row);
      }
    }
    return split(new SingularVectors(rows).vector(0), coordinates);
  }

  /** The coefficients of each vector times each power that keeps it within a degree. */
  static List<double[]> multiples(List<double[][]> vectors, int degree) {
    List<double[]> rows = new ArrayList<>();
    for (double[][] vector : vectors) {
      for (int shift = 0; shift + length(vector) <= degree + 1; shift++) {
        double[] row = new double[vector.length * (degree + 1)];
        for (int c = 0; c < vector.length; c++) {
          System.arraycopy(vector[c], 0, row, c * (degree + 1) + shift, vector[c].length);
        }
        rows.add(row);
      }
    }
    return rows;
  }

  /** Cuts a row of coefficients into polynomials of one length. */
  static double[][] split(double[] flat, int count) {
    int length = flat.length / count;
    double[][] vector = new double[count][];
    Arrays.setAll(vector, c -> Arrays.copyOfRange(flat, c * length, (c + 1) * length));
    return vector;
  }

  /** A copy of norm 1 whose polynomials all have the length of the degree plus 1. */
  private static double[][] normalized(double[][] point) {
    int length = 0;
    double largest = 0;
    for (double[] polynomial : point) {
      for (int i = 0; i < polynomial.length; i++) {
        length = polynomial[i] == 0 ? length : Math.max(length, i + 1);
        largest = Math.max(largest, Math.abs(polynomial[i]));
      }
    }
    if (length == 0 || !Double.isFinite(largest)) {
      throw new IllegalArgumentException("a moving point needs finite coefficients, not all zero");
    }
    if (length > MOST_DEGREE + 1) {
      throw new IllegalArgumentException(
          "degree " + (length - 1) + " is past the limit of " + MOST_DEGREE);
    }
    double[][] copy = new double[point.length][];
    for (int c = 0; c < copy.length; c++) {
      copy[c] = Arrays.copyOf(point[c], length);
    }
    // Two divisions, so that the squares in the norm neither overflow nor vanish.
    divide(copy, largest);
    divide(copy, norm(copy));
    return copy;
  }

  private static void divide(double[][] vector, double divisor) {
    for (double[] polynomial : vector) {
      Arrays.setAll(polynomial, i -> polynomial[i] / divisor);
    }
  }

  private static int length(double[][] vector) {
    return Arrays.stream(vector).mapToInt(polynomial -> polynomial.length).max().orElse(0);
  }

  private static double norm(double[][] vector) {
    return Math.sqrt(Arrays.stream(vector).flatMapToDouble(Arrays::stream).map(c -> c * c).sum());
  }
}
