package org.regulus.internal.notation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Circuit;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.field.Embedding;
import org.regulus.internal.notation.Expression.Call;
import org.regulus.internal.notation.Expression.Negation;
import org.regulus.internal.notation.Expression.Power;
import org.regulus.internal.notation.Expression.Reciprocal;
import org.regulus.internal.notation.Source.Place;
import org.regulus.internal.notation.Value.Constant;

/** Turns expressions into a circuit with exact constants. */
final class ExactCompiler {
  private final Wiring wiring = new Wiring();
  private final Tower tower;
  private final AngleReader angles;
  private final Map<String, Value> parameters = new HashMap<>();
  private final Transcendentals transcendentals;
  private final Remarks remarks;
  private final int dimension;

  private ExactCompiler(Shape shape, Remarks remarks) {
    this.tower = new Tower(remarks);
    this.angles = new AngleReader(this::value, tower);
    this.transcendentals = new Transcendentals(shape, wiring, tower);
    this.remarks = remarks;
    this.dimension = shape.dimension();
  }

  static Reading compile(Formulas formulas, Shape shape) {
    return new ExactCompiler(shape, formulas.remarks()).reading(formulas);
  }

  private Reading reading(Formulas formulas) {
    List<Value> outputs = new ArrayList<>();
    for (Expression expression : formulas.expressions()) {
      outputs.add(value(expression));
    }
    Circuit circuit = wiring.build(outputs);
    List<String> names = formulas.variables();
    names = List.copyOf(names.subList(0, Math.min(names.size(), dimension)));
    boolean disguised = false;
    if (!transcendentals.waves().isEmpty()) {
      Disguise disguise = new Disguise(circuit, transcendentals.waves(), names, tower);
      disguised = disguise.isNeeded();
      circuit = disguised ? disguise.remove(remarks) : circuit;
      names = disguise.variables();
    }
    Bounds.check(circuit, names.size(), formulas.sources());
    return new Reading(
        Subfield.shrink(circuit), names, disguised, remarks.longDecimals(), remarks.warnings());
  }

