package org.regulus.internal.curve.conic;

import java.math.BigInteger;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Deadline;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Univariate;
import org.regulus.internal.algebra.lattice.Factoring;

/** Square roots of integers. */
public final class Roots {
  private Roots() {}

  /** The root of an integer that is a square in Q or no square in the field. */
  public static Algebraic sqrt(NumberField field, Algebraic number) {
    BigInteger n = ((Rational) number).numerator();
    BigInteger outside = new Factoring(0, Deadline.NEVER).squareDivisor(n);
    Rational inside = Rational.of(n.divide(outside.pow(2)));
    if (inside.isOne()) {
      return Rational.of(outside);
    }
    double size = Math.sqrt(Math.abs(inside.doubleValue()));
    return field
        .extend(
            Univariate.of(inside.negate(), Rational.ZERO, Rational.ONE),
            n.signum() > 0 ? size : 0,
            n.signum() > 0 ? 0 : size)
        .generator()
        .multiply(Rational.of(outside));
  }
}
