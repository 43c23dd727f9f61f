package org.regulus.internal.approximate;

import static org.regulus.internal.approximate.Calculus.byFirst;
import static org.regulus.internal.approximate.Calculus.bySecond;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.regulus.internal.algebra.RealFormula;
import org.regulus.internal.algebra.RealFormula.Operation;
import org.regulus.internal.algebra.RealFormula.Step;

/** Evaluates a formula and, in reverse mode, its gradients. Not for several threads at once. */
public final class Program {
  private final Step[] steps;
  private final List<Integer> outputs;
  private final double[] values;
  private final double[] adjoints;
  private final boolean[] varies;
  private final boolean edges;
  private final WideProgram wide;

  /** The steps that depend on a variable, in order. The others keep their values. */
  private final int[] varying;

  public Program(RealFormula formula) {
    steps = formula.steps().toArray(Step[]::new);
    outputs = formula.outputs();
    values = new double[steps.length];
    adjoints = new double[steps.length];
    varies = new boolean[steps.length];
    for (int i = 0; i < steps.length; i++) {
      Step step = steps[i];
      varies[i] =
          switch (step.operation()) {
            case CONSTANT -> false;
            case VARIABLE -> true;
            default -> varies[step.left()] || (step.isBinary() && varies[step.right()]);
          };
    }
    edges = IntStream.range(0, steps.length).anyMatch(i -> varies[i] && hasEdge(steps[i]));
    varying = IntStream.range(0, steps.length).filter(i -> varies[i]).toArray();
    wide = new WideProgram(steps, varies);
    Arrays.setAll(values, i -> varies[i] ? 0 : wide.value(i));
  }

  /** Runs the formula at a point, and returns its first output. */
  public double run(Vec at) {
    for (int i : varying) {
      Step step = steps[i];
      values[i] =
          switch (step.operation()) {
            case VARIABLE -> at.get(step.left());
            case ADD -> values[step.left()] + values[step.right()];
            case SUBTRACT -> values[step.left()] - values[step.right()];
            case MULTIPLY -> values[step.left()] * values[step.right()];
            case INTEGER_POWER -> Operation.INTEGER_POWER.apply(values[step.left()], step.right());
            default -> step.operation().apply(values[step.left()], second(step));
          };
    }
    return output(0);
  }

  /** An output of the last run. */
  public double output(int index) {
    return values[outputs.get(index)];
  }

  /** An output of the last run, with its gradient. */
  Jet jet(int index) {
    Vec gradient = gradientOfStep(outputs.get(index));
    double sum = 0;
    for (int i : varying) {
      sum += adjoints[i] != 0 ? Math.abs(adjoints[i] * values[i]) : 0;
    }
    return new Jet(output(index), gradient, sum * Math.ulp(0.5));
  }

  /** All outputs at a point, in twice the precision and at several times the cost. */
  List<Jet> wideJets(Vec at) {
    wide.run(at);
    return outputs.stream().map(wide::jet).toList();
  }

  /** Whether some step has a branch point or a cut. A crease, such as that of abs, is neither. */
  boolean hasEdges() {
    return edges;
  }

  /** To first order, the distance from the last run's point to a branch point or a cut. */
  double clearance() {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < steps.length; i++) {
      Step step = steps[i];
      if (varies[i] && hasEdge(step)) {
        double a = values[step.left()];
        Vec slope = gradientOfStep(step.left());
        double distance =
            switch (step.operation()) {
              case ASIN, ACOS, ACOSH -> Math.abs(Math.abs(a) - 1) / slope.norm();
              case ATAN -> Math.abs(a) > 1 ? Math.abs(a) / slope.norm() : least;
              case ATAN2 ->
                  Math.abs(a) / slope.norm()
                      + Math.max(0, second(step) / gradientOfStep(step.right()).norm());
              default -> a == 0 ? 0 : Math.abs(a) / slope.norm();
            };
        least = distance < least ? distance : least;
      }
    }
    return least;
  }

  /** Whether the variables meet only the four operations and integer powers. */
  public boolean isRational() {
    for (int i = 0; i < steps.length; i++) {
      boolean rational =
          switch (steps[i].operation()) {
            case VARIABLE, ADD, SUBTRACT, MULTIPLY, DIVIDE, INTEGER_POWER, NEGATE -> true;
            default -> false;
          };
      if (varies[i] && !rational) {
        return false;
      }
    }
    return true;
  }

  private static boolean hasEdge(Step step) {
    return switch (step.operation()) {
      case POWER, ATAN2, ATAN, SQRT, LOG, ASIN, ACOS, ACOSH -> true;
      default -> false;
    };
  }

  private Vec gradientOfStep(int last) {
    double[] gradient = new double[3];
    Arrays.fill(adjoints, 0);
    adjoints[last] = 1;
    for (int k = varying.length - 1; k >= 0; k--) {
      int i = varying[k];
      double adjoint = adjoints[i];
      Step step = steps[i];
      if (adjoint == 0) {
        continue;
      }
      if (step.operation() == Operation.VARIABLE) {
        gradient[step.left()] += adjoint;
        continue;
      }
      double a = values[step.left()];
      double b = second(step);
      adjoints[step.left()] += adjoint * byFirst(step, a, b, values[i]);
      if (step.isBinary()) {
        adjoints[step.right()] += adjoint * bySecond(step.operation(), a, b, values[i]);
      }
    }
    return Vec.of(gradient);
  }

  private double second(Step step) {
    return step.isBinary() ? values[step.right()] : 0;
  }
}
