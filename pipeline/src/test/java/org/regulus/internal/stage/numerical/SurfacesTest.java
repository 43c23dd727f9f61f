package org.regulus.internal.stage.numerical;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.regulus.internal.approximate.Interval;
import org.regulus.internal.approximate.Program;
import org.regulus.internal.approximate.Vec;
import org.regulus.internal.notation.Notation;
import org.regulus.schema.Classification;
import org.regulus.schema.Row;
import org.regulus.schema.Verdict;

/**
 * Each row of surfaces.jsonl gets its verdict and kind, and its distance is measured again. Rows
 * that are cut at a pole, or whose zeros no bisection in doubles finds, are marked as unsampled.
 */
class SurfacesTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final TypeReference<List<List<Double>>> PAIRS = new TypeReference<>() {};
  private static final int POINTS = 300;
  private static final int FEW = 10;

  @TestFactory
  Stream<DynamicTest> verdictKindAndDistanceHold() throws IOException {
    try (InputStream in = getClass().getResourceAsStream("surfaces.jsonl")) {
      List<JsonNode> rows =
          JSON.readerFor(JsonNode.class)
              .<JsonNode>readValues(new String(in.readAllBytes(), UTF_8))
              .readAll();
      return rows.stream().map(r -> DynamicTest.dynamicTest(r.get("id").asText(), () -> check(r)));
    }
  }

  private static void check(JsonNode given) {
    Row row = new Row();
    row.setEquation(given.path("equation").textValue());
    row.setX(given.path("x").textValue());
    row.setY(given.path("y").textValue());
    row.setZ(given.path("z").textValue());
    row.setDomain(JSON.convertValue(given.get("domain"), PAIRS));
    JsonNode box = given.get("box");
    row.setBox(
        box != null && box.get(0).isNumber()
            ? Collections.nCopies(3, List.of(box.get(0).asDouble(), box.get(1).asDouble()))
            : JSON.convertValue(box, PAIRS));
    Classification answer = Runs.classify(row, given.path("tolerance").asDouble(1e-4));
    JsonNode expect = given.get("expect");
    assertThat(answer.getVerdict())
        .as(answer.getMessage())
        .hasToString(expect.get("verdict").asText());
    if (expect.has("kind")) {
      assertThat(answer.getKind()).hasToString(expect.get("kind").asText());
    }
    if (answer.getVerdict() == Verdict.APPROXIMATELY_RULED) {
      assertThat(answer.getDistance())
          .isLessThanOrEqualTo(answer.getApproximation().getTolerance());
      assertThat(answer.getParametrization() != null).isEqualTo(given.has("rational"));
      if (!given.has("unsampled")) {
        measure(answer, row.getEquation() == null ? images(row) : zeros(row));
      }
    } else if (answer.getVerdict() == Verdict.NOT_RULED) {
      assertThat(answer.getDistance()).isGreaterThan(answer.getApproximation().getTolerance());
      assertThat(answer.getApproximation().getWorstPoint()).hasSize(3);
    } else {
      assertThat(answer.getMessage()).contains(given.get("message").asText());
    }
  }

  private static void measure(Classification answer, List<Vec> points) {
    assertThat(points).hasSizeGreaterThan(FEW);
    List<RailDistance> sheets =
        answer.getApproximation().getRails().stream().map(RailDistance::of).toList();
    assertThat(points)
        .filteredOn(p -> !RailDistance.anyIsWithin(sheets, p, answer.getDistance()))
        .isEmpty();
    if (answer.getParametrization() != null) {
      assertThat(answer.getParametrization()).contains("t");
      RailDistance lines = lines(answer, points.get(0));
      assertThat(points.subList(0, FEW))
          .filteredOn(p -> !lines.isWithin(p, answer.getDistance()))
          .isEmpty();
    }
  }

  /** The lines of the printed parametrization, as long segments about a point. */
  private static RailDistance lines(Classification answer, Vec near) {
    Program map = program(answer.getParametrization(), List.of("s", "t"));
    double size = answer.getApproximation().getSize();
    return new RailDistance(
        angle -> {
          Vec start = image(map, Math.tan(angle), 0);
          Vec direction = image(map, Math.tan(angle), size).minus(start).unit();
          Vec middle = start.plus(near.minus(start).dot(direction), direction);
          return new Vec[] {middle.plus(-2 * size, direction), middle.plus(2 * size, direction)};
        },
        Math.PI,
        1001);
  }

  private static Program program(List<String> xyz, List<String> variables) {
    return new Program(Notation.realMap(xyz, variables, Map.of()).formula());
  }

  private static Vec image(Program map, double u, double v) {
    return new Vec(map.run(new Vec(u, v, 0)), map.output(1), map.output(2));
  }

  /** A random number of a range, and often one of its ends. */
  private static double draw(Random random, List<Double> range) {
    double share = Math.max(0, Math.min(1, 1.3 * random.nextDouble() - 0.15));
    return new Interval(range.get(0), range.get(1)).at(share);
  }

  private static List<Vec> images(Row row) {
    Program map = program(List.of(row.getX(), row.getY(), row.getZ()), List.of("u", "v"));
    Random random = new Random(1);
    return Stream.generate(
            () ->
                image(
                    map,
                    draw(random, row.getDomain().get(0)),
                    draw(random, row.getDomain().get(1))))
        .limit(POINTS)
        .filter(Vec::isFinite)
        .toList();
  }

  /** Zeros by bisection between random points of the box and of its walls. */
  private static List<Vec> zeros(Row row) {
    Program f =
        new Program(Notation.realEquation(row.getEquation(), List.of(), Map.of()).formula());
    Random random = new Random(1);
    List<Vec> zeros = new ArrayList<>();
    for (int i = 0; i < 1000 * POINTS && zeros.size() < POINTS; i++) {
      double[] from = row.getBox().stream().mapToDouble(range -> draw(random, range)).toArray();
      Vec a = Vec.of(from);
      from[i % 3] = draw(random, row.getBox().get(i % 3));
      Vec b = Vec.of(from);
      double sign = Math.signum(f.run(a));
      if (sign * f.run(b) <= 0) {
        for (int round = 0; round < 60; round++) {
          Vec middle = a.plus(b).times(0.5);
          boolean likeA = sign * f.run(middle) > 0;
          a = likeA ? middle : a;
          b = likeA ? b : middle;
        }
        if (Math.abs(f.run(a)) + Math.abs(f.run(b)) < 1e-7) {
          zeros.add(b);
        }
      }
    }
    return zeros;
  }
}
