package org.regulus.internal.notation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Circuit;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.notation.Expression.Call;
import org.regulus.internal.notation.Expression.Negation;
import org.regulus.internal.notation.Expression.Power;
import org.regulus.internal.notation.Expression.Reciprocal;
import org.regulus.internal.notation.Source.Place;
import org.regulus.internal.notation.Value.Constant;

/** Turns expressions into a circuit with exact constants. */
final class ExactCompiler {
  private final Wiring wiring = new Wiring();
  private final Map<String, Value> parameters = new HashMap<>();
  private final int dimension;
  private double digitsComputed;

  private ExactCompiler(Shape shape) {
    this.dimension = shape.dimension();
  }

  static Reading compile(Formulas formulas, Shape shape) {
    ExactCompiler compiler = new ExactCompiler(shape);
    List<Value> outputs = new ArrayList<>();
    for (Expression expression : formulas.expressions()) {
      outputs.add(compiler.value(expression));
    }
    Circuit circuit = compiler.wiring.build(outputs);
    List<String> names = formulas.variables();
    names = names.subList(0, Math.min(names.size(), shape.dimension()));
    Bounds.check(circuit, names.size(), formulas.sources());
    Remarks remarks = formulas.remarks();
    return new Reading(circuit, names, false, remarks.longDecimals(), remarks.warnings());
  }

  Value value(Expression expression) {
    if (expression instanceof Expression.Literal literal) {
      return new Constant(literal.value());
    } else if (expression instanceof Expression.Variable variable) {
      return variable.index() < dimension ? wiring.variable(variable.index()) : Wiring.ONE;
    } else if (expression instanceof Power power) {
      return power(power);
    } else if (expression instanceof Expression.Product product) {
      return product(product);
    } else if (expression instanceof Expression.Sum sum) {
      return sum(sum);
    } else if (expression instanceof Negation negation) {
      return wiring.negate(value(negation.operand()));
    } else if (expression instanceof Reciprocal reciprocal) {
      return wiring.inverse(divisor(value(reciprocal.operand()), reciprocal.place()));
    } else if (expression instanceof Expression.Parameter parameter) {
      Value value = parameters.get(parameter.name());
      if (value == null) {
        value = value(parameter.definition());
        parameters.put(parameter.name(), value);
      }
      return value;
    } else if (expression instanceof Call call) {
      throw call.place()
          .unsupported("'" + call.function().label() + "' is not rational; use --tolerance");
    }
    throw new NotationException("a constant is not rational; use --tolerance", true);
  }

  /** Constant terms are gathered, so that roots which cancel leave no trace. */
  private Value sum(Expression.Sum sum) {
    Value constant = Wiring.ZERO;
    Value rest = Wiring.ZERO;
    for (Expression term : sum.terms()) {
      boolean minus = term instanceof Negation;
      Value value = value(term instanceof Negation negation ? negation.operand() : term);
      if (value instanceof Constant) {
        constant = bounded(wiring.add(constant, minus ? wiring.negate(value) : value), sum.place());
      } else {
        rest = minus ? wiring.subtract(rest, value) : wiring.add(rest, value);
      }
    }
    return wiring.add(rest, constant);
  }

  private Value product(Expression.Product product) {
    Value constant = Wiring.ONE;
    Value above = Wiring.ONE;
    Value below = Wiring.ONE;
    for (Expression factor : product.factors()) {
      boolean divides = factor instanceof Reciprocal;
      Value value =
          factor instanceof Reciprocal reciprocal
              ? divisor(value(reciprocal.operand()), reciprocal.place())
              : value(factor);
      if (value instanceof Constant) {
        constant = divides ? wiring.divide(constant, value) : wiring.multiply(constant, value);
        bounded(constant, product.place());
      } else if (divides) {
        below = wiring.multiply(below, value);
      } else {
        above = wiring.multiply(above, value);
      }
    }
    return wiring.divide(wiring.multiply(constant, above), below);
  }

  private Value power(Power power) {
    Place place = power.place();
    Value base = value(power.base());
    if (!(value(power.exponent()) instanceof Constant constant
        && constant.number() instanceof Rational exponent
        && exponent.isInteger())) {
      throw place.unsupported("this power is not rational; use --tolerance");
    }
    return integerPower(base, exponent, place);
  }

  private Value integerPower(Value base, Rational exponent, Place place) {
    double size = Math.abs(exponent.doubleValue());
    if (base instanceof Constant constant) {
      return new Constant(constantPower(constant.number(), exponent, place));
    }
    Limits.requireDegree(size, place);
    Value power = wiring.pow(base, (int) size);
    return exponent.signum() < 0 ? wiring.inverse(power) : power;
  }

  /** By squaring, so that a number that grows too long is caught on the way. */
  private Algebraic constantPower(Algebraic base, Rational exponent, Place place) {
    Value factor = new Constant(base);
    if (exponent.signum() < 0) {
      factor = wiring.inverse(divisor(factor, place));
    }
    java.math.BigInteger n = exponent.content();
    Value power = Wiring.ONE;
    for (int bit = n.bitLength() - 1; bit >= 0; bit--) {
      power = wiring.multiply(power, power);
      power = bounded(n.testBit(bit) ? wiring.multiply(power, factor) : power, place);
    }
    return ((Constant) power).number();
  }

  private static Value divisor(Value value, Place place) {
    if (Wiring.isZero(value)) {
      throw place.invalid("this divides by zero; check the divisor and its parameters");
    }
    return value;
  }

  private Value bounded(Value value, Place place) {
    if (value instanceof Constant constant) {
      double digits = constant.number().bits() * Limits.DIGITS_PER_BIT;
      Limits.requireDigits(digits - 1, place);
      digitsComputed += digits * constant.number().field().degree();
      Limits.requireTotalDigits(digitsComputed, place);
    }
    return value;
  }
}
