package org.regulus.worker.report;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.regulus.internal.notation.Latex;
import org.regulus.internal.notation.NotationException;
import org.regulus.schema.Classification;
import org.regulus.schema.Row;
import org.regulus.schema.Witness;
import org.regulus.worker.catalog.Terminal;
import org.regulus.worker.explain.Explanation;
import org.regulus.worker.explain.Statement;

/** The formulas of a row, each as text to copy and, if it is short enough to read, as LaTeX. */
final class Formulas {
  private static final int TYPESET_LENGTH = 1_200;
  private static final int KEPT_LENGTH = 100_000;

  /** A formula, or without LaTeX a sentence. */
  private record Line(String text, @Nullable Supplier<String> latex) {}

  private final ArrayNode formulas;

  Formulas(ArrayNode formulas) {
    this.formulas = formulas;
  }

  void addInput(Row row) {
    List<String> variables = requireNonNullElse(row.getVariables(), List.of());
    Map<String, String> parameters =
        new TreeMap<>(requireNonNullElse(row.getParameters(), Map.of()));
    String equation = row.getEquation();
    if (equation != null) {
      Supplier<String> latex =
          () -> Latex.ofInput(List.of(equation), variables, parameters).get(0) + " = 0";
      add("Equation", List.of(new Line(equation, latex)));
    }
    Programs.coordinates(row)
        .ifPresent(xyz -> add("Input", coordinates(xyz, variables, parameters)));
    addVectors(
        "Input: Plücker coordinates", row.getPlucker() == null ? null : List.of(row.getPlucker()));
    addVectors("Input: moving planes", row.getMuBasis());
    addVectors("Input: moving points", row.getMinimal());
    List<Line> constants = new ArrayList<>();
    parameters.forEach((name, value) -> constants.add(line(new Statement.Equality(name, value))));
    add("Constants", constants);
  }

  /** What {@code explain} would print, heading by heading. */
  void addAnswer(Row row, Classification answer) {
    if (answer.getEquation() != null) {
      add("Equation", List.of(line(new Statement.Equality(answer.getEquation(), "0"))));
    }
    String heading = "";
    List<Line> lines = new ArrayList<>();
    for (Statement statement : Explanation.representations(row, answer)) {
      if (statement instanceof Statement.Heading next) {
        add(heading, lines);
        heading = next.text();
        lines.clear();
      } else {
        lines.add(line(statement));
      }
    }
    add(heading, lines);
    Witness witness = answer.getWitness();
    if (witness != null) {
      String point = "(" + String.join(", ", witness.getPoint()) + ") modulo " + witness.getPrime();
      add("Witness: a smooth point on no line of the surface", List.of(new Line(point, null)));
    }
  }

  private static List<Line> coordinates(
      List<String> xyz, List<String> variables, Map<String, String> parameters) {
    List<String> names = List.of("x = ", "y = ", "z = ");
    return IntStream.range(0, 3)
        .mapToObj(
            i ->
                new Line(
                    names.get(i) + xyz.get(i),
                    () -> names.get(i) + Latex.ofInput(xyz, variables, parameters).get(i)))
        .toList();
  }

  private void addVectors(String label, @Nullable List<List<String>> vectors) {
    if (vectors != null) {
      add(label, vectors.stream().map(entries -> vector("", entries)).toList());
    }
  }

  private static Line line(Statement statement) {
    if (statement instanceof Statement.Equality equality) {
      return new Line(
          equality.left() + " = " + equality.right(),
          () -> Latex.of(equality.left()) + " = " + Latex.of(equality.right()));
    }
    if (statement instanceof Statement.Vector vector) {
      return vector(vector.name() + " = ", vector.entries());
    }
    return new Line(((Statement.Prose) statement).text(), null);
  }

  private static Line vector(String start, List<String> entries) {
    return new Line(
        start + "[" + String.join(", ", entries) + "]",
        () ->
            entries.stream()
                .map(Latex::of)
                .collect(joining(",\\allowbreak\\ \\ ", start + "(", ")")));
  }

  private void add(String label, List<Line> lines) {
    if (lines.isEmpty()) {
      return;
    }
    ObjectNode formula = formulas.addObject().put("label", label);
    String text = lines.stream().map(Line::text).collect(joining("\n"));
    if (text.length() > KEPT_LENGTH) {
      formula.put("start", Terminal.shorten(text, TYPESET_LENGTH));
      return;
    }
    ArrayNode shown = formula.put("text", text).putArray("lines");
    for (Line line : lines) {
      ObjectNode json = shown.addObject();
      try {
        if (line.latex == null || line.text.length() > TYPESET_LENGTH) {
          json.put(line.latex == null ? "prose" : "text", line.text);
        } else {
          json.put("latex", line.latex.get());
        }
      } catch (NotationException unreadable) {
        json.put("text", line.text);
      }
    }
  }
}
