package org.regulus.internal.forms;

import java.util.List;
import org.regulus.internal.algebra.Draws;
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
            .orElseGet(() -> withoutPencil(ruling.lines(), point, draws)),
        Quotients.lowest(point.get(ruling.form().axis()), point.get(PluckerCurve.W), draws));
  }

  /** On a plane or a smooth quadric the mu-basis has a plane of degree 1, which gives s. */
  private static RationalFunction withoutPencil(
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
