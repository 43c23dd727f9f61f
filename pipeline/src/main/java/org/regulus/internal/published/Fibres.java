package org.regulus.internal.published;

import java.util.List;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.RationalFunction;
import org.regulus.internal.algebra.Reduction;
import org.regulus.internal.algebra.Unlucky;
import org.regulus.internal.curve.CurveImage;
import org.regulus.internal.curve.Luroth;
import org.regulus.internal.surface.MapImage;
import org.regulus.internal.surface.Pencil;
import org.regulus.internal.surface.RationalMap;

/** Where a function of a map's parameters takes one value, and so how often it repeats itself. */
final class Fibres {
  private Fibres() {}

  /** The numerator of f(others) - f, for a fraction in lowest terms in the variables 0 and 1. */
  static Polynomial equation(RationalFunction f, List<Polynomial> others) {
    Polynomial top = f.numerator().evaluate(Polynomial.RING, others);
    Polynomial bottom = f.denominator().evaluate(Polynomial.RING, others);
    return top.multiply(f.denominator()).subtract(f.numerator().multiply(bottom));
  }

  /**
   * The curve that a point traces along a general line of a map's parameter plane, made proper.
   *
   * @param point of no higher degree than the map
   */
  static Luroth alongLine(RationalMap map, Reduction reduction, Luroth.Box point, Draws draws) {
    int degree = map.degrees().total();
    return Luroth.alongLine(reduction, point, degree, degree, draws);
  }

  /** The parameter of the line on which M(u, v) lies, interpolated as a function of u and v. */
  static Pencil.Image pencil(RationalMap map, CurveImage lines, Draws draws) {
    MapImage image = new MapImage(map, lines.reduction(), draws);
    Luroth.Box fibre =
        (u, v) -> {
          long[] parameters = Moving.through(lines, image.at(u, v));
          Unlucky.unless(parameters.length == 2, "a point that is not on one line");
          return parameters;
        };
    return Pencil.solve(
        lines, alongLine(map, lines.reduction(), fibre, draws).turns(), fibre, draws);
  }
}
