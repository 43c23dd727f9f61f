package org.regulus.internal.approximate;

import org.hipparchus.util.FastMath;
import org.regulus.internal.algebra.RealFormula.Operation;
import org.regulus.internal.algebra.RealFormula.Step;

/** The derivatives of one step of a formula by its operands. */
final class Calculus {
  private Calculus() {}

  /** The derivative of a step by its first argument. */
  static double byFirst(Step step, double a, double b, double value) {
    return switch (step.operation()) {
      case CONSTANT, VARIABLE -> 0;
      case ADD, SUBTRACT -> 1;
      case MULTIPLY -> b;
      case DIVIDE -> 1 / b;
      case POWER -> b * FastMath.pow(a, b - 1);
      case MIN, MAX -> value == a ? 1 : 0;
      case ATAN2 -> b / (a * a + b * b);
      case INTEGER_POWER ->
          step.right() == 0
              ? 0
              : step.right() * Operation.INTEGER_POWER.apply(a, step.right() - 1.0);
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

  static double bySecond(Operation operation, double a, double b, double value) {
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
