package org.regulus.worker.report;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.regulus.internal.algebra.RealFormula;
import org.regulus.internal.notation.Notation;
import org.regulus.internal.notation.NotationException;
import org.regulus.internal.notation.RealReading;
import org.regulus.schema.Classification;
import org.regulus.schema.Row;

/** Rows and results in floating point. Each is empty where it is absent, unreadable or not real. */
final class Programs {
  private Programs() {}

  /** The row's equation or parametrization. */
  static Optional<RealFormula> input(Row row) {
    List<String> variables = requireNonNullElse(row.getVariables(), List.of());
    Map<String, String> parameters = requireNonNullElse(row.getParameters(), Map.of());
    if (row.getEquation() != null) {
      return read(() -> Notation.realEquation(row.getEquation(), variables, parameters));
    }
    return coordinates(row)
        .flatMap(xyz -> read(() -> Notation.realMap(xyz, variables, parameters)));
  }

  static Optional<List<String>> coordinates(Row row) {
    return row.getX() == null || row.getY() == null || row.getZ() == null
        ? Optional.empty()
        : Optional.of(List.of(row.getX(), row.getY(), row.getZ()));
  }

  /** The equation of a factor, or the one that was asked for as a representation. */
  static Optional<RealFormula> equation(Classification answer) {
    String text = answer.getEquation() != null ? answer.getEquation() : answer.getImplicit();
    return text == null
        ? Optional.empty()
        : read(() -> Notation.realEquation(text, List.of("x", "y", "z"), constants(answer)));
  }

  /** The parametrization by real lines. */
  static Optional<RealFormula> family(Classification answer) {
    List<String> xyz = answer.getParametrization();
    return xyz == null || Boolean.FALSE.equals(answer.getReal())
        ? Optional.empty()
        : read(() -> Notation.realMap(xyz, List.of("s", "t"), constants(answer)));
  }

  private static Map<String, String> constants(Classification answer) {
    return answer.getFieldRoot() == null ? Map.of() : Map.of("a", answer.getFieldRoot());
  }

  private static Optional<RealFormula> read(Supplier<RealReading> reading) {
    try {
      return Optional.of(reading.get().formula());
    } catch (NotationException unusable) {
      return Optional.empty();
    }
  }
}
