package org.regulus.internal.surface;

import java.util.Arrays;
import org.regulus.internal.algebra.Monomials;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.Reduction;
import org.regulus.internal.algebra.Zp;

/** The homogeneous equation of a surface, modulo a prime. */
public final class EquationImage {
  private final Reduction reduction;
  private final int degree;
  private final long[] monomials;
  private final long[] coefficients;

  public EquationImage(Polynomial equation, Reduction reduction) {
    this.reduction = reduction;
    this.degree = equation.degree();
    this.monomials = equation.monomials();
    this.coefficients = reduction.of(equation.coefficients());
  }

  public Reduction reduction() {
    return reduction;
  }

  public int degree() {
    return degree;
  }

  /** The value at a point (x, y, z, w). */
  public long at(long[] point) {
    Zp zp = reduction.zp();
    long[][] powers = new long[4][];
    Arrays.setAll(powers, axis -> zp.powers(point[axis], degree + 1));
    long[] values = new long[monomials.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = powers[PluckerCurve.W][degree - Monomials.degree(monomials[i])];
      for (int axis = 0; axis < 3; axis++) {
        values[i] = zp.mul(values[i], powers[axis][Monomials.exponent(monomials[i], axis)]);
      }
    }
    return zp.dot(values, coefficients);
  }
}
