package org.regulus.internal.stage.numerical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.regulus.internal.approximate.Bezier;
import org.regulus.internal.approximate.Chart;
import org.regulus.internal.approximate.Vec;
import org.regulus.schema.Classification;
import org.regulus.schema.Kind;
import org.regulus.schema.Patch;
import org.regulus.schema.Row;
import org.regulus.schema.Tolerance;
import org.regulus.schema.Verdict;

class PatchesTest {
  private static final int DEGREE = 7;

  /**
   * The lines of a random ruled patch are bent by a Chebyshev polynomial, which neither a shift nor
   * a turn of the lines makes smaller. For odd seeds they run across both parameter directions.
   */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
  void verdictTurnsWithinAFactorOfThreeOfTheTolerance(int seed) {
    double tolerance = Math.pow(10, -3 - seed / 2 % 4);
    Tolerance absolute = new Tolerance(tolerance, true);
    for (double share : new double[] {1.0 / 3, 3}) {
      Row row = bent(seed, share * tolerance);
      Classification answer = Runs.classify(Runs.job(row, absolute));
      assertThat(answer.getVerdict())
          .as("seed %s, bent by %s tolerances", seed, share)
          .isEqualTo(share < 1 ? Verdict.APPROXIMATELY_RULED : Verdict.NOT_RULED);
      if (share < 1) {
        assertDistanceHolds(row, answer);
      } else {
        assertThat(answer.getDistance()).isBetween(share * tolerance / 3, share * tolerance * 3);
      }
    }
  }

  private static Row bent(int seed, double depth) {
    Random random = new Random(seed * 7919L);
    Vec[] first = new Vec[4];
    Vec[] second = new Vec[4];
    for (int i = 0; i < 4; i++) {
      // Both rails arch, so that no other direction is nearly straight.
      double arch = i % 3 == 0 ? 0 : 0.3;
      first[i] = new Vec(i / 3.0, 0.1 * random.nextDouble(), arch + 0.08 * random.nextDouble());
      second[i] =
          new Vec(i / 3.0, 1 + 0.1 * random.nextDouble(), arch + 0.08 * random.nextDouble());
    }
    double slant = seed % 2 == 0 ? 0 : 0.3;
    return interpolated(
        (u, v) -> {
          double s = (1 - slant) * u + slant * v;
          Vec a = Bezier.of(first).at(s);
          return a.plus(v, Bezier.of(second).at(s).minus(a))
              .plus(depth * Math.cos(5 * Math.acos(2 * v - 1)), Vec.Z);
        });
  }

  @Test
  void patchNeedsNoToleranceAndItsRailsAreItsEdges() {
    Row row = quarterCylinder();
    assertThat(NumericalStages.applies(Runs.job(row, null))).isTrue();
    Classification answer = Runs.classify(Runs.job(row, null));
    assertThat(answer.getKind()).isEqualTo(Kind.CYLINDER);
    assertThat(answer.getApproximation().getTolerance())
        .isCloseTo(1e-6 * Math.sqrt(11), within(1e-12));
    assertThat(answer.getDistance()).isLessThan(1e-11);
    assertThat(answer.getApproximation().getRails().get(0).getSecond())
        .containsExactly(List.of(1.0, 0.0, 3.0), List.of(1.0, 1.0, 3.0), List.of(0.0, 1.0, 3.0));
    assertDistanceHolds(row, answer);
  }

  @Test
  void offsetOfACylinderIsOneButOffsetOfASaddleIsNotRuled() {
    Row cylinder = quarterCylinder();
    cylinder.getPatch().setOffset(0.5);
    Classification answer = Runs.classify(cylinder, 1e-6);
    assertThat(answer.getKind()).isEqualTo(Kind.CYLINDER);
    Vec start =
        Vec.of(Patches.array(answer.getApproximation().getRails().get(0).getFirst().get(0)));
    assertThat(start.distance(new Vec(1.5, 0, 0))).isLessThan(1e-9);
    Row saddle = interpolated((u, v) -> new Vec(u, v, u * v));
    assertThat(Runs.classify(saddle, 1e-6).getKind()).isEqualTo(Kind.DOUBLY_RULED);
    saddle.getPatch().setOffset(0.2);
    assertThat(Runs.classify(saddle, 1e-6).getVerdict()).isEqualTo(Verdict.NOT_RULED);
  }

  @Test
  void oneRaisedControlPointAmongThousandsIsFoundUnlessTheDomainLeavesItOut() {
    int count = 60;
    List<Double> knots = IntStream.range(0, count + 4).mapToObj(k -> k - 3.0).toList();
    Row row =
        row(
            3,
            knots,
            grid(
                count,
                count,
                (i, j) -> new Vec(i, j, i * j / 60.0 + (i == 41 && j == 17 ? 0.01 : 0))));
    Classification answer = Runs.classify(row, 1e-6);
    assertThat(answer.getVerdict()).isEqualTo(Verdict.NOT_RULED);
    assertThat(answer.getApproximation().getWorstParameters().get(0)).isCloseTo(40, within(2.0));
    assertThat(answer.getApproximation().getWorstParameters().get(1)).isCloseTo(16, within(2.0));
    row.setDomain(List.of(List.of(0.5, 30.5), List.of(0.0, 57.0)));
    assertDistanceHolds(row, Runs.classify(row, 1e-6));
  }

