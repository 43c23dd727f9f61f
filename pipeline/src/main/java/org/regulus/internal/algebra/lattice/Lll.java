package org.regulus.internal.algebra.lattice;

import static java.math.BigInteger.ONE;
import static org.regulus.internal.algebra.lattice.IntegerMatrices.addMultiple;
import static org.regulus.internal.algebra.lattice.IntegerMatrices.divide;

import java.math.BigInteger;
import org.regulus.internal.algebra.Euclid;

/**
 * Lenstra, Lenstra and Lovász's reduction in de Weger's integer arithmetic. With absolute values in
 * the exchange condition it reduces indefinite forms too (Simon).
 */
public final class Lll {
  /** An exchange must shrink a minor by one part in 2 to this power. */
  private static final int GAIN_BITS = 5;

  private final int n;
  private final BigInteger[][] gram;
  private final BigInteger[][] change;

  /** Entry i is the leading minor of size i. */
  private final BigInteger[] minors;

  /** Entry (i, j) is the Gram-Schmidt coefficient times minor j + 1. */
  private final BigInteger[][] lambda;

  /** The number of vectors that have been orthogonalized. */
  private int known;

  private Lll(BigInteger[][] gram) {
    this.n = gram.length;
    this.gram = gram;
    this.change = IntegerMatrices.scalar(n, ONE);
    this.minors = new BigInteger[n + 1];
    this.lambda = new BigInteger[n][n];
    minors[0] = ONE;
  }

  /**
   * The rows of a unimodular matrix: a basis that is reduced for a symmetric form, or else one in
   * which a leading minor of the form vanishes.
   */
  public static BigInteger[][] change(BigInteger[][] gram) {
    Lll lll = new Lll(gram);
    lll.run();
    return lll.change;
  }

  /** A reduced basis, in the Euclidean norm, of the lattice of some independent rows. */
  public static BigInteger[][] reduce(BigInteger[][] rows) {
    return IntegerMatrices.multiply(change(IntegerMatrices.gram(rows, rows)), rows);
  }

  private void run() {
    int k = 0;
    while (k < n) {
      if (k == known) {
        orthogonalize();
      }
      if (k > 0) {
        shorten(k, k - 1);
        BigInteger mixed = lambda[k][k - 1];
        BigInteger product = minors[k + 1].multiply(minors[k - 1]).add(mixed.multiply(mixed));
        BigInteger exchanged = divide(product, minors[k]);
        BigInteger size = exchanged.abs();
        if (size.add(size.shiftRight(GAIN_BITS)).compareTo(minors[k].abs()) < 0) {
          exchange(k, exchanged);
          if (exchanged.signum() == 0) {
            return;
          }
          k = Math.max(1, k - 1);
          continue;
        }
      }
      for (int j = k - 2; j >= 0; j--) {
        shorten(k, j);
      }
      if (minors[++k].signum() == 0) {
        return;
      }
    }
  }

  /** Takes in the next vector, which is still a unit vector. */
  private void orthogonalize() {
    int k = known++;
    for (int j = 0; j <= k; j++) {
      BigInteger value = IntegerMatrices.dot(change[j], gram[k]);
      for (int i = 0; i < j; i++) {
        BigInteger overlap = lambda[k][i].multiply(lambda[j][i]);
        value = divide(minors[i + 1].multiply(value).subtract(overlap), minors[i]);
      }
      lambda[k][j] = value;
    }
    minors[k + 1] = lambda[k][k];
  }

  private void shorten(int k, int j) {
    BigInteger times = Euclid.nearest(lambda[k][j], minors[j + 1]).negate();
    if (times.signum() != 0) {
      change[k] = addMultiple(change[k], times, change[j]);
      lambda[k][j] = lambda[k][j].add(times.multiply(minors[j + 1]));
      for (int i = 0; i < j; i++) {
        lambda[k][i] = lambda[k][i].add(times.multiply(lambda[j][i]));
      }
    }
  }

  private void exchange(int k, BigInteger minor) {
    BigInteger[] vector = change[k];
    change[k] = change[k - 1];
    change[k - 1] = vector;
    BigInteger mixed = lambda[k][k - 1];
    BigInteger[] coefficients = lambda[k];
    lambda[k] = lambda[k - 1];
    lambda[k - 1] = coefficients;
    lambda[k][k - 1] = mixed;
    for (int i = k + 1; i < known; i++) {
      BigInteger a = lambda[i][k - 1];
      BigInteger b = lambda[i][k];
      lambda[i][k] = divide(minors[k + 1].multiply(a).subtract(mixed.multiply(b)), minors[k]);
      lambda[i][k - 1] = divide(minors[k - 1].multiply(b).add(mixed.multiply(a)), minors[k]);
    }
    minors[k] = minor;
  }
}
