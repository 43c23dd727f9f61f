package org.regulus.internal.notation;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.RationalFunction;
import org.regulus.internal.algebra.factor.Fractions;

/** Reads and expands the tests' texts, in which ";" parts the coordinates of a parametrization. */
final class Texts {
  private Texts() {}

  static Reading read(String text) {
    List<String> parts = List.of(text.split(" ; ", -1));
    return parts.size() == 1
        ? Notation.equation(text, List.of(), Map.of())
        : Notation.map(parts, List.of(), Map.of());
  }

  static List<RationalFunction> expand(Reading reading) {
    List<RationalFunction> variables =
        IntStream.range(0, 4).mapToObj(i -> RationalFunction.of(Polynomial.variable(i))).toList();
    return reading.circuit().evaluate(Fractions.FIELD, variables);
  }

  static String spell(Reading reading) {
    Spelling spelling = Spelling.of(reading.circuit().field());
    return String.join(
        " ; ",
        expand(reading).stream().map(f -> spelling.fraction(f, reading.variables())).toList());
  }
}
