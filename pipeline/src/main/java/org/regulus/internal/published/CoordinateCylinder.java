package org.regulus.internal.published;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.RationalFunction;
import org.regulus.internal.algebra.Reduction;
import org.regulus.internal.algebra.factor.Fractions;
import org.regulus.internal.algebra.factor.Gcd;
import org.regulus.internal.curve.Luroth;
import org.regulus.internal.surface.MapImage;
import org.regulus.internal.surface.PluckerCurve;
import org.regulus.internal.surface.RationalMap;

/**
 * A parametrized cylinder over a coordinate plane: Theorem 3 of Shen and Pérez-Díaz, and the second
 * step of their Algorithm 3.
 *
 * @param axis the coordinate along which the lines run
 */
record CoordinateCylinder(RationalMap map, int axis) {
  /**
   * The cylinder criterion, for a surface that is not a plane: two coordinates m depend on each
   * other exactly when the numerators of their m(u, v) - m(u', v') share a factor.
   */
  static Optional<CoordinateCylinder> of(RationalMap map, Draws draws) {
    List<Polynomial> differences = new ArrayList<>();
    for (int axis = 0; axis < 3; axis++) {
      RationalFunction m =
          Fractions.of(map.coordinates().get(axis), map.coordinates().get(PluckerCurve.W));
      differences.add(Fibres.equation(m, List.of(Polynomial.variable(2), Polynomial.variable(3))));
    }
    for (int axis = 2; axis >= 0; axis--) {
      Polynomial first = differences.get((axis + 1) % 3);
      Polynomial second = differences.get((axis + 2) % 3);
      if (Gcd.cofactors(first, second, draws).gcd().degree() > 0) {
        return Optional.of(new CoordinateCylinder(map, axis));
      }
    }
    return Optional.empty();
  }

  /**
   * The lines over a proper parametrization of the base curve. The paper traces that curve along a
   * line u = a, where it may stand still; a general line always serves.
   */
  Families families(Reduction reduction, Draws draws) {
    MapImage image = new MapImage(map, reduction, draws);
    Luroth base =
        Fibres.alongLine(
            map,
            reduction,
            (u, v) -> {
              long[] point = image.at(u, v);
              point[axis] = 0;
              return point;
            },
            draws);
    long[][] direction = new long[4][0];
    direction[axis] = new long[] {1};
    return new Families(0, List.of(Moving.join(reduction, base.curve().forms(), direction)));
  }
}
