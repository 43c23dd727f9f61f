package org.regulus.internal.stage;

import java.util.Optional;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.surface.RationalMap;

/**
 * One irreducible surface, by an equation, a map, or both. A map is treated by its equation if its
 * surface has several lines through a point, or is real while the map is not.
 *
 * @param field that of the row's constants
 * @param equation normalized and absolutely irreducible
 * @param factor for a component: the factor over {@code field} of which the equation is a piece
 * @param asGiven whether the map's variables are the row's own
 */
record Subject(
    NumberField field,
    Optional<Polynomial> equation,
    Optional<Polynomial> factor,
    Optional<RationalMap> map,
    boolean asGiven) {

  static Subject of(NumberField field, Polynomial equation, Optional<Polynomial> factor) {
    return new Subject(field, Optional.of(equation), factor, Optional.empty(), false);
  }

  /** The lowest level of the tower that holds all its coefficients. */
  NumberField ownField() {
    NumberField own = NumberField.RATIONALS;
    own = equation.map(Polynomial::field).map(own::join).orElse(own);
    own = factor.map(Polynomial::field).map(own::join).orElse(own);
    return map.map(RationalMap::field).map(own::join).orElse(own);
  }

  boolean hasEquationOfDegree(int degree) {
    return equation.isPresent() && equation.get().degree() == degree;
  }
}
