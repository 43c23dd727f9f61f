package org.regulus.worker.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.regulus.internal.approximate.Vec;
import org.regulus.schema.Approximation;
import org.regulus.schema.Classification;
import org.regulus.schema.Rails;
import org.regulus.schema.Verdict;
import org.regulus.worker.catalog.CatalogException;

class ObjMeshTest {
  @TempDir Path folder;

  private static Classification answer(Verdict verdict, String... parametrization) {
    Classification answer = new Classification();
    answer.setVerdict(verdict);
    answer.setParametrization(parametrization.length == 0 ? null : List.of(parametrization));
    return answer;
  }

  /** Checks the vertices, the middles of the lines and, more loosely, the middles of the faces. */
  private void assertMeshLiesOn(Classification answer, ToDoubleFunction<Vec> equation)
      throws IOException {
    ObjMesh.write(answer, folder.resolve("a.obj"));
    List<String> records = Files.readAllLines(folder.resolve("a.obj"));
    List<Vec> vertices = new ArrayList<>();
    for (String record : records.stream().filter(line -> !line.startsWith("o ")).toList()) {
      double[] numbers =
          Arrays.stream(record.split(" ")).skip(1).mapToDouble(Double::parseDouble).toArray();
      Vec point = Vec.ZERO;
      if (record.startsWith("v")) {
        point = Vec.of(numbers);
        vertices.add(point);
      } else {
        for (double number : numbers) {
          point = point.plus(1.0 / numbers.length, vertices.get((int) number - 1));
        }
      }
      assertThat(Math.abs(equation.applyAsDouble(point)))
          .as(record)
          .isLessThan(record.startsWith("f") ? 0.02 : 1e-9);
    }
    assertThat(records).filteredOn(line -> line.startsWith("f ")).hasSizeGreaterThan(1000);
    assertThat(records).filteredOn(line -> line.startsWith("l ")).hasSizeBetween(30, 90);
  }

  @Test
  void meshAndLinesLieOnTheSurface() throws IOException {
    assertMeshLiesOn(
        answer(Verdict.RATIONAL_RULED, "s*t", "t", "s^2"),
        p -> p.x() * p.x() - p.y() * p.y() * p.z());
  }

  @Test
  void algebraicConstantTakesItsStatedRoot() throws IOException {
    Classification answer = answer(Verdict.RATIONAL_RULED, "s", "t", "a*s*t");
    answer.setField("a^3 - 2");
    answer.setFieldRoot("1.2599210498948732");
    assertMeshLiesOn(answer, p -> p.z() - Math.cbrt(2) * p.x() * p.y());
  }

  @Test
  void numericalVerdictIsMeshedBetweenItsRails() throws IOException {
    Rails rails =
        new Rails(
            2,
            List.of(0.0, 0.0, 0.0, 1.0, 1.0, 1.0),
            List.of(List.of(1.0, 0.0, 1.0), List.of(1.0, 1.0, 1.0), List.of(0.0, 1.0, 1.0)),
            List.of(List.of(2.0, 0.0, 2.0), List.of(2.0, 2.0, 2.0), List.of(0.0, 2.0, 2.0)),
            List.of(1.0, 1.0, 2.0),
            List.of(1.0, 1.0, 2.0));
    Classification answer = answer(Verdict.APPROXIMATELY_RULED);
    answer.setApproximation(new Approximation(1e-6, 1.0, null, null, List.of(rails)));
    assertMeshLiesOn(answer, p -> Math.hypot(p.x(), p.y()) - p.z());
  }

  @Test
  void surfaceWithoutRealLinesIsRefusedAndLeavesNoFile() {
    Classification sphere = answer(Verdict.RATIONAL_RULED, "s", "sqrt(-1)*t", "t");
    sphere.setReal(false);
    assertThatThrownBy(() -> ObjMesh.write(sphere, folder.resolve("a.obj")))
        .isInstanceOf(CatalogException.class)
        .hasMessageContaining("only by complex lines");
    assertThat(folder).isEmptyDirectory();
  }
}
