package org.regulus.internal.approximate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.util.FastMath;
import org.regulus.internal.algebra.RealFormula;
import org.regulus.internal.algebra.RealFormula.Operation;
import org.regulus.internal.algebra.RealFormula.Step;

/**
 * Evaluates a formula and, in reverse mode, its gradients. Not for several threads at once.
 * Elementary functions come from {@link FastMath}, which gives the same bits on every machine.
 */
public final class Program {
  private final Step[] steps;
  private final List<Integer> outputs;
  private final double[] values;
  private final double[] adjoints;
  private final boolean[] varies;
  private final boolean edges;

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
            default -> varies[step.left()] || (isBinary(step) && varies[step.right()]);
          };
    }
    edges = IntStream.range(0, steps.length).anyMatch(i -> varies[i] && hasEdge(steps[i]));
  }

  /** Runs the formula at a point, and returns its first output. */
  public double run(Vec at) {
    for (int i = 0; i < steps.length; i++) {
      Step step = steps[i];
      values[i] =
          switch (step.operation()) {
            case CONSTANT -> step.value();
            case VARIABLE -> at.get(step.left());
            case ADD -> values[step.left()] + values[step.right()];
            case SUBTRACT -> values[step.left()] - values[step.right()];
            case MULTIPLY -> values[step.left()] * values[step.right()];
            case INTEGER_POWER -> power(values[step.left()], step.right());
            default -> apply(step.operation(), values[step.left()], second(step));
          };
    }
    return output(0);
  }

  /** An output of the last run. */
  public double output(int index) {
    return values[outputs.get(index)];
  }

  /** The gradient of an output at the point of the last run. */
  Vec gradient(int index) {
    return gradientOfStep(outputs.get(index));
  }

  /** To first order, a bound on the rounding error of the output of the last {@link #gradient}. */
  double noise() {
    double sum = 0;
    for (int i = 0; i < steps.length; i++) {
      sum += varies[i] && adjoints[i] != 0 ? Math.abs(adjoints[i] * values[i]) : 0;
    }
    return sum * Math.ulp(0.5);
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
    for (int i = last; i >= 0; i--) {
      double adjoint = adjoints[i];
      Step step = steps[i];
      if (adjoint == 0 || !varies[i]) {
        continue;
      }
      if (step.operation() == Operation.VARIABLE) {
        gradient[step.left()] += adjoint;
        continue;
      }
      double a = values[step.left()];
      double b = second(step);
      adjoints[step.left()] += adjoint * byFirst(step, a, b, values[i]);
      if (isBinary(step)) {
        adjoints[step.right()] += adjoint * bySecond(step.operation(), a, b, values[i]);
      }
    }
    return Vec.of(gradient);
  }

  private static boolean isBinary(Step step) {
    return step.operation().compareTo(Operation.INTEGER_POWER) < 0;
  }

  private double second(Step step) {
    return isBinary(step) ? values[step.right()] : 0;
  }

  private static double power(double base, long exponent) {
    double product = 1;
    double square = base;
    for (long rest = Math.abs(exponent); rest > 0; rest >>= 1) {
      product *= (rest & 1) == 0 ? 1 : square;
      square *= square;
    }
    return exponent < 0 ? 1 / product : product;
  }

  private static double apply(Operation operation, double a, double b) {
    return switch (operation) {
      case DIVIDE -> a / b;
      case POWER -> FastMath.pow(a, b);
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      case ATAN2 -> FastMath.atan2(a, b);
      case NEGATE -> -a;
      case SQRT -> Math.sqrt(a);
      case CBRT -> FastMath.cbrt(a);
      case ABS -> Math.abs(a);
      case EXP -> FastMath.exp(a);
      case LOG -> FastMath.log(a);
      case SIN -> FastMath.sin(a);
      case COS -> FastMath.cos(a);
      case TAN -> FastMath.tan(a);
      case ASIN -> FastMath.asin(a);
      case ACOS -> FastMath.acos(a);
      case ATAN -> FastMath.atan(a);
      case SINH -> FastMath.sinh(a);
      case COSH -> FastMath.cosh(a);
      case TANH -> FastMath.tanh(a);
      case ASINH -> FastMath.asinh(a);
      case ACOSH -> FastMath.acosh(a);
      case ATANH -> FastMath.atanh(a);
      case CONSTANT, VARIABLE, ADD, SUBTRACT, MULTIPLY, INTEGER_POWER ->
          throw new IllegalArgumentException(operation + " is evaluated in line");
    };
  }

  /** The derivative of a step by its first argument. */
  private static double byFirst(Step step, double a, double b, double value) {
    return switch (step.operation()) {
      case CONSTANT, VARIABLE -> 0;
      case ADD, SUBTRACT -> 1;
      case MULTIPLY -> b;
      case DIVIDE -> 1 / b;
      case POWER -> b * FastMath.pow(a, b - 1);
      case MIN, MAX -> value == a ? 1 : 0;
      case ATAN2 -> b / (a * a + b * b);
      case INTEGER_POWER -> step.right() == 0 ? 0 : step.right() * power(a, step.right() - 1L);
      case NEGATE -> -1;
      case SQRT -> 0.5 / value;
      case CBRT -> 1 / (3 * value * value);
      case ABS -> a < 0 ? -1 : 1;
      case EXP -> value;
      case LOG -> 1 / a;
      case SIN -> FastMath.cos(a);
      case COS -> -FastMath.sin(a);
      case TAN -> 1 + value * value;
      case ASIN -> 1 / Math.sqrt(1 - a * a);
      case ACOS -> -1 / Math.sqrt(1 - a * a);
      case ATAN -> 1 / (1 + a * a);
      case SINH -> FastMath.cosh(a);
      case COSH -> FastMath.sinh(a);
      case TANH -> 1 - value * value;
      case ASINH -> 1 / Math.sqrt(a * a + 1);
      case ACOSH -> 1 / Math.sqrt(a * a - 1);
      case ATANH -> 1 / (1 - a * a);
    };
  }

  private static double bySecond(Operation operation, double a, double b, double value) {
    return switch (operation) {
      case ADD -> 1;
      case SUBTRACT -> -1;
      case MULTIPLY -> a;
      case DIVIDE -> -value / b;
      case POWER -> value * FastMath.log(a);
      case MIN, MAX -> value == a ? 0 : 1;
      case ATAN2 -> -a / (a * a + b * b);
      default -> 0;
    };
  }
}
