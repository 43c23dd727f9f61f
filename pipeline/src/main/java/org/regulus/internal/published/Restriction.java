package org.regulus.internal.published;

import java.util.Arrays;
import org.regulus.internal.algebra.Deadline;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Interpolation;
import org.regulus.internal.algebra.Unlucky;
import org.regulus.internal.algebra.Zp;
import org.regulus.internal.algebra.ZpFactors;
import org.regulus.internal.algebra.ZpPoly;
import org.regulus.internal.surface.EquationImage;

/** A surface's equation restricted to curves and to lines, modulo a prime. */
final class Restriction {
  private Restriction() {}

  /** The equation with a moving point put in. */
  static long[] along(EquationImage surface, long[][] curve, Deadline deadline) {
    Zp zp = surface.reduction().zp();
    long[] values = new long[surface.degree() * Moving.degree(curve) + 1];
    for (int s = 0; s < values.length; s++) {
      deadline.check();
      values[s] = surface.at(Moving.at(zp, curve, s));
    }
    return Interpolation.atIntegers(zp, values)[0];
  }

  /**
   * The parameters s for which the line from a point to {@code curve(s)} lies on the surface: the
   * roots, in the prime field, of the content of f(point + t curve(s)) with respect to t. That
   * content is the gcd of the polynomials at two general values of t.
   */
  static long[] linesFrom(EquationImage surface, long[] point, long[][] curve, Draws draws) {
    Zp zp = surface.reduction().zp();
    long[] content = {};
    for (long t : draws.residues(zp, 2)) {
      long[][] onLine = new long[4][];
      Arrays.setAll(
          onLine, i -> ZpPoly.add(zp, new long[] {point[i]}, ZpPoly.scale(zp, curve[i], t)));
      content = ZpPoly.gcd(zp, content, along(surface, onLine, draws.deadline()));
    }
    Unlucky.unless(content.length > 0, "a point that is joined to a whole curve");
    return content.length == 1 ? new long[0] : new ZpFactors(zp, content).roots(draws);
  }
}
