package org.regulus.internal.approximate;

import java.util.Arrays;
import org.regulus.internal.algebra.RealFormula.Operation;
import org.regulus.internal.algebra.RealFormula.Step;

/**
 * A {@link Program} in {@link Wide} numbers, for the places where its terms cancel. At a distance d
 * from a k-fold point an expanded polynomial is d^k of its terms, so doubles lose a sixfold line in
 * a tube of a few thousandths. Only arithmetic and square roots gain digits.
 */
final class WideProgram {
  private final Step[] steps;
  private final boolean[] varies;
  private final Wide[] values;
  private final Wide[] adjoints;

  WideProgram(Step[] steps, boolean[] varies) {
    this.steps = steps;
    this.varies = varies;
    this.values = new Wide[steps.length];
    this.adjoints = new Wide[steps.length];
    for (int i = 0; i < steps.length; i++) {
      values[i] = varies[i] ? Wide.ZERO : evaluate(steps[i], Vec.ZERO);
    }
  }

  void run(Vec at) {
    for (int i = 0; i < steps.length; i++) {
      if (varies[i]) {
        values[i] = evaluate(steps[i], at);
      }
    }
  }

  double value(int step) {
    return values[step].high();
  }

  /** A step of the last run. Its noise includes that of constants such as cos(1). */
  Jet jet(int last) {
    Wide[] gradient = {Wide.ZERO, Wide.ZERO, Wide.ZERO};
    double noise = 0;
    Arrays.fill(adjoints, Wide.ZERO);
    adjoints[last] = Wide.ONE;
    for (int i = last; i >= 0; i--) {
      Step step = steps[i];
      double weight = Math.abs(adjoints[i].high() * value(i));
      if (adjoints[i].high() == 0 || step.operation() == Operation.CONSTANT) {
        continue;
      }
      noise += varies[i] || Double.isFinite(weight) ? weight * rounding(step.operation()) : 0;
      if (step.operation() == Operation.VARIABLE) {
        gradient[step.left()] = gradient[step.left()].plus(adjoints[i]);
      } else {
        propagate(step, values[i], adjoints[i]);
      }
    }
    return new Jet(
        value(last), new Vec(gradient[0].high(), gradient[1].high(), gradient[2].high()), noise);
  }

  private static double rounding(Operation operation) {
    return switch (operation) {
      case ADD, SUBTRACT, MULTIPLY, DIVIDE, INTEGER_POWER, NEGATE, SQRT -> Wide.ROUNDING;
      default -> Math.ulp(0.5);
    };
  }

  private Wide evaluate(Step step, Vec at) {
    if (step.operation() == Operation.CONSTANT || step.operation() == Operation.VARIABLE) {
      return Wide.of(step.operation() == Operation.CONSTANT ? step.value() : at.get(step.left()));
    }
    Wide a = values[step.left()];
    Wide b = second(step);
    return switch (step.operation()) {
      case ADD -> a.plus(b);
      case SUBTRACT -> a.plus(b.negate());
      case MULTIPLY -> a.times(b);
      case DIVIDE -> a.over(b);
      case INTEGER_POWER -> a.power(step.right());
      case NEGATE -> a.negate();
      case SQRT -> a.sqrt();
      default -> Wide.of(step.operation().apply(a.high(), b.high()));
    };
  }

  /** Hands a step's adjoint on to its operands. */
  private void propagate(Step step, Wide value, Wide adjoint) {
    Wide a = values[step.left()];
    Wide b = second(step);
    Wide first =
        switch (step.operation()) {
          case ADD, SUBTRACT -> adjoint;
          case MULTIPLY -> adjoint.times(b);
          case DIVIDE -> adjoint.over(b);
          case INTEGER_POWER ->
              step.right() == 0
                  ? Wide.ZERO
                  : adjoint.times(Wide.of(step.right())).times(a.power(step.right() - 1L));
          case SQRT -> adjoint.over(value.plus(value));
          default ->
              adjoint.times(Wide.of(Calculus.byFirst(step, a.high(), b.high(), value.high())));
        };
    adjoints[step.left()] = adjoints[step.left()].plus(first);
    if (step.isBinary()) {
      Wide second =
          switch (step.operation()) {
            case ADD -> adjoint;
            case MULTIPLY -> adjoint.times(a);
            case DIVIDE -> first.times(value).negate();
            default ->
                adjoint.times(
                    Wide.of(Calculus.bySecond(step.operation(), a.high(), b.high(), value.high())));
          };
      adjoints[step.right()] = adjoints[step.right()].plus(second);
    }
  }

  private Wide second(Step step) {
    return step.isBinary() ? values[step.right()] : Wide.ZERO;
  }
}
