package org.regulus.worker.explain;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.regulus.internal.notation.Notation;
import org.regulus.internal.notation.Reading;
import org.regulus.internal.stage.json.PlainJson;
import org.regulus.schema.Classification;
import org.regulus.schema.Result;
import org.regulus.schema.Row;

/** The formats in which one result is explained. */
public enum Explanation {
  TEXT,
  JSON,
  LATEX;

  /** The whole output, given the row that the result answers. */
  public String of(Row row, Result result) {
    return switch (this) {
      case TEXT -> TextLayout.of(outline(row, result.getClassification()));
      case JSON -> PlainJson.write(result) + "\n";
      case LATEX -> LatexLayout.of(outline(row, result.getClassification()));
    };
  }

  /** The representations of a surface or of one factor, each under a heading. */
  public static List<Statement> representations(Row row, Classification surface) {
    return Outline.representations(surface, variables(row, surface));
  }

  private static List<Statement> outline(Row row, Classification surface) {
    return Outline.of(surface, variables(row, surface));
  }

  /** A result does not name the variables that its inverse gives, so they are read again. */
  private static List<String> variables(Row row, Classification surface) {
    if (surface.getInverse() == null || row.getX() == null) {
      return List.of("u", "v");
    }
    Reading reading =
        Notation.map(
            List.of(row.getX(), row.getY(), row.getZ()),
            Objects.requireNonNullElse(row.getVariables(), List.of()),
            Objects.requireNonNullElse(row.getParameters(), Map.of()));
    return reading.variables();
  }
}