  private Value value(Expression expression) {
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
      return wiring.inverse(divisor(reciprocal));
    } else if (expression instanceof Expression.Parameter parameter) {
      Value known = parameters.get(parameter.name());
      Value value = known == null ? value(parameter.definition()) : known;
      parameters.put(parameter.name(), value);
      return value;
    } else if (expression instanceof Call call) {
      return call(call);
    } else if (expression instanceof Expression.ImaginaryUnit unit) {
      return new Constant(tower.imaginaryUnit(unit.place()));
    } else if (expression instanceof Expression.Euler euler) {
      throw euler
          .place()
          .invalid(
              "'e' has no value; give it under parameters or, for Euler's number, use --tolerance");
    }
    throw Transcendentals.notAlgebraic(
        "'pi', outside an angle,", ((Expression.Pi) expression).place());
  }

  /** Constant terms are gathered, so that roots which cancel leave no trace. */
  private Value sum(Expression.Sum sum) {
    Algebraic constant = Rational.ZERO;
    Value rest = Wiring.ZERO;
    for (Expression term : sum.terms()) {
      boolean minus = term instanceof Negation;
      Value value = value(term instanceof Negation negation ? negation.operand() : term);
      if (value instanceof Constant c) {
        constant = minus ? constant.subtract(c.number()) : constant.add(c.number());
        tower.bounded(constant, sum.place());
      } else {
        rest = minus ? wiring.subtract(rest, value) : wiring.add(rest, value);
      }
    }
    return wiring.add(rest, new Constant(constant));
  }

  private Value product(Expression.Product product) {
    Algebraic constant = Rational.ONE;
    Value above = Wiring.ONE;
    Value below = Wiring.ONE;
    for (Expression factor : product.factors()) {
      boolean divides = factor instanceof Reciprocal;
      Value value = factor instanceof Reciprocal reciprocal ? divisor(reciprocal) : value(factor);
      if (value instanceof Constant c) {
        constant = divides ? constant.divide(c.number()) : constant.multiply(c.number());
        tower.bounded(constant, product.place());
      } else if (divides) {
        below = wiring.multiply(below, value);
      } else {
        above = wiring.multiply(above, value);
      }
    }
    return wiring.divide(wiring.multiply(new Constant(constant), above), below);
  }

  private Value divisor(Reciprocal reciprocal) {
    Value value = value(reciprocal.operand());
    if (Wiring.isZero(value)) {
      throw Tower.divisionByZero(reciprocal.place());
    }
    return value;
  }

  private Value power(Power power) {
    Place place = power.place();
    if (power.base() instanceof Expression.Euler) {
      return call(new Call(Elementary.EXP, List.of(power.exponent()), place));
    }
    Value base = value(power.base());
    if (power.exponent() instanceof Expression.Literal literal) {
      return power(base, literal.value(), place);
    }
    Angle exponent = angles.read(power.exponent(), () -> variablePower(place));
    if (exponent.isConstant()) {
      return power(
          base,
          exponent
              .multipleOf(Angle.Unit.ONE)
              .orElseThrow(
                  () -> place.unsupported("this exponent is not a fraction; use --tolerance")),
          place);
    }
    if (base instanceof Constant c
        && Embedding.isReal(c.number())
        && Embedding.sign(c.number()) > 0) {
      return transcendentals.power(c.number(), exponent, place);
    }
    throw variablePower(place);
  }

  private static NotationException variablePower(Place place) {
    return Transcendentals.notRational("a power with this exponent", place);
  }

  private Value power(Value base, Rational exponent, Place place) {
    if (base instanceof Constant constant) {
      if (exponent.denominator().testBit(0)
          && !exponent.isInteger()
          && Embedding.isReal(constant.number())
          && Embedding.sign(constant.number()) < 0) {
        remarks.warn(place, "the odd root of a negative number was taken to be the real one");
      }
      return new Constant(tower.power(constant.number(), exponent, place));
    }
    if (!exponent.isInteger()) {
      throw Transcendentals.notRational(
          "a root, the power " + Source.quote(exponent.toString()) + ",", place);
    }
    double size = Math.abs(exponent.doubleValue());
    Limits.requireDegree(size, place);
    Value power = wiring.pow(base, (int) size);
    return exponent.signum() < 0 ? wiring.inverse(power) : power;
  }

  private Value call(Call call) {
    Elementary function = call.function();
    Place place = call.place();
    String name = "'" + function.label() + "'";
    if (function.isCircular() || function.isHyperbolic() || function == Elementary.EXP) {
      Angle angle =
          angles.read(
              call.argument(),
              () -> Transcendentals.notRational(name + " of this argument", place));
      return transcendentals.apply(function, angle, place);
    }
    List<Algebraic> arguments = new ArrayList<>();
    for (Expression argument : call.arguments()) {
      if (!(value(argument) instanceof Constant constant)) {
        throw Transcendentals.notRational(name, place);
      }
      arguments.add(constant.number());
    }
    Algebraic first = arguments.get(0);
    if (function == Elementary.SQRT || function == Elementary.CBRT) {
      int index = function == Elementary.SQRT ? 2 : 3;
      return new Constant(tower.power(first, Rational.of(1, index), place));
    }
    if (arguments.stream().allMatch(Embedding::isReal)) {
      if (function == Elementary.ABS) {
        return new Constant(Embedding.sign(first) < 0 ? first.negate() : first);
      }
      if (function == Elementary.MIN || function == Elementary.MAX) {
        arguments.sort((a, b) -> Embedding.sign(a.subtract(b)));
        return new Constant(arguments.get(function == Elementary.MIN ? 0 : arguments.size() - 1));
      }
    }
    throw Transcendentals.notAlgebraic("this " + name, place);
  }
}
