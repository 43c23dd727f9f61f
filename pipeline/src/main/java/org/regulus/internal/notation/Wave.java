package org.regulus.internal.notation;

import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Rational;

/**
 * A function of an angle that is not constant.
 *
 * @param function the sine, cosine or tangent, circular or hyperbolic, or {@code EXP}
 * @param base {@link #CIRCULAR}, {@link #NATURAL}, or the number that {@code EXP} raises in place
 *     of e. Waves of one base are rational in each other when their angles are commensurable.
 */
record Wave(Elementary function, Algebraic base, Angle angle) {
  /** No power of 0 or 1 is a wave, which frees them to mark the two other families. */
  static final Algebraic CIRCULAR = Rational.ZERO;

  static final Algebraic NATURAL = Rational.ONE;

  /** The function's name, or the base and a caret. */
  String label() {
    return base.equals(CIRCULAR) || base.equals(NATURAL)
        ? function.label()
        : "(" + Spelling.of(base.field()).number(base) + ")^";
  }
}
