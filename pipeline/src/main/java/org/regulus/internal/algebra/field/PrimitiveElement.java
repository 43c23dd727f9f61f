package org.regulus.internal.algebra.field;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Univariate;
import org.regulus.internal.algebra.Vectors;

/**
 * One number that generates a tower over one of its levels, which is Q unless stated.
 *
 * @param minimalPolynomial the generator's over that level; monic
 */
public record PrimitiveElement(
    NumberField field, NumberField over, Algebraic generator, Univariate minimalPolynomial) {
  /** An algebraic integer: the one with the shortest polynomial among some sums and products. */
  public static PrimitiveElement of(NumberField field) {
    NumberField rationals = NumberField.RATIONALS;
    Algebraic top = field.generator();
    if (field.level() <= 1) {
      return new PrimitiveElement(field, rationals, top, field.minimalPolynomial());
    }
    Algebraic lower = of(field.base()).generator;
    List<Algebraic> candidates =
        List.of(top, top.multiply(lower), top.add(lower), top.subtract(lower));
    for (int k = 2; ; k++) {
      Optional<PrimitiveElement> best = shortest(candidates, field, rationals);
      if (best.isPresent()) {
        return best.get();
      }
      candidates = List.of(top.add(lower.multiply(Rational.of(k))));
    }
  }

  /** The first candidate with the shortest polynomial, among those that generate the field. */
  static Optional<PrimitiveElement> shortest(
      List<Algebraic> candidates, NumberField field, NumberField over) {
    return candidates.stream()
        .map(a -> new PrimitiveElement(field, over, a, PowerSums.characteristic(a, field, over)))
        .filter(a -> UnivariateGcd.isSquarefree(a.minimalPolynomial, new Draws(0)))
        .min(Comparator.comparingInt(PrimitiveElement::length));
  }

  /** A number of the tower as the polynomial of least degree in the generator. */
  public Univariate express(Algebraic number) {
    if (number.field().level() <= over.level()) {
      return Univariate.of(number);
    }
    if (field.level() == over.level() + 1 && generator.equals(field.generator())) {
      return field.expansion(number);
    }
    // Euler: with m(X) / (X - a) = sum of b(k) X^k, the b(k) / m'(a) are dual to the powers of a.
    Algebraic scaled = number.divide(minimalPolynomial.derivative().evaluate(generator));
    Univariate dual = minimalPolynomial.quotient(Univariate.of(generator.negate(), Rational.ONE));
    return Univariate.of(PowerSums.traces(Vectors.scale(dual.coefficients(), scaled), field, over));
  }

  /** The bits of the polynomial, once its roots are made integral. */
  private int length() {
    Rational stretch = IntegralRoots.stretch(minimalPolynomial);
    return PowerSums.scaleRoots(minimalPolynomial, stretch).coefficients().stream()
        .flatMap(c -> over.coordinates(c).stream())
        .mapToInt(c -> c.isZero() ? 0 : 2 + c.bits())
        .sum();
  }
}
