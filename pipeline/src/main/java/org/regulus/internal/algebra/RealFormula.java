package org.regulus.internal.algebra;

import java.util.List;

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
    ATANH
  }

  /** One operation on the values of the steps {@code left} and {@code right}. */
  public record Step(Operation operation, int left, int right, double value) {}

  /** Copies the lists. */
  public RealFormula {
    variables = List.copyOf(variables);
    steps = List.copyOf(steps);
    outputs = List.copyOf(outputs);
  }
}
