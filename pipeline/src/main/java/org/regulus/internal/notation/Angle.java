package org.regulus.internal.notation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Vectors;

/**
 * The argument of a trigonometric or exponential function: linear in the variables, with exact
 * numbers times powers of pi as coefficients. No term is zero.
 */
record Angle(SortedMap<Unit, Algebraic> terms) {
  private static final int HIGHEST_POWER = 4;
  private static final Comparator<Unit> ORDER =
      Comparator.comparingInt(Unit::variable).thenComparingInt(Unit::powerOfPi);

  static final Angle ZERO = new Angle(new TreeMap<>(ORDER));

  /** A power of pi, times a variable or times {@code NONE}. */
  record Unit(int variable, int powerOfPi) {
    static final int NONE = Integer.MAX_VALUE;
    static final Unit ONE = new Unit(NONE, 0);
    static final Unit PI = new Unit(NONE, 1);

    boolean isConstant() {
      return variable == NONE;
    }
  }

  static Angle of(Unit unit, Algebraic coefficient) {
    SortedMap<Unit, Algebraic> terms = new TreeMap<>(ORDER);
    if (!coefficient.isZero()) {
      terms.put(unit, coefficient);
    }
    return new Angle(terms);
  }

  Algebraic coefficient(Unit unit) {
    return terms.getOrDefault(unit, Rational.ZERO);
  }

  boolean isZero() {
    return terms.isEmpty();
  }

  boolean isConstant() {
    return isZero() || terms.firstKey().isConstant();
  }

  /** The part without variables. */
  Angle phase() {
    return filter((unit, coefficient) -> unit.isConstant());
  }

  /** The coefficient of a variable. */
  Angle slope(int variable) {
    SortedMap<Unit, Algebraic> slope = new TreeMap<>(ORDER);
    filter((unit, coefficient) -> unit.variable == variable)
        .terms
        .forEach(
            (unit, coefficient) -> slope.put(new Unit(Unit.NONE, unit.powerOfPi), coefficient));
    return new Angle(slope);
  }

  /** The r for which this is r times the unit, if it is rational. */
  Optional<Rational> multipleOf(Unit unit) {
    return coefficient(unit) instanceof Rational r && terms.size() == (r.isZero() ? 0 : 1)
        ? Optional.of(r)
        : Optional.empty();
  }

  Angle filter(BiPredicate<Unit, Algebraic> keep) {
    SortedMap<Unit, Algebraic> kept = new TreeMap<>(terms);
    kept.entrySet().removeIf(term -> !keep.test(term.getKey(), term.getValue()));
    return new Angle(kept);
  }

  /** This plus a multiple of another. */
  Angle plus(Algebraic factor, Angle other) {
    SortedMap<Unit, Algebraic> sum = new TreeMap<>(terms);
    other.terms.forEach((unit, value) -> sum.merge(unit, value.multiply(factor), Algebraic::add));
    sum.values().removeIf(Algebraic::isZero);
    return new Angle(sum);
  }

  Angle minus(Angle other) {
    return plus(Rational.of(-1), other);
  }

  Angle scale(Algebraic factor) {
    return ZERO.plus(factor, this);
  }

  /** The product, if it is an angle. */
  Optional<Angle> times(Angle other) {
    if (!isConstant() && !other.isConstant()) {
      return Optional.empty();
    }
    Angle product = ZERO;
    for (Unit a : terms.keySet()) {
      for (Unit b : other.terms.keySet()) {
        Unit unit = new Unit(Math.min(a.variable, b.variable), a.powerOfPi + b.powerOfPi);
        if (Math.abs(unit.powerOfPi) > HIGHEST_POWER) {
          return Optional.empty();
        }
        product = product.plus(coefficient(a), of(unit, other.coefficient(b)));
      }
    }
    return Optional.of(product);
  }

  /** The reciprocal of an angle other than zero, if it is an angle. */
  Optional<Angle> inverse() {
    Unit unit = terms.firstKey();
    return terms.size() == 1 && unit.isConstant()
        ? Optional.of(of(new Unit(Unit.NONE, -unit.powerOfPi), coefficient(unit).inverse()))
        : Optional.empty();
  }

  /** The angle for a message. */
  String spell(List<String> names) {
    Spelling spelling = Spelling.of(Vectors.field(new ArrayList<>(terms.values())));
    StringBuilder text = new StringBuilder();
    terms.forEach(
        (unit, coefficient) -> {
          List<String> factors = new ArrayList<>();
          Rational rational = coefficient instanceof Rational r ? r : Rational.ONE;
          if (!(coefficient instanceof Rational)) {
            factors.add("(" + spelling.number(coefficient) + ")");
          }
          if (unit.powerOfPi != 0) {
            factors.add(unit.powerOfPi == 1 ? "pi" : "pi^" + unit.powerOfPi);
          }
          if (!unit.isConstant()) {
            factors.add(names.get(unit.variable));
          }
          new Term(Rational.of(rational.numerator()), String.join("*", factors)).appendTo(text);
          text.append(rational.isInteger() ? "" : "/" + rational.denominator());
        });
    return text.toString();
  }
}
