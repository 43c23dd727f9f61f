package org.regulus.internal.notation;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.util.FastMath;
import org.regulus.internal.algebra.RealFormula;
import org.regulus.internal.algebra.RealFormula.Operation;
import org.regulus.internal.algebra.RealFormula.Step;

/** Folds the constant steps of a real formula, and drops those that folding leaves behind. */
final class RealSteps {
  private RealSteps() {}

  /** How many of a step's {@code left} and {@code right} are steps. */
  static int operands(Operation operation) {
    if (operation == Operation.CONSTANT || operation == Operation.VARIABLE) {
      return 0;
    }
    return operation.compareTo(Operation.INTEGER_POWER) < 0 ? 2 : 1;
  }

  /** The value of an operation on constants, the same on every machine. */
  static double value(Operation operation, double a, double b) {
    return switch (operation) {
      case CONSTANT, VARIABLE -> a;
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case POWER, INTEGER_POWER -> StrictMath.pow(a, b);
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      case ATAN2 -> StrictMath.atan2(a, b);
      case NEGATE -> -a;
      case SQRT -> Math.sqrt(a);
      case CBRT -> StrictMath.cbrt(a);
      case ABS -> Math.abs(a);
      case EXP -> StrictMath.exp(a);
      case LOG -> StrictMath.log(a);
      case SIN -> StrictMath.sin(a);
      case COS -> StrictMath.cos(a);
      case TAN -> StrictMath.tan(a);
      case ASIN -> StrictMath.asin(a);
      case ACOS -> StrictMath.acos(a);
      case ATAN -> StrictMath.atan(a);
      case SINH -> StrictMath.sinh(a);
      case COSH -> StrictMath.cosh(a);
      case TANH -> StrictMath.tanh(a);
      case ASINH -> FastMath.asinh(a);
      case ACOSH -> FastMath.acosh(a);
      case ATANH -> FastMath.atanh(a);
    };
  }

  /** The formula with only the steps that its outputs need. */
  static RealFormula withoutSpare(RealFormula formula) {
    List<Step> steps = formula.steps();
    boolean[] needed = new boolean[steps.size()];
    formula.outputs().forEach(output -> needed[output] = true);
    for (int i = steps.size() - 1; i >= 0; i--) {
      Step step = steps.get(i);
      int operands = needed[i] ? operands(step.operation()) : 0;
      if (operands > 0) {
        needed[step.left()] = true;
        needed[operands > 1 ? step.right() : step.left()] = true;
      }
    }
    int[] moved = new int[steps.size()];
    List<Step> kept = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      int operands = operands(step.operation());
      moved[i] = kept.size();
      if (needed[i]) {
        int left = operands > 0 ? moved[step.left()] : step.left();
        int right = operands > 1 ? moved[step.right()] : step.right();
        kept.add(new Step(step.operation(), left, right, step.value()));
      }
    }
    List<Integer> outputs = formula.outputs().stream().map(output -> moved[output]).toList();
    return new RealFormula(formula.variables(), kept, outputs);
  }
}
