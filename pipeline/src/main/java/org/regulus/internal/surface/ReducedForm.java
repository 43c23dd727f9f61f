package org.regulus.internal.surface;

import java.util.ArrayList;
import java.util.List;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.RationalFunction;
import org.regulus.internal.algebra.Univariate;
import org.regulus.internal.algebra.factor.Gcd;
import org.regulus.internal.curve.Forms;

/**
 * The reduced standard form of a family of lines: one coordinate is t, and the others are linear in
 * it, with coefficients in s.
 *
 * @param axis the coordinate that is t; the lines must not be level in it
 */
public record ReducedForm(PluckerCurve lines, int axis) {
  private static final List<List<Integer>> OTHERS =
      List.of(List.of(1, 2), List.of(0, 2), List.of(0, 1));

  /** The two coordinates that are not t. */
  public List<Integer> others() {
    return OTHERS.get(axis);
  }

  /** a, b, c, d, e, for which the other coordinates are (a + b t) / e and (c + d t) / e. */
  public List<Univariate> polynomials() {
    List<Univariate> polynomials = new ArrayList<>();
    for (int other : others()) {
      polynomials.add(lines.minor(axis, other));
      polynomials.add(lines.minor(other, PluckerCurve.W));
    }
    polynomials.add(lines.minor(axis, PluckerCurve.W));
    return polynomials;
  }

  /** a, b, e for one of the other coordinates, in lowest terms. */
  List<Univariate> fraction(int which) {
    List<Univariate> all = polynomials();
    List<Univariate> parts = List.of(all.get(2 * which), all.get(2 * which + 1), all.get(4));
    Univariate common = Gcd.of(parts);
    if (common.degree() > 0) {
      parts = parts.stream().map(part -> part.quotient(common)).toList();
    }
    List<Univariate> shortest =
        common.degree() > 0 ? Forms.shortest(parts) : Forms.primitive(parts);
    if (!(shortest.get(2).leading() instanceof Rational)) {
      List<Univariate> monic =
          Forms.primitive(Forms.scale(parts, parts.get(2).leading().inverse()));
      boolean better = monic.get(2).degree() == 0 || Forms.length(monic) <= Forms.length(shortest);
      shortest = better ? monic : shortest;
    }
    return shortest.get(2).leading().leadingSign() < 0
        ? Forms.scale(shortest, Rational.of(-1))
        : shortest;
  }

  /** x, y and z in the variables s and t, numbered 0 and 1. */
  public List<RationalFunction> coordinates() {
    Polynomial t = Polynomial.variable(1);
    List<RationalFunction> coordinates = new ArrayList<>();
    for (int which = 0; which < 2; which++) {
      List<Univariate> parts = fraction(which);
      coordinates.add(
          new RationalFunction(
              Polynomial.of(parts.get(0), 0).add(Polynomial.of(parts.get(1), 0).multiply(t)),
              Polynomial.of(parts.get(2), 0)));
    }
    coordinates.add(axis, RationalFunction.of(t));
    return coordinates;
  }
}
