package org.regulus.internal.surface;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Kernel;
import org.regulus.internal.algebra.Monomials;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.Rational;
import org.regulus.schema.Kind;

/** The exact test for cones and cylinders, in any position. */
public final class Apex {
  private Apex() {}

  /**
   * The points (x, y, z, w) towards which the homogenized equation has no slope, as a basis: none
   * but for a cone or cylinder, and more than one only for a bundle of planes.
   */
  public static List<List<Algebraic>> of(Polynomial equation) {
    Map<Long, List<Algebraic>> slopes = new LinkedHashMap<>();
    for (int term = 0; term < equation.size(); term++) {
      long monomial = equation.monomial(term);
      for (int axis = 0; axis < 4; axis++) {
        boolean isW = axis == PluckerCurve.W;
        int exponent =
            isW
                ? equation.degree() - Monomials.degree(monomial)
                : Monomials.exponent(monomial, axis);
        if (exponent > 0) {
          slopes
              .computeIfAbsent(
                  isW ? monomial : monomial - Monomials.power(axis, 1),
                  key -> new ArrayList<>(Collections.nCopies(4, Rational.ZERO)))
              .set(axis, equation.coefficient(term).multiply(Rational.of(exponent)));
        }
      }
    }
    return Kernel.of(slopes.values());
  }

  /** The kind of a developable surface other than a plane, given its apex if it has one. */
  public static Kind kindOfDevelopable(Optional<List<Algebraic>> apex) {
    return apex.map(point -> point.get(PluckerCurve.W).isZero() ? Kind.CYLINDER : Kind.CONE)
        .orElse(Kind.TANGENT_DEVELOPABLE);
  }
}
