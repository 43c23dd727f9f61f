package org.regulus.internal.stage.numerical;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.regulus.internal.algebra.RealFormula;
import org.regulus.internal.algebra.RealFormula.Operation;
import org.regulus.internal.approximate.Bezier;
import org.regulus.internal.approximate.Box;
import org.regulus.internal.approximate.Interval;
import org.regulus.internal.approximate.Sheet;
import org.regulus.internal.approximate.Strip;
import org.regulus.internal.approximate.Vec;
import org.regulus.schema.FormulaStep;
import org.regulus.schema.NumericalWork;
import org.regulus.schema.Rails;

/** Converts between the numerical types and their messages. */
final class Wire {
  private Wire() {}

  static List<FormulaStep> steps(RealFormula formula) {
    return formula.steps().stream()
        .map(s -> new FormulaStep(s.operation().name(), s.left(), s.right(), s.value()))
        .toList();
  }

  static RealFormula formula(NumericalWork work) {
    return new RealFormula(
        List.of(),
        work.getSteps().stream()
            .map(
                s ->
                    new RealFormula.Step(
                        Operation.valueOf(s.getOperation()),
                        s.getLeft(),
                        s.getRight(),
                        s.getValue()))
            .toList(),
        work.getOutputs());
  }

  static List<Interval> intervals(List<List<Double>> pairs) {
    return pairs.stream().map(pair -> new Interval(pair.get(0), pair.get(1))).toList();
  }

  static List<List<Double>> pairs(List<Interval> intervals) {
    return intervals.stream().map(range -> List.of(range.low(), range.high())).toList();
  }

  static List<List<Double>> pairs(Box box) {
    return List.of(0, 1, 2).stream()
        .map(axis -> List.of(box.low().get(axis), box.high().get(axis)))
        .toList();
  }

  static Box box(List<List<Double>> pairs) {
    return new Box(corner(pairs, 0), corner(pairs, 1));
  }

  private static Vec corner(List<List<Double>> pairs, int end) {
    return new Vec(pairs.get(0).get(end), pairs.get(1).get(end), pairs.get(2).get(end));
  }

  static Rails rails(Sheet sheet) {
    List<double[]> first = Bezier.join(sheet.strips().stream().map(Strip::first).toList());
    List<double[]> second = Bezier.join(sheet.strips().stream().map(Strip::second).toList());
    int degree = sheet.strips().get(0).first().degree();
    return new Rails(
        degree,
        Bezier.knots(degree, sheet.strips().size()),
        points(first),
        points(second),
        weights(first),
        weights(second));
  }

  private static List<List<Double>> points(List<double[]> control) {
    return control.stream().map(point -> Vec.affine(point).toList()).toList();
  }

  private static @Nullable List<Double> weights(List<double[]> control) {
    return control.stream().allMatch(point -> Math.abs(point[3] - 1) < 1e-14)
        ? null
        : control.stream().map(point -> point[3]).toList();
  }

  /** The sheet of rails that {@link #rails} wrote. */
  static Sheet sheet(Rails rails) {
    int degree = rails.getDegree();
    List<Strip> strips = new ArrayList<>();
    for (int from = 0; from + degree < rails.getFirst().size(); from += degree) {
      strips.add(
          new Strip(
              piece(rails.getFirst(), rails.getFirstWeights(), from, degree),
              piece(rails.getSecond(), rails.getSecondWeights(), from, degree)));
    }
    return new Sheet(strips);
  }

  private static Bezier piece(
      List<List<Double>> points, @Nullable List<Double> weights, int from, int degree) {
    double[][] control = new double[degree + 1][];
    for (int i = 0; i <= degree; i++) {
      control[i] =
          Vec.of(Patches.array(points.get(from + i)))
              .weighted(weights == null ? 1 : weights.get(from + i));
    }
    return new Bezier(control);
  }
}
