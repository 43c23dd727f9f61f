package org.regulus.internal.notation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.notation.Source.Place;

/**
 * Angles as integer combinations of fundamental ones, plus constant phases. The fundamentals are
 * themselves integer combinations of the angles, so none is finer than it need be, and a phase that
 * all share costs nothing.
 */
final class Harmonics {
  /** Two angles whose ratio has more bits have no common measure within the limit on the degree. */
  private static final int RATIO_BITS = 14;

  private final List<Angle> fundamentals = new ArrayList<>();
  private final List<int[]> multiples = new ArrayList<>();
  private final List<Angle> phases;

  /** Finds the fundamentals, but stops at the third. */
  Harmonics(List<Angle> angles, NumberField field, Place place) {
    phases = new ArrayList<>(angles);
    angles.forEach(angle -> multiples.add(new int[3]));
    List<Angle> rest = new ArrayList<>(angles);
    rest.sort(Comparator.comparing(angle -> !angle.phase().isZero()));
    while (!rest.isEmpty() && fundamentals.size() < 3) {
      Function<Angle, Rational> pivot = firstCoordinate(rest.get(0), field);
      Angle fundamental = eliminate(rest, pivot, place);
      for (int i = 0; i < angles.size(); i++) {
        Rational multiple = ratio(phases.get(i), fundamental, pivot, place);
        multiples.get(i)[fundamentals.size()] = (int) multiple.word();
        phases.set(i, phases.get(i).plus(multiple.negate(), fundamental));
      }
      fundamentals.add(fundamental);
      rest.removeIf(Angle::isConstant);
    }
    while (fundamentals.size() == 2
        && (shear(0, 1) || shear(0, -1) || shear(1, 1) || shear(1, -1))) {}
  }

  List<Angle> fundamentals() {
    return fundamentals;
  }

  int multiple(int angle, int fundamental) {
    return multiples.get(angle)[fundamental];
  }

  Angle phase(int angle) {
    return phases.get(angle);
  }

  /** A coordinate over Q, of a variable's coefficient, that is not zero in this angle. */
  private static Function<Angle, Rational> firstCoordinate(Angle angle, NumberField field) {
    Angle.Unit unit = angle.terms().firstKey();
    List<Rational> coordinates = field.coordinates(angle.coefficient(unit));
    int index = (int) coordinates.stream().takeWhile(Rational::isZero).count();
    return other -> field.coordinates(other.coefficient(unit)).get(index);
  }

  /** Euclid's algorithm: returns the gcd in one coordinate, and clears it from all the angles. */
  private static Angle eliminate(List<Angle> angles, Function<Angle, Rational> pivot, Place place) {
    Angle gcd = angles.remove(0);
    for (int i = 0; i < angles.size(); i++) {
      Angle other = angles.get(i);
      while (true) {
        Rational ratio = ratio(other, gcd, pivot, place);
        BigInteger quotient = ratio.numerator().divide(ratio.denominator());
        Angle remainder = other.plus(Rational.of(quotient.negate()), gcd);
        if (ratio.isInteger()) {
          angles.set(i, remainder);
          break;
        }
        other = gcd;
        gcd = remainder;
      }
    }
    return gcd.scale(Rational.of(pivot.apply(gcd).signum()));
  }

  private static Rational ratio(Angle a, Angle b, Function<Angle, Rational> pivot, Place place) {
    Rational ratio = pivot.apply(a).times(pivot.apply(b).inverse());
    if (ratio.bits() > RATIO_BITS) {
      throw place.invalid(
          "the angles are such high multiples of a common one that the degree passes the limit of "
              + Limits.DEGREE
              + "; write their factors as simple fractions, or use --tolerance");
    }
    return ratio;
  }

  /**
   * Adds one column of multiples to the other, if that lowers them: u+v and u-v stay as they are.
   */
  private boolean shear(int column, int sign) {
    long gain = 0;
    for (int[] row : multiples) {
      gain += Math.abs(row[column]) - Math.abs(row[column] + sign * row[1 - column]);
    }
    if (gain > 0) {
      multiples.forEach(row -> row[column] += sign * row[1 - column]);
      Angle other = fundamentals.get(1 - column);
      fundamentals.set(1 - column, other.plus(Rational.of(-sign), fundamentals.get(column)));
    }
    return gain > 0;
  }
}
