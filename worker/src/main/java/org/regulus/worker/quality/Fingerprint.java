package org.regulus.worker.quality;

import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.apache.avro.Schema;
import org.regulus.internal.stage.json.PlainJson;
import org.regulus.schema.Classification;
import org.regulus.schema.Row;

/** A text that two rows share only if they are the same surface. */
final class Fingerprint {
  private Fingerprint() {}

  /**
   * The surface's canonical equation, however the row wrote it. For a reducible surface it is the
   * set of its factors, so that their order and multiplicities do not count.
   */
  static Optional<String> ofSurface(Classification surface) {
    if (surface.getApproximation() != null) {
      return Optional.empty();
    }
    if (surface.getImplicit() != null) {
      return Optional.of(withField(surface.getImplicit(), surface));
    }
    if (surface.getComponents() == null || surface.getComponents().isEmpty()) {
      return Optional.empty();
    }
    Set<String> factors = new TreeSet<>();
    for (Classification factor : surface.getComponents()) {
      // Where a factor splits further, `implicit` is only one of its pieces.
      boolean whole = factor.getConjugates() == null || factor.getConjugates() == 1;
      String text =
          whole && factor.getImplicit() != null ? factor.getImplicit() : factor.getEquation();
      if (text == null) {
        return Optional.empty();
      }
      factors.add(withField(text, factor));
    }
    return Optional.of("factors " + factors);
  }

  /** The constant {@code a} means something else in each field, and for each root. */
  private static String withField(String equation, Classification surface) {
    return equation.contains("a")
        ? equation + " where " + surface.getField() + " at " + surface.getFieldRoot()
        : equation;
  }

  /** What the row says of its surface, for results that have no equation. */
  static String ofText(Row row) {
    Row bare = new Row();
    for (Schema.Field field : row.getSchema().getFields()) {
      if (!field.name().equals("expect") && !field.name().equals("warnings")) {
        bare.put(field.pos(), row.get(field.pos()));
      }
    }
    return withoutIdleSpaces(PlainJson.writeValue(bare));
  }

  /** A space between two letters or digits stays: "x 2" and "x2" differ. */
  private static String withoutIdleSpaces(String text) {
    return text.replaceAll(" ++(?![\\w.])|(?<![\\w. ]) ++", "");
  }
}
