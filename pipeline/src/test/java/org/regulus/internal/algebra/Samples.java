package org.regulus.internal.algebra;

import java.util.ArrayList;
import java.util.List;

/** Fields and seeded random values for the tests of the algebra. */
public final class Samples {
  public static final NumberField Q = NumberField.RATIONALS;
  public static final NumberField SQRT2 = Q.extend(Univariate.ofIntegers(-2, 0, 1), 1.414, 0);
  public static final NumberField GAUSS = Q.extend(Univariate.ofIntegers(1, 0, 1), 0, 1);
  public static final NumberField CBRT2 = Q.extend(Univariate.ofIntegers(-2, 0, 0, 1), 1.26, 0);

  /** Q(sqrt 2, sqrt(-1 - sqrt 2)): neither real nor normal. */
  public static final NumberField NESTED =
      SQRT2.extend(
          Univariate.of(SQRT2.generator().add(Rational.ONE), Rational.ZERO, Rational.ONE), 0, 1.55);

  public static final List<NumberField> FIELDS = List.of(Q, SQRT2, GAUSS, CBRT2, NESTED);
  public static final Polynomial X = Polynomial.variable(0);
  public static final Polynomial Y = Polynomial.variable(1);
  public static final Polynomial Z = Polynomial.variable(2);

  private Samples() {}

  public static Polynomial constant(long value) {
    return Polynomial.constant(Rational.of(value));
  }

  /** A number whose coordinates are integers other than zero. */
  public static Algebraic number(NumberField field, Draws draws) {
    List<Rational> coordinates = new ArrayList<>();
    for (int i = 0; i < field.degree(); i++) {
      int value = draws.small(49);
      coordinates.add(Rational.of(value == 0 ? 50 : value));
    }
    return field.fromCoordinates(coordinates);
  }

  public static Univariate univariate(NumberField field, int degree, Draws draws) {
    return dense(field, 1, degree, draws).univariate();
  }

  /** A polynomial with every term up to its degree. */
  public static Polynomial dense(NumberField field, int variables, int degree, Draws draws) {
    if (variables == 0) {
      return Polynomial.constant(number(field, draws));
    }
    List<Polynomial> parts = new ArrayList<>();
    for (int k = 0; k <= degree; k++) {
      parts.add(
          dense(field, variables - 1, degree - k, draws)
              .timesTerm(Rational.ONE, Monomials.power(variables - 1, k)));
    }
    return Polynomial.sum(parts);
  }

  /** A few terms with tiny coefficients, which is where coincidences happen; never constant. */
  public static Polynomial sparse(NumberField field, int variables, Draws draws) {
    Polynomial f = Polynomial.ZERO;
    for (int terms = 2 + draws.small(1); terms > 0 || f.degree() < 1; terms--) {
      Polynomial term =
          constant(draws.small(2))
              .scale(field.basis().get(Math.floorMod(draws.next(), field.degree())));
      for (int degree = 2 + draws.small(2); degree > 0; degree--) {
        term = term.multiply(Polynomial.variable(Math.floorMod(draws.next(), variables)));
      }
      f = f.add(term);
    }
    return f;
  }
}
