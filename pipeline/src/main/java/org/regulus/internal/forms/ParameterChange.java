package org.regulus.internal.forms;

import java.util.List;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Monomials;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.RationalFunction;
import org.regulus.internal.algebra.Univariate;
import org.regulus.internal.surface.PluckerCurve;
import org.regulus.internal.surface.RationalMap;
import org.regulus.internal.surface.Ruling;

/** The s and t at which a ruling reaches the point that a map reaches at its own parameters. */
public final class ParameterChange {
  private ParameterChange() {}

  /** The map must parametrize the ruling's surface, and need not be proper. */
  public static List<RationalFunction> of(Ruling ruling, RationalMap map, Draws draws) {
    List<Polynomial> point = map.coordinates();
    return List.of(
        ruling
            .pencil()
            .map(pencil -> Quotients.lowest(pencil.top(), pencil.bottom(), draws))
            .orElseGet(() -> withoutPencil(ruling, point, draws)),
        Quotients.lowest(point.get(ruling.form().axis()), point.get(PluckerCurve.W), draws));
  }

  /** For a map that was treated by its equation: the ruling's inverse, after the map. */
  private static RationalFunction withoutPencil(
      Ruling ruling, List<Polynomial> point, Draws draws) {
    if (ruling.lines().degree() <= 2) {
      return byLinearPlane(ruling.lines(), point, draws);
    }
    RationalFunction s = Inversion.of(ruling.form(), draws).get(0);
    int degree = Math.max(s.numerator().degree(), s.denominator().degree());
    return Quotients.lowest(
        at(s.numerator(), degree, point, draws), at(s.denominator(), degree, point, draws), draws);
  }

  /** A polynomial in x, y and z, made homogeneous of some degree, at a point (x, y, z, w). */
  private static Polynomial at(Polynomial f, int degree, List<Polynomial> point, Draws draws) {
    Polynomial sum = Polynomial.ZERO;
    for (int term = 0; term < f.size(); term++) {
      draws.deadline().check();
      long monomial = f.monomial(term);
      long rest = Monomials.power(PluckerCurve.W, degree - Monomials.degree(monomial));
      Polynomial whole = Polynomial.term(f.coefficient(term), monomial + rest);
      sum = sum.add(whole.evaluate(Polynomial.RING, point));
    }
    return sum;
  }

  /** On a plane or a quadric the mu-basis has a plane of degree 1, which gives s. */
  private static RationalFunction byLinearPlane(
      PluckerCurve lines, List<Polynomial> point, Draws draws) {
    List<Univariate> plane = MinimalBasis.ofPlanes(lines, draws).second();
    Polynomial above = Polynomial.ZERO;
    Polynomial below = Polynomial.ZERO;
    for (int i = 0; i < 4; i++) {
      above = above.subtract(point.get(i).scale(plane.get(i).get(0)));
      below = below.add(point.get(i).scale(plane.get(i).get(1)));
    }
    return Quotients.lowest(above, below, draws);
  }
}
