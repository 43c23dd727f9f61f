package org.regulus.internal.algebra.lattice;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.CholeskyDecomposition;
import org.regulus.internal.algebra.Rational;

/**
 * Runs through the vectors of a lattice in growing balls (Fincke and Pohst), for one at which a
 * quadratic form vanishes modulo 2^64 and which passes an exact test.
 */
public final class ShortZeros {
  /** No ball of the search reaches a basis vector whose squared length has so many more bits. */
  private static final int FAR_BITS = 40;

  private final double[][] triangle;
  private final long[][] form;
  private final Predicate<long[]> test;
  private final long[] vector;
  private long steps;

  private ShortZeros(double[][] triangle, long[][] form, Predicate<long[]> test, long steps) {
    this.triangle = triangle;
    this.form = form;
    this.test = test;
    this.vector = new long[form.length];
    this.steps = steps;
  }

  /**
   * The first such vector other than zero among about as many as there are steps.
   *
   * @param lengths the Gram matrix of an LLL-reduced basis in a definite form
   * @param form a symmetric matrix in the same basis
   */
  public static Optional<long[]> find(
      BigInteger[][] lengths, long[][] form, Predicate<long[]> test, long steps) {
    BigInteger unit = lengths[0][0];
    int rank = 1;
    while (rank < lengths.length && lengths[rank][rank].bitLength() < unit.bitLength() + FAR_BITS) {
      rank++;
    }
    double[][] gram = new double[rank][rank];
    for (int i = 0; i < rank; i++) {
      BigInteger[] row = lengths[i];
      Arrays.setAll(gram[i], j -> Rational.of(row[j], unit).doubleValue());
    }
    double[][] triangle =
        new CholeskyDecomposition(new Array2DRowRealMatrix(gram, false), 0, 0).getLT().getData();
    ShortZeros search = new ShortZeros(triangle, form, test, steps);
    // Each ball has four times the volume of the last.
    for (double radius = 1.01; search.steps > 0; radius *= StrictMath.pow(16, 1.0 / rank)) {
      if (search.descend(rank - 1, radius, 0, true)) {
        return Optional.of(search.vector);
      }
    }
    return Optional.empty();
  }

  /** Chooses entry i, given the later ones, what they leave of the radius, and their value. */
  private boolean descend(int i, double room, long value, boolean laterAreZero) {
    double offset = 0;
    long linear = 0;
    for (int j = i + 1; j < triangle.length; j++) {
      offset += triangle[i][j] * (double) vector[j];
      linear += 2 * form[i][j] * vector[j];
    }
    double reach = Math.sqrt(Math.max(0, room));
    double step = triangle[i][i];
    long low = laterAreZero ? (i == 0 ? 1 : 0) : (long) Math.ceil((-reach - offset) / step);
    long high = (long) Math.floor((reach - offset) / step);
    for (long x = low; x <= high && steps-- > 0; x++) {
      vector[i] = x;
      long next = value + (form[i][i] * x + linear) * x;
      double length = step * (double) x + offset;
      if (i == 0
          ? next == 0 && test.test(vector)
          : descend(i - 1, room - length * length, next, laterAreZero && x == 0)) {
        return true;
      }
    }
    return false;
  }
}
