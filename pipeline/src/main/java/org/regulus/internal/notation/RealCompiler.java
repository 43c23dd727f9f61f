package org.regulus.internal.notation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.RealFormula;
import org.regulus.internal.algebra.RealFormula.Operation;
import org.regulus.internal.algebra.RealFormula.Step;
import org.regulus.internal.notation.Expression.Call;
import org.regulus.internal.notation.Source.Place;

/** Turns expressions into a formula in floating point. Each method returns the number of a step. */
final class RealCompiler {
  /** What the nearest double lacks. */
  private static final double REST_OF_PI = 1.2246467991473532e-16;

  private final List<Step> steps = new ArrayList<>();

  /** The values of the steps that hold no variable. Their evaluator may find more digits. */
  private final Map<Integer, Double> constants = new HashMap<>();

  private final Map<String, Integer> parameters = new HashMap<>();
  private final Remarks remarks;
  private final int dimension;

  private RealCompiler(int dimension, Remarks remarks) {
    this.dimension = dimension;
    this.remarks = remarks;
    for (int i = 0; i < dimension; i++) {
      steps.add(new Step(Operation.VARIABLE, i, 0, 0));
    }
  }

  static RealReading compile(Formulas formulas, Shape shape) {
    RealCompiler compiler = new RealCompiler(shape.dimension(), formulas.remarks());
    List<Integer> outputs = new ArrayList<>();
    for (int i = 0; i < formulas.expressions().size(); i++) {
      int output = compiler.step(formulas.expressions().get(i));
      outputs.add(compiler.finite(output, formulas.sources().get(i).at(0)));
    }
    List<String> variables = formulas.variables().subList(0, shape.dimension());
    RealFormula formula = new RealFormula(variables, compiler.steps, outputs);
    return new RealReading(formula.withoutSpare(), formulas.remarks().warnings());
  }

  private int step(Expression expression) {
    if (expression instanceof Expression.Literal literal) {
      return literal(literal.value());
    } else if (expression instanceof Expression.Variable variable) {
      return variable.index() < dimension ? variable.index() : constant(1);
    } else if (expression instanceof Expression.Parameter parameter) {
      Integer known = parameters.get(parameter.name());
      int step = known == null ? step(parameter.definition()) : known;
      parameters.put(parameter.name(), step);
      return step;
    } else if (expression instanceof Expression.Sum sum) {
      return fold(Operation.ADD, sum.terms(), sum.place());
    } else if (expression instanceof Expression.Product product) {
      return fold(Operation.MULTIPLY, product.factors(), product.place());
    } else if (expression instanceof Expression.Negation negation) {
      return apply(Operation.NEGATE, step(negation.operand()), 0);
    } else if (expression instanceof Expression.Reciprocal reciprocal) {
      return divide(constant(1), step(reciprocal.operand()), reciprocal.place());
    } else if (expression instanceof Expression.Power power) {
      return finite(power(power), power.place());
    } else if (expression instanceof Call call) {
      return finite(call(call), call.place());
    } else if (expression instanceof Expression.ImaginaryUnit unit) {
      throw unit.place()
          .unsupported(
              "the imaginary unit has no real value; leave out --tolerance, or give the name under parameters");
    } else if (expression instanceof Expression.Euler euler) {
      remarks.warn(euler.place(), "'e' was read as Euler's number");
      return constant(Math.E);
    }
    return apply(Operation.ADD, constant(Math.PI), constant(REST_OF_PI));
  }

  private int fold(Operation operation, List<Expression> operands, Place place) {
    int result = finite(step(operands.get(0)), place);
    for (Expression operand : operands.subList(1, operands.size())) {
      if (operation == Operation.ADD && operand instanceof Expression.Negation negation) {
        result = apply(Operation.SUBTRACT, result, finite(step(negation.operand()), place));
      } else if (operation == Operation.MULTIPLY && operand instanceof Expression.Reciprocal r) {
        result = divide(result, finite(step(r.operand()), place), r.place());
      } else {
        result = apply(operation, result, finite(step(operand), place));
      }
      finite(result, place);
    }
    return result;
  }

  private int divide(int dividend, int divisor, Place place) {
    if (isConstant(divisor) && value(divisor) == 0) {
      throw Tower.divisionByZero(place);
    }
    return apply(Operation.DIVIDE, dividend, divisor);
  }

  private int power(Expression.Power power) {
    int exponent = finite(step(power.exponent()), power.place());
    if (power.base() instanceof Expression.Euler) {
      return apply(Operation.EXP, exponent, 0);
    }
    int base = finite(step(power.base()), power.place());
    if (isConstant(exponent)) {
      double n = value(exponent);
      if (n == (short) n) {
        return apply(Operation.INTEGER_POWER, base, (int) n);
      }
      // As in exact reading, a cube root of a negative number is the real one.
      if (3 * n == (short) (3 * n)) {
        return apply(Operation.INTEGER_POWER, apply(Operation.CBRT, base, 0), (int) (3 * n));
      }
    }
    return apply(Operation.POWER, base, exponent);
  }

  private int call(Call call) {
    Elementary function = call.function();
    if (function.arity() > 1) {
      return fold(Operation.valueOf(function.name()), call.arguments(), call.place());
    }
    int x = finite(step(call.argument()), call.place());
    return switch (function) {
      case LOG2 -> divide(apply(Operation.LOG, x, 0), constant(Math.log(2)), call.place());
      case LOG10 -> divide(apply(Operation.LOG, x, 0), constant(Math.log(10)), call.place());
      case COT -> reciprocal(Operation.TAN, x);
      case SEC -> reciprocal(Operation.COS, x);
      case CSC -> reciprocal(Operation.SIN, x);
      case COTH -> reciprocal(Operation.TANH, x);
      case SECH -> reciprocal(Operation.COSH, x);
      case CSCH -> reciprocal(Operation.SINH, x);
      default -> apply(Operation.valueOf(function.name()), x, 0);
    };
  }

  private int reciprocal(Operation function, int argument) {
    return apply(Operation.DIVIDE, constant(1), apply(function, argument, 0));
  }

  private int apply(Operation operation, int left, int right) {
    boolean binary = operation.operands() == 2;
    if (isConstant(left) && (!binary || isConstant(right))) {
      double second = binary ? value(right) : right;
      constants.put(steps.size(), operation.apply(value(left), second));
    }
    steps.add(new Step(operation, left, right, 0));
    return steps.size() - 1;
  }

  /** A number that no double holds is the sum of two, since rounding it would split sheets. */
  private int literal(Rational number) {
    double high = number.doubleValue();
    if (!Double.isFinite(high) || (number.isWord() && Math.abs(high) < 0x1p53)) {
      return constant(high);
    }
    BigDecimal below = new BigDecimal(number.denominator());
    double low =
        new BigDecimal(number.numerator())
            .subtract(new BigDecimal(high).multiply(below))
            .divide(below, MathContext.DECIMAL64)
            .doubleValue();
    return low == 0 ? constant(high) : apply(Operation.ADD, constant(high), constant(low));
  }

  private int constant(double value) {
    constants.put(steps.size(), value);
    steps.add(new Step(Operation.CONSTANT, 0, 0, value));
    return steps.size() - 1;
  }

  private int finite(int step, Place place) {
    if (isConstant(step) && !Double.isFinite(value(step))) {
      throw place.invalid(
          "a constant here is not a real number below 1e308, as --tolerance needs; check it, or"
              + " scale the formula");
    }
    return step;
  }

  private boolean isConstant(int step) {
    return constants.containsKey(step);
  }

  private double value(int step) {
    return Objects.requireNonNull(constants.get(step));
  }
}
