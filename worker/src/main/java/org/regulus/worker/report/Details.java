package org.regulus.worker.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.regulus.schema.Approximation;
import org.regulus.schema.Classification;
import org.regulus.schema.Patch;
import org.regulus.schema.Row;
import org.regulus.schema.Verdict;
import org.regulus.worker.catalog.Entry;
import org.regulus.worker.catalog.Summary;
import org.regulus.worker.catalog.Terminal;

/** What the page shows of one row; {@code page/details.js} reads it. */
final class Details {
  private static final int EXCERPT_LENGTH = 72;
  private static final int SCENE_CHARACTERS = 2 << 20;

  private Details() {}

  static ObjectNode of(Entry entry, Classification answer) {
    ObjectNode details = piece(entry.row(), answer).put("origin", entry.origin());
    ObjectNode scene = Scene.of(entry.row(), answer).orElse(null);
    if (scene != null && scene.toString().length() <= SCENE_CHARACTERS) {
      return details.set("scene", scene);
    }
    return details.put(
        "noPicture",
        scene != null
            ? "No picture: the surface is too large for a report."
            : answer.getVerdict() == Verdict.INVALID
                ? "No picture: the row is invalid."
                : "No picture: the row has no real formula of a size that can be drawn.");
  }

  /** The start of the row, for the table. */
  static String excerpt(Row row, Classification answer) {
    String text;
    if (row.getEquation() != null) {
      text = row.getEquation();
    } else if (row.getPatch() != null) {
      text = describe(row.getPatch());
    } else {
      text =
          Programs.coordinates(row)
              .map(xyz -> "(" + String.join(", ", xyz) + ")")
              .orElse(Objects.toString(answer.getMessage(), ""));
    }
    return Terminal.shorten(text, EXCERPT_LENGTH);
  }

  /** A whole row, or without one a factor. */
  private static ObjectNode piece(@Nullable Row row, Classification answer) {
    ObjectNode piece = JsonNodeFactory.instance.objectNode();
    piece
        .put("verdict", answer.getVerdict().name())
        .put("real", answer.getReal())
        .put("message", answer.getMessage());
    ArrayNode facts = piece.putArray("facts");
    Formulas formulas = new Formulas(piece.putArray("formulas"));
    if (row != null) {
      formulas.addInput(row);
      fact(facts, "Surface", row.getPatch() == null ? null : describe(row.getPatch()));
    }
    addFacts(facts, answer, row == null ? null : row.getUnit());
    formulas.addAnswer(row == null ? new Row() : row, answer);
    Objects.<List<String>>requireNonNullElse(answer.getWarnings(), List.of())
        .forEach(piece.putArray("warnings")::add);
    ArrayNode components = piece.putArray("components");
    if (answer.getComponents() != null) {
      answer.getComponents().forEach(component -> components.add(piece(null, component)));
    }
    return piece;
  }

  private static void addFacts(ArrayNode facts, Classification answer, @Nullable Double unit) {
    if (answer.getKind() != null) {
      fact(facts, "Kind", Summary.words(answer.getKind()));
    }
    fact(facts, "Degree", answer.getDegree());
    fact(facts, "Genus of the lines", answer.getGenus());
    if (answer.getIndex() != null) {
      fact(
          facts,
          "Input",
          answer.getIndex() == 1 ? "proper" : "improper, " + answer.getIndex() + " to 1");
    }
    fact(
        facts,
        "Multiplicity",
        Objects.equals(answer.getMultiplicity(), 1) ? null : answer.getMultiplicity());
    fact(
        facts,
        "Conjugate pieces",
        Objects.equals(answer.getConjugates(), 1) ? null : answer.getConjugates());
    Approximation found = answer.getApproximation();
    if (found != null) {
      fact(facts, "Distance from ruled (numerical)", length(answer.getDistance(), unit));
      fact(facts, "Tolerance", length(found.getTolerance(), unit));
      fact(facts, "Size", length(found.getSize(), unit));
    }
  }

  private static void fact(ArrayNode facts, String name, @Nullable Object value) {
    if (value != null) {
      facts.addArray().add(name).add(value.toString());
    }
  }

  private static @Nullable String length(@Nullable Double value, @Nullable Double millimetres) {
    double length = value == null ? Double.NaN : value * (millimetres == null ? 1 : millimetres);
    if (!Double.isFinite(length)) {
      return null;
    }
    BigDecimal rounded = new BigDecimal(length).round(new MathContext(3)).stripTrailingZeros();
    String text =
        length == 0 || length >= 1e-4
            ? rounded.toPlainString()
            : String.format(Locale.ROOT, "%.2e", length);
    return millimetres == null ? text : text + " mm";
  }

  private static String describe(Patch patch) {
    return String.format(
        Locale.ROOT,
        "%s of degree %d × %d, %d × %d points",
        patch.getOffset() != 0
            ? "offset spline"
            : patch.getWeights() == null ? "B-spline" : "NURBS",
        patch.getDegreeU(),
        patch.getDegreeV(),
        patch.getPoints().size(),
        patch.getPoints().isEmpty() ? 0 : patch.getPoints().get(0).size());
  }
}
