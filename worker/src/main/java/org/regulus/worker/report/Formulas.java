package org.regulus.worker.report;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.avro.Schema;
import org.apache.avro.generic.IndexedRecord;
import org.jspecify.annotations.Nullable;
import org.regulus.internal.notation.Latex;
import org.regulus.internal.notation.NotationException;
import org.regulus.schema.Classification;
import org.regulus.schema.Row;

/**
 * The formulas of a row, each as text to copy and, if it is short enough to read, as LaTeX. They
 * follow the schema, so a new representation is shown without code here.
 */
final class Formulas {
  private static final int TYPESET_LENGTH = 1_200;
  private static final int KEPT_LENGTH = 100_000;

  /** Fields that the page shows in another way. */
  private static final Set<String> ELSEWHERE =
      Set.of(
          "verdict",
          "message",
          "multiplicity",
          "conjugates",
          "kind",
          "degree",
          "genus",
          "real",
          "index",
          "components",
          "distance",
          "approximation",
          "warnings",
          "witness");

  private static final Map<String, String> LABELS =
      Map.of(
          "parametrization", "Proper parametrization by lines",
          "field", "Minimal polynomial of a",
          "fieldRoot", "Value of a",
          "implicit", "Implicit equation",
          "plucker", "Plücker coordinates",
          "muBasis", "μ-basis",
          "muBasisThird", "Third plane of the μ-basis",
          "minimal", "Moving points without base points");
  private static final Set<String> EQUATIONS = Set.of("equation", "implicit", "field");
  private static final Set<String> IN_SPACE =
      Set.of("parametrization", "secondFamily", "edgeOfRegression");

  private final ArrayNode formulas;

  Formulas(ArrayNode formulas) {
    this.formulas = formulas;
  }

  void addInput(Row row) {
    List<String> variables = requireNonNullElse(row.getVariables(), List.of());
    Map<String, String> parameters =
        new TreeMap<>(requireNonNullElse(row.getParameters(), Map.of()));
    if (row.getEquation() != null) {
      add(
          "Equation",
          row.getEquation(),
          () ->
              List.of(
                  Latex.ofInput(List.of(row.getEquation()), variables, parameters).get(0)
                      + " = 0"));
    }
    Programs.coordinates(row)
        .ifPresent(
            xyz ->
                add(
                    "Parametrization as given",
                    text(xyz),
                    () -> named(Latex.ofInput(xyz, variables, parameters))));
    addField("plucker", "Plücker coordinates as given", row.getPlucker());
    addField("muBasis", "μ-basis as given", row.getMuBasis());
    addField("minimal", "Moving points as given", row.getMinimal());
    if (!parameters.isEmpty()) {
      add(
          "Constants",
          parameters.entrySet().stream()
              .map(p -> p.getKey() + " = " + p.getValue())
              .collect(joining("\n")),
          List::of);
    }
  }

  void addAnswer(Classification answer) {
    for (Schema.Field field : answer.getSchema().getFields()) {
      if (!ELSEWHERE.contains(field.name())) {
        addField(
            field.name(),
            LABELS.getOrDefault(field.name(), words(field.name())),
            answer.get(field.pos()));
      }
    }
    if (answer.getWitness() != null) {
      String point = text(answer.getWitness().getPoint());
      add(
          "Witness: no line on the surface passes through",
          point + " modulo " + answer.getWitness().getPrime(),
          List::of);
    }
  }

  private void addField(String name, String label, @Nullable Object value) {
    if (value instanceof IndexedRecord parts) {
      for (Schema.Field field : parts.getSchema().getFields()) {
        addField(
            "",
            label + ": " + words(field.name()).toLowerCase(Locale.ROOT),
            parts.get(field.pos()));
      }
    } else if (value != null) {
      add(label, text(value), () -> typeset(name, value));
    }
  }

  private static List<String> typeset(String name, Object value) {
    if (!(value instanceof List<?> items)) {
      return List.of(latex(value) + (EQUATIONS.contains(name) ? " = 0" : ""));
    }
    List<String> lines = items.stream().map(Formulas::latex).toList();
    if (IN_SPACE.contains(name) && lines.size() == 3) {
      return named(lines);
    }
    return items.stream().anyMatch(List.class::isInstance) ? lines : List.of(latex(value));
  }

  private static String latex(Object value) {
    return value instanceof List<?> items
        ? items.stream().map(Formulas::latex).collect(joining(",\\allowbreak\\ \\ ", "(", ")"))
        : Latex.of(value.toString());
  }

  private static List<String> named(List<String> xyz) {
    return IntStream.range(0, 3).mapToObj(i -> "xyz".charAt(i) + " = " + xyz.get(i)).toList();
  }

  private static String text(Object value) {
    return value instanceof List<?> items
        ? items.stream().map(Formulas::text).collect(joining(", ", "[", "]"))
        : value.toString();
  }

  private static String words(String name) {
    return name.substring(0, 1).toUpperCase(Locale.ROOT)
        + name.substring(1).replaceAll("(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
  }

  private void add(String label, String text, Supplier<List<String>> latex) {
    ObjectNode formula = formulas.addObject().put("label", label);
    if (text.length() > KEPT_LENGTH) {
      formula.put("start", Details.shorten(text, TYPESET_LENGTH));
      return;
    }
    formula.put("text", text);
    try {
      (text.length() <= TYPESET_LENGTH ? latex.get() : List.<String>of())
          .forEach(formula.putArray("latex")::add);
    } catch (NotationException unreadable) {
      // The page then shows the text as it was typed.
    }
  }
}
