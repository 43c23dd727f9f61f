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
 * One number that generates a whole tower.
 *
 * @param minimalPolynomial the generator's over Q: monic, with integer coefficients
 */
public record PrimitiveElement(
    NumberField field, Algebraic generator, Univariate minimalPolynomial) {
  /** The generator with the shortest polynomial among some simple sums and products. */
  public static PrimitiveElement of(NumberField field) {
    if (field.level() <= 1) {
      return new PrimitiveElement(field, field.generator(), field.minimalPolynomial());
    }
    Algebraic lower = of(field.base()).generator;
    Algebraic top = field.generator();
    List<Algebraic> candidates =
        List.of(top, top.multiply(lower), top.add(lower), top.subtract(lower));
    for (int k = 2; ; k++) {
      Optional<PrimitiveElement> best =
          candidates.stream()
              .map(
                  a ->
                      new PrimitiveElement(
                          field, a, PowerSums.characteristic(a, field, NumberField.RATIONALS)))
              .filter(a -> UnivariateGcd.isSquarefree(a.minimalPolynomial, new Draws(0)))
              .min(Comparator.comparingInt(a -> a.minimalPolynomial.toString().length()));
      if (best.isPresent()) {
        return best.get();
      }
      candidates = List.of(top.add(lower.multiply(Rational.of(k))));
    }
  }

  /** A number of the tower as a polynomial over Q in the generator, of the least degree. */
  public Univariate express(Algebraic number) {
    if (field.level() == 1 || number instanceof Rational) {
      return field.expansion(number);
    }
    // Euler: with m(X) / (X - a) = sum of b(k) X^k, the b(k) / m'(a) are dual to the powers of a.
    Algebraic scaled = number.divide(minimalPolynomial.derivative().evaluate(generator));
    Univariate dual = minimalPolynomial.quotient(Univariate.of(generator.negate(), Rational.ONE));
    List<Algebraic> coefficients = Vectors.scale(dual.coefficients(), scaled);
    return Univariate.of(PowerSums.traces(coefficients, field, NumberField.RATIONALS));
  }
}
