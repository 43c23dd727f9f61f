package org.regulus.internal.algebra.lattice;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import org.regulus.internal.algebra.Euclid;

/** Hermite's triangular basis of a lattice of full rank, computed modulo a known exponent. */
public final class Hermite {
  private Hermite() {}

  /**
   * An upper triangular basis of the lattice that some rows generate together with the multiples of
   * a positive modulus. Entries above the diagonal are below the modulus, and not reduced further.
   */
  public static BigInteger[][] basis(BigInteger[][] generators, BigInteger modulus) {
    BigInteger[][] basis = IntegerMatrices.scalar(generators[0].length, modulus);
    for (int i = 0; i < generators.length && !isWhole(basis); i++) {
      insert(basis, generators[i].clone(), modulus);
    }
    return basis;
  }

  /** The same with entries smaller than the diagonal below them, so that its inverse is short. */
  static BigInteger[][] reducedBasis(BigInteger[][] generators, BigInteger modulus) {
    BigInteger[][] basis = basis(generators, modulus);
    for (int i = basis.length - 2; i >= 0; i--) {
      for (int j = i + 1; j < basis.length; j++) {
        BigInteger times = Euclid.nearest(basis[i][j], basis[j][j]).negate();
        basis[i] = IntegerMatrices.addMultiple(basis[i], times, basis[j]);
      }
    }
    return basis;
  }

  private static boolean isWhole(BigInteger[][] basis) {
    for (int i = 0; i < basis.length; i++) {
      if (!basis[i][i].equals(ONE)) {
        return false;
      }
    }
    return true;
  }

  private static void insert(BigInteger[][] basis, BigInteger[] vector, BigInteger modulus) {
    for (int j = 0; j < basis.length; j++) {
      BigInteger[] row = basis[j];
      BigInteger[] division = Euclid.mod(vector[j], modulus).divideAndRemainder(row[j]);
      for (int k = j + 1; k < row.length && division[0].signum() != 0; k++) {
        vector[k] = vector[k].subtract(division[0].multiply(row[k]));
      }
      if (division[1].signum() != 0) {
        Euclid.Bezout bezout = Euclid.bezout(row[j], division[1]);
        BigInteger a = IntegerMatrices.divide(row[j], bezout.gcd());
        BigInteger b = IntegerMatrices.divide(division[1], bezout.gcd());
        row[j] = bezout.gcd();
        for (int k = j + 1; k < row.length; k++) {
          BigInteger kept = bezout.x().multiply(row[k]).add(bezout.y().multiply(vector[k]));
          vector[k] = Euclid.mod(a.multiply(vector[k]).subtract(b.multiply(row[k])), modulus);
          row[k] = Euclid.mod(kept, modulus);
        }
      }
    }
  }

  /** The solution X of {@code basis^T X = rows}, for a triangular basis that makes it integral. */
  static BigInteger[][] solveTransposed(BigInteger[][] basis, BigInteger[][] rows) {
    BigInteger[][] solution = new BigInteger[rows.length][];
    for (int i = 0; i < rows.length; i++) {
      BigInteger[] row = rows[i];
      for (int j = 0; j < i; j++) {
        row = IntegerMatrices.addMultiple(row, basis[j][i].negate(), solution[j]);
      }
      solution[i] = IntegerMatrices.divide(new BigInteger[][] {row}, basis[i][i])[0];
    }
    return solution;
  }
}
