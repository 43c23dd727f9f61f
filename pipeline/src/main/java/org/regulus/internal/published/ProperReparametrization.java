package org.regulus.internal.published;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Monomials;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.RationalFunction;
import org.regulus.internal.algebra.Univariate;
import org.regulus.internal.algebra.factor.Fractions;
import org.regulus.internal.algebra.factor.Gcd;
import org.regulus.internal.surface.PluckerCurve;
import org.regulus.internal.surface.RationalMap;

/**
 * Li, Shen and Gao's algorithm, in exact arithmetic: a proper parametrization of the surface P0(s)
 * + t P1(s). Once t is a coordinate, the other two are a plane curve over the field of functions of
 * t, which Lüroth's theorem makes proper.
 *
 * @param coordinates x, y and z in the new s and t, numbered 0 and 1
 * @param parameter the new s, in the old s and the new t
 */
record ProperReparametrization(List<RationalFunction> coordinates, RationalFunction parameter) {
  private static final int S = 0;
  private static final int T = 1;

  /** The paper's s with a bar: a second value of s, and then the new parameter. */
  private static final int BAR = 2;

  /** The coordinate as an unknown, in the resultants. */
  private static final int X = 3;

  /** Takes the two directrices (x, y, z, w) of a surface. */
  static ProperReparametrization of(List<Univariate> first, List<Univariate> second, Draws draws) {
    Support support = Support.of(first, second);
    ProperReparametrization proper = properInS(properInT(support), draws);
    List<Polynomial> power =
        List.of(Polynomial.variable(S).pow(support.gap()), Polynomial.variable(T));
    return new ProperReparametrization(proper.coordinates, substitute(proper.parameter, power));
  }

  /**
   * The result is always linear in t. Only on a plane can H depend on t, and there the new s is a
   * ratio of two linear functions of the coordinates.
   */
  PluckerCurve lines() {
    RationalMap map = RationalMap.of(coordinates);
    return PluckerCurve.through(map.part(T, 0), map.part(T, 1));
  }

  /** S3 and S4 (Theorem 3.2.1): the denominator is freed of t, and one coordinate becomes t. */
  private static List<RationalFunction> properInT(Support support) {
    List<Univariate> point = support.first();
    List<Univariate> step = support.second();
    Univariate d1 = step.get(PluckerCurve.W);
    if (!d1.isZero()) {
      Univariate d0 = point.get(PluckerCurve.W);
      step = eliminate(point, step, d0, d1);
      point = support.second();
    }
    int axis = 2;
    while (step.get(axis).isZero()) {
      axis--;
    }
    Univariate c1 = step.get(axis);
    Univariate d = point.get(PluckerCurve.W);
    List<Univariate> level = eliminate(point, step, point.get(axis), c1);
    List<RationalFunction> coordinates = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      Polynomial rise = Polynomial.of(step.get(i).multiply(d), S).multiply(Polynomial.variable(T));
      coordinates.add(
          Fractions.of(Polynomial.of(level.get(i), S).add(rise), Polynomial.of(c1.multiply(d), S)));
    }
    return coordinates;
  }

  /** The combination of a and b that is 0 in the coordinate where they have these entries. */
  private static List<Univariate> eliminate(
      List<Univariate> a, List<Univariate> b, Univariate inA, Univariate inB) {
    return IntStream.range(0, 4)
        .mapToObj(i -> a.get(i).multiply(inB).subtract(b.get(i).multiply(inA)))
        .toList();
  }

  /** S5 to S8 (Theorem 3.3.2). The coordinate t adds nothing to H, and comes through unchanged. */
  private static ProperReparametrization properInS(List<RationalFunction> reduced, Draws draws) {
    Polynomial h = Polynomial.ZERO;
    for (RationalFunction coordinate : reduced) {
      Polynomial next =
          Fibres.equation(coordinate, List.of(Polynomial.variable(BAR), Polynomial.variable(T)));
      h = h.isZero() || next.isZero() ? h.add(next) : Gcd.cofactors(h, next, draws).gcd();
    }
    if (h.degree(BAR) == 1) {
      return new ProperReparametrization(reduced, RationalFunction.of(Polynomial.variable(S)));
    }
    List<Polynomial> c = h.collect(BAR);
    RationalFunction parameter =
        c.stream()
            .map(ck -> Fractions.of(ck, c.get(c.size() - 1)))
            .filter(ratio -> ratio.numerator().degree(S) > 0 || ratio.denominator().degree(S) > 0)
            .findFirst()
            .orElseThrow();
    Polynomial fibre =
        parameter.denominator().multiply(Polynomial.variable(BAR)).subtract(parameter.numerator());
    return new ProperReparametrization(
        reduced.stream().map(coordinate -> inParameter(coordinate, fibre, draws)).toList(),
        parameter);
  }

  /**
   * S7. The resultant in s of x d - a and the fibre is a power of Q12 x - Q11. That factor divides
   * already the first remainder of Euclid's algorithm, where it is read off.
   */
  private static RationalFunction inParameter(RationalFunction f, Polynomial fibre, Draws draws) {
    Polynomial rest = f.denominator().multiply(Polynomial.variable(X)).subtract(f.numerator());
    int degree = fibre.degree(S);
    while (rest.degree(S) >= degree) {
      draws.deadline().check();
      Polynomial shifted =
          fibre.timesTerm(Rational.ONE, Monomials.power(S, rest.degree(S) - degree));
      rest = rest.multiply(leading(fibre)).subtract(shifted.multiply(leading(rest)));
    }
    List<Polynomial> linear = leading(rest).collect(X);
    return substitute(
        new RationalFunction(linear.get(0).negate(), linear.get(1)),
        List.of(Polynomial.ZERO, Polynomial.variable(T), Polynomial.variable(S)));
  }

  private static Polynomial leading(Polynomial polynomial) {
    return polynomial.collect(S).get(polynomial.degree(S));
  }

  private static RationalFunction substitute(RationalFunction f, List<Polynomial> values) {
    return Fractions.of(
        f.numerator().evaluate(Polynomial.RING, values),
        f.denominator().evaluate(Polynomial.RING, values));
  }
}
