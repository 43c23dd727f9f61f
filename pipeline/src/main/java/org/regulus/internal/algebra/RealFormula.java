package org.regulus.internal.algebra;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.util.FastMath;

/**
 * Real functions of several variables as a straight-line program in floating point.
 *
 * @param variables the names of the arguments, in order
 * @param steps each refers to earlier steps only
 * @param outputs the steps whose values are the functions
 */
public record RealFormula(List<String> variables, List<Step> steps, List<Integer> outputs) {
  /** What a step computes. Those from {@code NEGATE} on take {@code left} alone. */
  public enum Operation {
    /** The step's {@code value}. */
    CONSTANT,
    /** The argument at position {@code left}. */
    VARIABLE,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    POWER,
    MIN,
    MAX,
    ATAN2,
    /** {@code left} to the integer {@code right}, which is not a step. */
    INTEGER_POWER,
    NEGATE,
    SQRT,
    CBRT,
    ABS,
    EXP,
    LOG,
    SIN,
    COS,
    TAN,
    ASIN,
    ACOS,
    ATAN,
    SINH,
    COSH,
    TANH,
    ASINH,
    ACOSH,
    ATANH;

    /** How many of a step's {@code left} and {@code right} are steps. */
    public int operands() {
      return this == CONSTANT || this == VARIABLE ? 0 : compareTo(INTEGER_POWER) < 0 ? 2 : 1;
    }

    /** The value on one or two numbers. {@link FastMath} gives the same bits on every machine. */
    public double apply(double a, double b) {
      return switch (this) {
        case CONSTANT, VARIABLE -> a;
        case ADD -> a + b;
        case SUBTRACT -> a - b;
        case MULTIPLY -> a * b;
        case INTEGER_POWER -> power(a, (long) b);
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
      };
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
  }

  /** One operation on the values of the steps {@code left} and {@code right}. */
  public record Step(Operation operation, int left, int right, double value) {
    /** Whether {@code right} is a step. */
    public boolean isBinary() {
      return operation.operands() == 2;
    }
  }

  /** Copies the lists. */
  public RealFormula {
    variables = List.copyOf(variables);
    steps = List.copyOf(steps);
    outputs = List.copyOf(outputs);
  }

  /** The formula with only the steps that its outputs need. */
  public RealFormula withoutSpare() {
    boolean[] needed = new boolean[steps.size()];
    outputs.forEach(output -> needed[output] = true);
    for (int i = steps.size() - 1; i >= 0; i--) {
      Step step = steps.get(i);
      int operands = needed[i] ? step.operation().operands() : 0;
      if (operands > 0) {
        needed[step.left()] = true;
        needed[operands > 1 ? step.right() : step.left()] = true;
      }
    }
    int[] moved = new int[steps.size()];
    List<Step> kept = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      int operands = step.operation().operands();
      moved[i] = kept.size();
      if (needed[i]) {
        int left = operands > 0 ? moved[step.left()] : step.left();
        int right = operands > 1 ? moved[step.right()] : step.right();
        kept.add(new Step(step.operation(), left, right, step.value()));
      }
    }
    List<Integer> ends = outputs.stream().map(output -> moved[output]).toList();
    return new RealFormula(variables, kept, ends);
  }
}
