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
  private static final int CANDIDATES = 4;

  /** Lattice reduction costs more than it saves in fields of a higher degree over Q. */
  private static final int LATTICE_DEGREE = 8;

  private ShortGenerator() {}

  /**
   * The numbers' images in a new extension of the level below theirs, a real one if possible. The
   * numbers themselves suggest the generator.
   */
  public static List<Algebraic> rewrite(List<Algebraic> numbers, Draws draws) {
    NumberField field = Vectors.field(numbers);
    NumberField base = field.base();
    List<Algebraic> current = numbers;
    PrimitiveElement best = shortest(field, suggestions(current));
    if (field.degree() > 2 && field.degree() <= LATTICE_DEGREE) {
      // Lattice reduction is far quicker from a generator that is already fair.
      Adjoined fair = Extensions.anyRootInOneLevel(base, best.minimalPolynomial());
      current = images(current, best, fair.value());
      best = shortest(fair.field(), SmallIntegers.of(fair.field(), suggestions(current)));
    }
    return images(current, best, Extensions.anyRoot(base, best.minimalPolynomial(), draws).value());
  }

  private static List<Algebraic> suggestions(List<Algebraic> numbers) {
    int level = Vectors.field(numbers).level();
    return numbers.stream()
        .filter(number -> number.field().level() == level)
        .distinct()
        .sorted(Comparator.comparingInt(Algebraic::bits))
        .limit(CANDIDATES)
        .toList();
  }

  private static PrimitiveElement shortest(NumberField field, List<Algebraic> suggestions) {
    Rational degree = Rational.of(field.minimalPolynomial().degree());
    List<Algebraic> candidates = new ArrayList<>(List.of(field.generator()));
    for (Algebraic number : suggestions) {
      Algebraic trace = PowerSums.traces(List.of(number), field, field.base()).get(0);
      candidates.add(number.subtract(trace.divide(degree)));
      candidates.add(number);
    }
    return PrimitiveElement.shortest(candidates, field, field.base()).orElseThrow();
  }

  /** The numbers under the isomorphism that takes a generator to another root of its polynomial. */
  private static List<Algebraic> images(
      List<Algebraic> numbers, PrimitiveElement from, Algebraic to) {
    NumberField field = from.field();
    Algebraic generator = from.express(field.generator()).evaluate(to);
    List<Algebraic> powers = new ArrayList<>(List.of(Rational.ONE));
    for (int k = 1; k < field.minimalPolynomial().degree(); k++) {
      powers.add(powers.get(k - 1).multiply(generator));
    }
    return numbers.stream()
        .map(a -> Vectors.dot(field.expansion(a).coefficients(), powers))
        .toList();
  }
}