  @Test
  void absoluteToleranceIsConvertedToTheRowsUnit() {
    Row row = bent(0, 0.001);
    Tolerance hundredth = new Tolerance(0.01, true);
    Classification assumed = Runs.classify(Runs.job(row, hundredth));
    assertThat(assumed.getVerdict()).isEqualTo(Verdict.APPROXIMATELY_RULED);
    assertThat(assumed.getWarnings()).singleElement().asString().contains("millimetres");
    row.setUnit(25.4);
    assertThat(Runs.classify(Runs.job(row, hundredth)).getVerdict()).isEqualTo(Verdict.NOT_RULED);
  }

  @Test
  void sameRowGivesTheSameResult() {
    assertThat(Runs.classify(bent(1, 1e-5), 1e-4)).isEqualTo(Runs.classify(bent(1, 1e-5), 1e-4));
  }

  @Test
  void damagedPatchIsInvalidAndTheMessageNamesThePlace() {
    assertInvalid(row -> row.getPatch().setDegreeU(3), "degreeU 3");
    assertInvalid(row -> row.getPatch().setPoints(List.of()), "0 control points");
    assertInvalid(row -> row.getPatch().setKnotsV(List.of(0.0, 1.0)), "2 knotsV where it needs 4");
    assertInvalid(row -> row.getPatch().setKnotsV(List.of(0.0, 2.0, 1.0, 1.0)), "knotsV[2]");
    assertInvalid(
        row -> row.getPatch().setWeights(Collections.nCopies(3, List.of(1.0, 0.0))),
        "weights[0][1]");
    assertInvalid(
        row -> row.getPatch().setPoints(grid(3, 2, (i, j) -> new Vec(i, j, Double.NaN))),
        "points[0][0]");
    assertInvalid(
        row -> row.getPatch().setPoints(grid(3, 2, (i, j) -> new Vec(i + j, 0, 0))),
        "not a surface");
    assertInvalid(row -> row.setDomain(List.of(List.of(2.0, 3.0), List.of(0.0, 1.0))), "domain");
    assertInvalid(row -> row.setDomain(List.of(List.of(0.0, 1.0))), "give 2 pairs");
    assertThat(Runs.classify(quarterCylinder(), 1e-15).getMessage()).contains("floating point");
  }

  private static void assertInvalid(Consumer<Row> damage, String words) {
    Row row = quarterCylinder();
    damage.accept(row);
    Classification answer = Runs.classify(row, 1e-6);
    assertThat(answer.getVerdict()).isEqualTo(Verdict.INVALID);
    assertThat(answer.getMessage()).contains(words);
  }

  private static void assertDistanceHolds(Row row, Classification answer) {
    assertThat(answer.getVerdict()).isEqualTo(Verdict.APPROXIMATELY_RULED);
    Patch patch = row.getPatch();
    Chart chart =
        Patches.chart(
            patch,
            Patches.domain(
                patch, row.getDomain() == null ? null : Wire.intervals(row.getDomain())));
    List<RailDistance> sheets =
        answer.getApproximation().getRails().stream().map(RailDistance::of).toList();
    assertThat(
            IntStream.range(0, 18 * 18)
                .mapToObj(k -> chart.frame(k % 18 / 17.0, Math.floor(k / 18.0) / 17).point()))
        .filteredOn(p -> sheets.stream().noneMatch(s -> s.isWithin(p, answer.getDistance())))
        .isEmpty();
  }

  private static Row quarterCylinder() {
    Row row =
        row(
            2,
            List.of(0.0, 0.0, 0.0, 1.0, 1.0, 1.0),
            grid(3, 2, (i, j) -> new Vec(i < 2 ? 1 : 0, i > 0 ? 1 : 0, 3 * j)));
    row.getPatch().setDegreeV(1);
    row.getPatch().setKnotsV(List.of(0.0, 0.0, 1.0, 1.0));
    List<Double> ends = List.of(1.0, 1.0);
    row.getPatch().setWeights(List.of(ends, Collections.nCopies(2, Math.sqrt(0.5)), ends));
    return row;
  }

  /** The Bézier patch of a polynomial map on the unit square. */
  private static Row interpolated(BiFunction<Double, Double, Vec> map) {
    return row(
        DEGREE,
        Bezier.knots(DEGREE, 1),
        grid(
            DEGREE + 1,
            DEGREE + 1,
            (i, j) ->
                Bezier.interpolate(
                        DEGREE, u -> Bezier.interpolate(DEGREE, v -> map.apply(u, v)).point(j))
                    .point(i)));
  }

  private static Row row(int degree, List<Double> knots, List<List<List<Double>>> points) {
    Row row = new Row();
    row.setPatch(new Patch(degree, degree, knots, knots, points, null, 0.0));
    return row;
  }

  private static List<List<List<Double>>> grid(
      int rows, int columns, BiFunction<Integer, Integer, Vec> point) {
    List<List<List<Double>>> grid = new ArrayList<>();
    for (int i = 0; i < rows; i++) {
      int row = i;
      grid.add(IntStream.range(0, columns).mapToObj(j -> point.apply(row, j).toList()).toList());
    }
    return grid;
  }
}
