package org.regulus.internal.algebra.field;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Vectors;

/** Replaces the top level of a tower by an isomorphic one with a shorter minimal polynomial. */
public final class ShortGenerator {
  private static final int CANDIDATES = 8;

  private ShortGenerator() {}

  /**
   * The numbers' images in a new extension of the level below theirs, a real one if possible. The
   * numbers themselves suggest the generator.
   */
  public static List<Algebraic> rewrite(List<Algebraic> numbers, Draws draws) {
    NumberField field = Vectors.field(numbers);
    int degree = field.minimalPolynomial().degree();
    List<Algebraic> suggestions =
        numbers.stream()
            .filter(number -> number.field().level() == field.level())
            .distinct()
            .sorted(Comparator.comparingInt(Algebraic::bits))
            .limit(CANDIDATES)
            .toList();
    List<Algebraic> candidates = new ArrayList<>(List.of(field.generator()));
    for (Algebraic number : suggestions) {
      Algebraic trace = PowerSums.traces(List.of(number), field, field.base()).get(0);
      candidates.add(number.subtract(trace.divide(Rational.of(degree))));
      candidates.add(number);
    }
    PrimitiveElement best =
        PrimitiveElement.shortest(candidates, field, field.base()).orElseThrow();
    Algebraic image = Extensions.anyRoot(field.base(), best.minimalPolynomial(), draws).value();
    Algebraic generator = best.express(field.generator()).evaluate(image);
    List<Algebraic> powers = new ArrayList<>(List.of(Rational.ONE));
    for (int k = 1; k < degree; k++) {
      powers.add(powers.get(k - 1).multiply(generator));
    }
    return numbers.stream()
        .map(a -> Vectors.dot(field.expansion(a).coefficients(), powers))
        .toList();
  }
}
