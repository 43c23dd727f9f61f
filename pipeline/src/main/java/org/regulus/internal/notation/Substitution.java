package org.regulus.internal.notation;

import java.util.ArrayList;
import java.util.List;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.notation.Parities.Term;

/**
 * Writes waves as rational functions of new variables, one for each fundamental angle v: tan(v/2)
 * or exp(v). A variable that is doubled is tan(v) or exp(2v), which halves the degree but serves
 * only if the square roots that it brings in cancel.
 */
final class Substitution {
  /** A point of the plane, which multiplies as a complex number. */
  private record Turn(Value x, Value y) {}

  private final Wiring wiring = new Wiring();
  private final List<Value> radicands = new ArrayList<>();
  private final Parities ring = new Parities(wiring, radicands);
  private final int doubled;

  /** The variables whose bits are set in {@code circular} are tangents. */
  Substitution(int variables, int circular, int doubled) {
    this.doubled = doubled;
    for (int i = 0; i < variables; i++) {
      Value t = wiring.variable(i);
      radicands.add((circular >> i & 1) == 0 ? t : wiring.add(Wiring.ONE, wiring.pow(t, 2)));
    }
    wiring.noteSpareNodes();
  }

  Wiring wiring() {
    return wiring;
  }

  Parities ring() {
    return ring;
  }

  Term variable(int index) {
    return new Term(wiring.variable(index), 0);
  }

  /** A function of the sum of these multiples of each variable's angle, and of a phase. */
  Term circular(Elementary function, int[] multiples, Algebraic cosine, Algebraic sine) {
    Turn turn = new Turn(wiring.constant(cosine), wiring.constant(sine));
    Term scale = ring.constant(Rational.ONE);
    for (int i = 0; i < multiples.length; i++) {
      // The point (1, T) makes the angle atan(T), at the distance sqrt(1 + T^2).
      int steps = Math.abs(multiples[i]) * (isDoubled(i) ? 1 : 2);
      Value t = multiples[i] < 0 ? wiring.negate(wiring.variable(i)) : wiring.variable(i);
      turn = multiply(turn, power(new Turn(Wiring.ONE, t), steps));
      scale = ring.multiply(scale, ring.pow(new Term(Wiring.ONE, 1 << i), steps));
    }
    return function == Elementary.TAN
        ? new Term(wiring.divide(turn.y, turn.x), 0)
        : ring.multiply(new Term(function == Elementary.COS ? turn.x : turn.y, 0), scale);
  }

  /**
   * The exponential, or a hyperbolic function, of the sum of multiples of each variable's angle.
   */
  Term exponential(Elementary function, int[] multiples) {
    Term growth = ring.constant(Rational.ONE);
    for (int i = 0; i < multiples.length; i++) {
      Term unit = new Term(wiring.variable(i), isDoubled(i) ? 1 << i : 0);
      Term power = ring.pow(unit, Math.abs(multiples[i]));
      growth = ring.multiply(growth, multiples[i] < 0 ? ring.inverse(power) : power);
    }
    if (function == Elementary.EXP) {
      return growth;
    }
    Term decay = ring.inverse(growth);
    Term sum = ring.add(growth, decay);
    Term difference = ring.add(growth, ring.negate(decay));
    return ring.multiply(
        function == Elementary.COSH ? sum : difference,
        function == Elementary.TANH ? ring.inverse(sum) : ring.constant(Rational.of(1, 2)));
  }

  private boolean isDoubled(int variable) {
    return (doubled >> variable & 1) != 0;
  }

  private Turn power(Turn base, int exponent) {
    if (exponent < 2) {
      return exponent == 0 ? new Turn(Wiring.ONE, Wiring.ZERO) : base;
    }
    Turn half = power(base, exponent / 2);
    Turn square = multiply(half, half);
    return exponent % 2 == 0 ? square : multiply(square, base);
  }

  private Turn multiply(Turn a, Turn b) {
    return new Turn(
        wiring.subtract(wiring.multiply(a.x, b.x), wiring.multiply(a.y, b.y)),
        wiring.add(wiring.multiply(a.x, b.y), wiring.multiply(a.y, b.x)));
  }
}
