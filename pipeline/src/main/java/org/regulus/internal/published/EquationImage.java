package org.regulus.internal.published;

import java.util.Arrays;
import org.regulus.internal.algebra.Deadline;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Interpolation;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.Reduction;
import org.regulus.internal.algebra.Unlucky;
import org.regulus.internal.algebra.Zp;
import org.regulus.internal.algebra.ZpFactors;
import org.regulus.internal.algebra.ZpPoly;
import org.regulus.internal.surface.Implicitization;

/** The homogeneous equation of a surface, modulo a prime. */
final class EquationImage {
  private final Reduction reduction;
  private final Polynomial equation;
  private final long[] coefficients;

  EquationImage(Polynomial equation, Reduction reduction) {
    this.reduction = reduction;
    this.equation = equation;
    this.coefficients = reduction.of(equation.coefficients());
  }

  Reduction reduction() {
    return reduction;
  }

  int degree() {
    return equation.degree();
  }

  /** The equation with a moving point put in. */
  long[] along(long[][] curve, Deadline deadline) {
    Zp zp = reduction.zp();
    long[] monomials = new long[equation.size()];
    Arrays.setAll(monomials, equation::monomial);
    long[] values = new long[degree() * Moving.degree(curve) + 1];
    for (int s = 0; s < values.length; s++) {
      deadline.check();
      long[] point = Moving.at(zp, curve, s);
      values[s] = zp.dot(coefficients, Implicitization.values(zp, monomials, degree(), point));
    }
    return Interpolation.atIntegers(zp, values)[0];
  }

  /**
   * The parameters s for which the line from a point to {@code curve(s)} lies on the surface: the
   * roots, in the prime field, of the content of f(point + t curve(s)) with respect to t. That
   * content is the gcd of the polynomials at two general values of t.
   */
  long[] linesFrom(long[] point, long[][] curve, Draws draws) {
    Zp zp = reduction.zp();
    long[] content = {};
    for (long t : draws.residues(zp, 2)) {
      long[][] onLine = new long[4][];
      Arrays.setAll(
          onLine, i -> ZpPoly.add(zp, new long[] {point[i]}, ZpPoly.scale(zp, curve[i], t)));
      content = ZpPoly.gcd(zp, content, along(onLine, draws.deadline()));
    }
    Unlucky.unless(content.length > 0, "a point that is joined to a whole curve");
    return content.length == 1 ? new long[0] : new ZpFactors(zp, content).roots(draws);
  }
}
