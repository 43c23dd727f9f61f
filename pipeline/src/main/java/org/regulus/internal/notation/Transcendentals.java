package org.regulus.internal.notation;

import java.util.LinkedHashMap;
import java.util.Map;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.notation.Angle.Unit;
import org.regulus.internal.notation.Source.Place;

/**
 * Trigonometric, hyperbolic and exponential functions of angles. A constant one is an algebraic
 * number or is refused; any other becomes a further variable, for {@link Disguise} to replace.
 */
final class Transcendentals {
  /** The variable that stands for a wave, and where the wave first occurs. */
  record Stand(int variable, Place place) {}

  private final Map<Wave, Stand> waves = new LinkedHashMap<>();
  private final Shape shape;
  private final Wiring wiring;
  private final Tower tower;

  Transcendentals(Shape shape, Wiring wiring, Tower tower) {
    this.shape = shape;
    this.wiring = wiring;
    this.tower = tower;
  }

  Map<Wave, Stand> waves() {
    return waves;
  }

  static NotationException notRational(String what, Place place) {
    return place.unsupported(
        what + " is not rational in the variables; use --tolerance to decide numerically");
  }

  static NotationException notAlgebraic(String what, Place place) {
    return place.unsupported(
        what
            + " has no exact value in roots of numbers; write a fraction in its place, or use"
            + " --tolerance");
  }

  /** A circular or hyperbolic function, or {@code EXP}. */
  Value apply(Elementary function, Angle angle, Place place) {
    return switch (function) {
      case EXP -> exponential(angle, place);
      case SEC -> reciprocal(Elementary.COS, angle, place);
      case CSC -> reciprocal(Elementary.SIN, angle, place);
      case SECH -> reciprocal(Elementary.COSH, angle, place);
      case CSCH -> reciprocal(Elementary.SINH, angle, place);
      case COTH -> reciprocal(Elementary.TANH, angle, place);
      case COT ->
          angle.isConstant()
              ? apply(Elementary.TAN, Angle.of(Unit.PI, Rational.of(1, 2)).minus(angle), place)
              : reciprocal(Elementary.TAN, angle, place);
      default -> {
        Algebraic base = function.isCircular() ? Wave.CIRCULAR : Wave.NATURAL;
        yield angle.isConstant()
            ? wiring.constant(constant(function, angle, place))
            : stand(new Wave(function, base, angle), place);
      }
    };
  }

  /** A positive number to a power that is not constant. */
  Value power(Algebraic base, Angle exponent, Place place) {
    Rational offset = exponent.phase().multipleOf(Unit.ONE).orElse(Rational.ZERO);
    Wave wave = new Wave(Elementary.EXP, base, exponent.minus(Angle.of(Unit.ONE, offset)));
    return base.isOne()
        ? Wiring.ONE
        : wiring.multiply(wiring.constant(tower.power(base, offset, place)), stand(wave, place));
  }

  /** By Euler's formula, so that exp(i u) and cos(u) share a substitution. */
  private Value exponential(Angle angle, Place place) {
    Angle imaginary = angle.filter((unit, c) -> c.pow(2) instanceof Rational r && r.signum() < 0);
    Angle real = angle.minus(imaginary);
    Value size =
        real.isConstant()
            ? wiring.constant(constant(Elementary.EXP, real, place))
            : stand(new Wave(Elementary.EXP, Wave.NATURAL, real), place);
    if (imaginary.isZero()) {
      return size;
    }
    Algebraic i = tower.imaginaryUnit(place);
    Angle turn = imaginary.scale(i.negate());
    Value sine = wiring.multiply(wiring.constant(i), apply(Elementary.SIN, turn, place));
    return wiring.multiply(size, wiring.add(apply(Elementary.COS, turn, place), sine));
  }

  private Value reciprocal(Elementary function, Angle angle, Place place) {
    Value value = apply(function, angle, place);
    if (Wiring.isZero(value)) {
      throw Tower.divisionByZero(place);
    }
    return wiring.inverse(value);
  }

  private Algebraic constant(Elementary function, Angle angle, Place place) {
    Rational multiple =
        angle
            .multipleOf(Unit.PI)
            .filter(r -> r.isZero() || function.isCircular())
            .orElseThrow(() -> notAlgebraic("this '" + function.label() + "'", place));
    if (function == Elementary.TAN || function == Elementary.TANH) {
      // The double angle lies in a smaller field.
      Rational twice = multiple.plus(multiple);
      Algebraic divisor = tower.cosine(twice, place).add(Rational.ONE);
      if (divisor.isZero()) {
        throw Tower.divisionByZero(place);
      }
      return tower.sine(twice, place).divide(divisor);
    }
    boolean odd = function == Elementary.SIN || function == Elementary.SINH;
    return odd ? tower.sine(multiple, place) : tower.cosine(multiple, place);
  }

  private Value stand(Wave wave, Place place) {
    // In an equation a substitution would bend space, and so change which curves are lines.
    if (shape != Shape.MAP && shape != Shape.CURVE) {
      throw notRational(Source.quote(wave.label()), place);
    }
    Stand fresh = new Stand(shape.dimension() + waves.size(), place);
    return wiring.variable(waves.computeIfAbsent(wave, w -> fresh).variable());
  }
}
