package org.regulus.internal.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Univariate;
import org.regulus.internal.algebra.field.UnivariateFactors;
import org.regulus.internal.algebra.field.UnivariateGcd;
import org.regulus.internal.curve.Forms;
import org.regulus.internal.surface.Degrees;
import org.regulus.internal.surface.PluckerCurve;
import org.regulus.internal.surface.RationalMap;

/**
 * A map that is linear in one of its variables, with its base points (Busé, Elkadi and Galligo,
 * section 2.1).
 *
 * @param linear the number of that variable
 * @param constant the moving point at which that variable is 0
 * @param slope the moving point at which it is infinite
 */
public record StandardForm(int linear, List<Univariate> constant, List<Univariate> slope) {
  /**
   * Conjugate base points, at the roots of an irreducible polynomial.
   *
   * @param value of the linear variable there; empty for infinity
   */
  public record Orbit(Univariate polynomial, Optional<Univariate> value, int multiplicity) {}

  /** Empty unless the map is linear in a variable; in the second, if it is in both. */
  public static Optional<StandardForm> of(RationalMap map) {
    Degrees degrees = map.degrees();
    if (degrees.inU() > 1 && degrees.inV() > 1) {
      return Optional.empty();
    }
    int linear = degrees.inV() == 1 ? 1 : 0;
    return Optional.of(new StandardForm(linear, map.part(linear, 0), map.part(linear, 1)));
  }

  public List<Integer> degrees() {
    return List.of(Forms.degree(constant), Forms.degree(slope));
  }

  /** By how much the minors fall short of the sum of the degrees. */
  public int basePointsAtInfinity() {
    return Forms.degree(constant)
        + Forms.degree(slope)
        - Forms.degree(PluckerCurve.minors(constant, slope));
  }

  /** The finite ones, which are the roots of the minors' gcd, by its factors over a field. */
  public List<Orbit> basePoints(NumberField field, Draws draws) {
    Univariate rest = UnivariateGcd.of(PluckerCurve.minors(constant, slope), draws);
    List<Orbit> orbits = new ArrayList<>();
    for (Univariate factor : UnivariateFactors.of(rest, field, draws)) {
      int multiplicity = 0;
      for (; rest.remainder(factor).isZero(); multiplicity++) {
        rest = rest.quotient(factor);
      }
      orbits.add(new Orbit(factor.primitive(), valueAt(factor), multiplicity));
    }
    return orbits;
  }

  private Optional<Univariate> valueAt(Univariate factor) {
    for (int i = 0; i < 4; i++) {
      if (!slope.get(i).remainder(factor).isZero()) {
        Univariate quotient = constant.get(i).multiply(slope.get(i).inverseModulo(factor));
        return Optional.of(quotient.remainder(factor).negate());
      }
    }
    return Optional.empty();
  }
}
