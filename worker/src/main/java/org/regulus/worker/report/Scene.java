package org.regulus.worker.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.regulus.internal.algebra.RealFormula;
import org.regulus.internal.picture.Ball;
import org.regulus.internal.picture.LineFamily;
import org.regulus.internal.stage.json.PlainJson;
import org.regulus.schema.Approximation;
import org.regulus.schema.Classification;
import org.regulus.schema.Kind;
import org.regulus.schema.Row;
import org.regulus.schema.Verdict;

/** What the page needs to draw a row, in numbers alone; {@code geometry/scene.js} reads it. */
final class Scene {
  private static final int MAX_STEPS = 20_000;
  private static final int MAX_FACTORS = 32;

  private final ObjectNode json = JsonNodeFactory.instance.objectNode();
  private final ArrayNode parts = json.putArray("parts");

  private Scene() {}

  /** Empty for a row that is unreadable, has complex coefficients, or is too long to draw. */
  static Optional<ObjectNode> of(Row row, Classification answer) {
    Scene scene = new Scene();
    if (answer.getVerdict() != Verdict.INVALID && !scene.addFactors(answer)) {
      scene.addWhole(row, answer);
    }
    return scene.parts.isEmpty() ? Optional.empty() : Optional.of(scene.json);
  }

  /** Factors are drawn one by one, which keeps their intersections sharp and repeated ones seen. */
  private boolean addFactors(Classification answer) {
    List<Classification> factors = answer.getComponents();
    if (factors == null || factors.size() > MAX_FACTORS) {
      return false;
    }
    for (Classification factor : factors) {
      Optional<RealFormula> equation = Programs.equation(factor).filter(Scene::fits);
      if (equation.isEmpty()) {
        parts.removeAll();
        return false;
      }
      ObjectNode part = addPart(factor).set("equation", program(equation.get()));
      if (factor.getKind() == Kind.PLANE) {
        part.put("hasLines", false);
      }
      // The parametrization of a factor that splits describes only one of its pieces.
      if (factor.getConjugates() == null || factor.getConjugates() == 1) {
        addFamily(part, factor);
      }
    }
    return true;
  }

  private void addWhole(Row row, Classification answer) {
    ObjectNode part = addPart(answer);
    Approximation numerical = answer.getApproximation();
    Optional<Ball> frame = numerical == null ? addFamily(part, answer) : Optional.empty();
    if (frame.isPresent()) {
      json.putObject("frame")
          .put("radius", frame.get().radius())
          .putRawValue("centre", raw(frame.get().centre().toList()));
      return;
    }
    if (row.getPatch() != null) {
      part.putRawValue("patch", raw(row.getPatch()));
    } else {
      Optional<RealFormula> input =
          Programs.input(row).or(() -> Programs.equation(answer)).filter(Scene::fits);
      if (input.isEmpty()) {
        parts.removeAll();
        return;
      }
      part.set(input.get().outputs().size() == 1 ? "equation" : "map", program(input.get()));
    }
    putRanges("domain", row.getDomain(), 2);
    putRanges("box", part.has("equation") ? row.getBox() : null, 3);
    if (numerical != null) {
      addNumerical(part, numerical, answer.getVerdict());
    }
  }

  /** A numerical verdict speaks of a region, so the picture keeps to its defaults. */
  private void addNumerical(ObjectNode part, Approximation found, Verdict verdict) {
    List<Double> worst = found.getWorstPoint();
    if (found.getRails() != null) {
      part.putRawValue("rails", raw(found.getRails()));
    }
    if (verdict == Verdict.NOT_RULED && worst != null) {
      json.putRawValue("marker", raw(worst));
    }
    if (part.has("map") && !json.has("domain")) {
      putRanges("domain", Collections.nCopies(2, List.of(-1.0, 1.0)), 2);
    }
    boolean near = worst != null && worst.stream().allMatch(value -> Math.abs(value) < 2.001);
    if (part.has("equation") && !json.has("box") && near) {
      putRanges("box", Collections.nCopies(3, List.of(-2.0, 2.0)), 3);
    }
  }

  private ObjectNode addPart(Classification answer) {
    return parts
        .addObject()
        .put("hasLines", Boolean.TRUE.equals(answer.getReal()))
        .put("doublyRuled", answer.getKind() == Kind.DOUBLY_RULED);
  }

  private static Optional<Ball> addFamily(ObjectNode part, Classification answer) {
    Optional<RealFormula> family = Programs.family(answer).filter(Scene::fits);
    Optional<Ball> frame = family.flatMap(LineFamily::of).map(LineFamily::frame);
    if (frame.isPresent()) {
      part.set("family", program(family.get()));
    }
    return frame;
  }

  private void putRanges(String name, @Nullable List<List<Double>> ranges, int count) {
    if (ranges != null
        && ranges.size() == count
        && ranges.stream().allMatch(pair -> pair.size() == 2 && pair.get(0) < pair.get(1))) {
      json.putRawValue(name, raw(ranges));
    }
  }

  private static boolean fits(RealFormula formula) {
    return formula.steps().size() <= MAX_STEPS;
  }

  private static ObjectNode program(RealFormula formula) {
    ObjectNode program = JsonNodeFactory.instance.objectNode();
    ArrayNode steps = program.putArray("steps");
    for (RealFormula.Step step : formula.steps()) {
      ArrayNode fields = steps.addArray().add(step.operation().name());
      if (step.operation() == RealFormula.Operation.CONSTANT) {
        fields.add(step.value());
      } else {
        fields.add(step.left()).add(step.right());
      }
    }
    return program.putRawValue("outputs", raw(formula.outputs()));
  }

  private static RawValue raw(Object value) {
    return new RawValue(PlainJson.writeValue(value));
  }
}
