package org.regulus.internal.algebra.lattice;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A rational quadratic form in three or four variables, up to scale, seen on a lattice: a primitive
 * Gram matrix, and the lattice's basis, up to scale, in the first coordinates. Callers must not
 * change the arrays.
 */
public final class IntegerForm {
  private final BigInteger[][] gram;
  private final BigInteger[][] basis;
  private BigInteger @Nullable [][] adjugate;

  private IntegerForm(BigInteger[][] gram, BigInteger[][] basis) {
    this.gram = gram;
    this.basis = basis;
  }

  /** The form with this symmetric matrix, on the unit vectors. */
  public static IntegerForm of(BigInteger[][] gram) {
    return new IntegerForm(
        IntegerMatrices.primitive(gram), IntegerMatrices.scalar(gram.length, ONE));
  }

  public int size() {
    return gram.length;
  }

  public BigInteger[][] gram() {
    return gram;
  }

  public BigInteger[][] basis() {
    return basis;
  }

  public BigInteger[][] adjugate() {
    if (adjugate == null) {
      adjugate = IntegerMatrices.adjugate(gram);
    }
    return adjugate;
  }

  public BigInteger determinant() {
    return IntegerMatrices.dot(gram[0], adjugate()[0]);
  }

  /** The determinant of the leading block of a size. */
  public BigInteger minor(int size) {
    return IntegerMatrices.minor(gram, (1 << size) - 1, (1 << size) - 1);
  }

  public boolean isDefinite() {
    int sign = gram[0][0].signum();
    for (int size = 2; size <= size(); size++) {
      if (sign == 0 || minor(size).signum() != (size % 2 == 0 ? 1 : sign)) {
        return false;
      }
    }
    return true;
  }

  /** The form on the lattice of these vectors, on which it must not vanish altogether. */
  public IntegerForm on(BigInteger[][] vectors) {
    BigInteger[][] values = IntegerMatrices.gram(vectors, IntegerMatrices.multiply(vectors, gram));
    return new IntegerForm(
        IntegerMatrices.primitive(values), IntegerMatrices.multiply(vectors, basis));
  }

  /** The same lattice in a reduced basis, or in one where a leading minor vanishes. */
  public IntegerForm reduced() {
    return on(Lll.change(gram));
  }

  /** The primitive vector, in the first coordinates, in the direction of one of this lattice. */
  public BigInteger[] original(BigInteger[] vector) {
    return IntegerMatrices.primitive(IntegerMatrices.combine(vector, basis))[0];
  }
}
