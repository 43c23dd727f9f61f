package org.regulus.internal.surface;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Monomials;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.Univariate;

/** A plane as a family of parallel lines. */
public final class Plane {
  private Plane() {}

  /**
   * Solves a linear equation for the variable with the shortest coefficient; s and t are the rest.
   */
  public static ReducedForm form(Polynomial equation) {
    List<Algebraic> normal = new ArrayList<>();
    int solved = -1;
    for (int axis = 0; axis < 3; axis++) {
      Algebraic coefficient = equation.coefficientOf(Monomials.power(axis, 1));
      normal.add(coefficient);
      if (!coefficient.isZero() && (solved < 0 || cost(coefficient) <= cost(normal.get(solved)))) {
        solved = axis;
      }
    }
    int s = solved == 0 ? 1 : 0;
    int t = solved == 2 ? 1 : 2;
    Univariate scale = Univariate.of(normal.get(solved));
    List<Univariate> point = new ArrayList<>(Collections.nCopies(4, Univariate.ZERO));
    List<Univariate> direction = new ArrayList<>(point);
    point.set(s, scale.shift(1));
    point.set(solved, Univariate.of(equation.coefficientOf(0), normal.get(s)).negate());
    point.set(PluckerCurve.W, scale);
    direction.set(t, scale);
    direction.set(solved, Univariate.of(normal.get(t).negate()));
    return new ReducedForm(PluckerCurve.of(PluckerCurve.minors(point, direction)), t);
  }

  private static int cost(Algebraic number) {
    return 1000 * number.field().level() + number.bits();
  }
}
