package org.regulus.internal.approximate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.regulus.internal.algebra.RealFormula;
import org.regulus.internal.algebra.RealFormula.Operation;
import org.regulus.internal.algebra.RealFormula.Step;

/** A function of space whose zeros are a surface. Not for several threads at once. */
public final class Level {
  /** The share of the unit by which rounding may move a zero before more digits are used. */
  private static final double SHARP = 1e-12;

  private final Program program;

  /** The length against which steps are small. */
  private final double unit;

  /** The function of an equation, without the powers and denominators of its written factors. */
  public Level(RealFormula equation, double unit) {
    List<Step> steps = new ArrayList<>(equation.steps());
    int product = -1;
    for (int factor : factors(equation)) {
      if (product >= 0) {
        steps.add(new Step(Operation.MULTIPLY, product, factor, 0));
      }
      product = product < 0 ? factor : steps.size() - 1;
    }
    this.program =
        new Program(new RealFormula(equation.variables(), steps, List.of(product)).withoutSpare());
    this.unit = unit;
  }

  private static Set<Integer> factors(RealFormula equation) {
    List<Step> steps = equation.steps();
    TreeSet<Integer> open = new TreeSet<>(equation.outputs());
    Set<Integer> factors = new TreeSet<>();
    while (!open.isEmpty()) {
      int index = open.last();
      open.remove(index);
      Step step = steps.get(index);
      List<Integer> parts =
          switch (step.operation()) {
            case MULTIPLY -> List.of(step.left(), step.right());
            case DIVIDE, NEGATE, ABS, SQRT, CBRT -> List.of(step.left());
            case INTEGER_POWER -> step.right() > 0 ? List.of(step.left()) : List.of();
            case ADD, SUBTRACT ->
                isZero(steps.get(step.right()))
                    ? List.of(step.left())
                    : isZero(steps.get(step.left())) ? List.of(step.right()) : List.of();
            default -> List.of();
          };
      open.addAll(parts);
      if (parts.isEmpty()) {
        factors.add(index);
      }
    }
    return factors;
  }

  private static boolean isZero(Step step) {
    return step.operation() == Operation.CONSTANT && step.value() == 0;
  }

  /** The value in plain doubles, whose sign is right except close to a zero. */
  double value(Vec point) {
    return program.run(point);
  }

  /** The value and gradient, in twice the precision where the formula's terms cancel. */
  Jet jet(Vec point) {
    program.run(point);
    Jet jet = program.jet(0);
    boolean cancels =
        jet.noise() > SHARP * unit * jet.gradient().norm()
            && Math.abs(jet.value()) < 1e9 * jet.noise();
    return cancels ? program.wideJets(point).get(0) : jet;
  }

  Vec gradient(Vec point) {
    return jet(point).gradient();
  }

  boolean hasEdges() {
    return program.hasEdges();
  }

  /** About how far a point is from where the function stops being smooth. */
  double clearance(Vec point) {
    program.run(point);
    return program.clearance();
  }

  /** The rows of the matrix of second derivatives. */
  Vec[] hessian(Vec point, Vec gradient) {
    double step = 1e-7 * unit;
    Vec[] rows = {Vec.X, Vec.Y, Vec.Z};
    for (int i = 0; i < 3; i++) {
      rows[i] = gradient(point.plus(step, rows[i])).minus(gradient).times(1 / step);
    }
    return rows;
  }

  /** The Frobenius norm of the second derivatives, or 0 where they do not exist. */
  double curving(Vec point, Vec gradient) {
    Vec[] rows = hessian(point, gradient);
    double norm = new Vec(rows[0].norm(), rows[1].norm(), rows[2].norm()).norm();
    return Double.isFinite(norm) ? norm : 0;
  }

  /** How far from a point the gradient keeps its direction. It is small near singular points. */
  double reach(Vec point) {
    Vec gradient = gradient(point);
    return gradient.norm() > 0 ? gradient.norm() / curving(point, gradient) : 0;
  }

  /** How far rounding errors may move a zero. */
  double blur(Vec point) {
    Jet jet = jet(point);
    return jet.noise() / jet.gradient().norm();
  }

  Site site(Vec point) {
    return new Site(point, gradient(point).unit(), 0, 0);
  }

  /** Newton's method along a fixed direction, or along the gradient if that direction is zero. */
  Optional<Site> project(Vec start, Vec along, double farthest) {
    Vec point = start;
    double last = Double.POSITIVE_INFINITY;
    for (int round = 0; round < 600; round++) {
      Jet jet = jet(point);
      double value = jet.value();
      Vec gradient = jet.gradient();
      if (round > 0 && Math.abs(value) <= jet.noise()) {
        return Optional.of(new Site(point, gradient.unit(), 0, 0));
      }
      Vec way = along.isZero() ? gradient.unit() : along;
      double step = value == 0 ? 0 : -value / gradient.dot(way);
      point = point.plus(step, way);
      if (!(point.distance(start) <= farthest)) {
        return Optional.empty();
      }
      // At a zero of order k the steps shrink only by 1 - 1/k, but they do so steadily.
      boolean slow = round >= 60;
      if (Math.abs(step) <= (slow ? 1e-9 : 1e-13) * unit) {
        return Optional.of(site(point));
      }
      if (slow && Math.abs(step) >= last) {
        break;
      }
      last = Math.abs(step);
    }
    return Optional.empty();
  }
}
