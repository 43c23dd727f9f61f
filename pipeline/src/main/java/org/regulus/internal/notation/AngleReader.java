package org.regulus.internal.notation;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.notation.Angle.Unit;
import org.regulus.internal.notation.Source.Place;

/** Evaluates arguments and exponents as angles. */
final class AngleReader {
  private final Map<String, Angle> parameters = new HashMap<>();
  private final Function<Expression, Value> exactly;
  private final Tower tower;

  /** Powers, calls and the other parts that must be constant are evaluated {@code exactly}. */
  AngleReader(Function<Expression, Value> exactly, Tower tower) {
    this.exactly = exactly;
    this.tower = tower;
  }

  /** The angle; throws the {@code refusal} if the expression is not linear. */
  Angle read(Expression expression, Supplier<NotationException> refusal) {
    if (expression instanceof Expression.Variable variable) {
      return Angle.of(new Unit(variable.index(), 0), Rational.ONE);
    } else if (expression instanceof Expression.Pi) {
      return Angle.of(Unit.PI, Rational.ONE);
    } else if (expression instanceof Expression.Negation negation) {
      return Angle.ZERO.minus(read(negation.operand(), refusal));
    } else if (expression instanceof Expression.Sum sum) {
      Angle total = Angle.ZERO;
      for (Expression term : sum.terms()) {
        total = bounded(total.plus(Rational.ONE, read(term, refusal)), sum.place());
      }
      return total;
    } else if (expression instanceof Expression.Product product) {
      Angle total = Angle.of(Unit.ONE, Rational.ONE);
      for (Expression factor : product.factors()) {
        total = bounded(total.times(read(factor, refusal)).orElseThrow(refusal), product.place());
      }
      return total;
    } else if (expression instanceof Expression.Reciprocal reciprocal) {
      Angle divisor = read(reciprocal.operand(), refusal);
      if (divisor.isZero()) {
        throw Tower.divisionByZero(reciprocal.place());
      }
      return divisor.inverse().orElseThrow(refusal);
    } else if (expression instanceof Expression.Parameter parameter) {
      Angle known = parameters.get(parameter.name());
      Angle angle = known == null ? read(parameter.definition(), refusal) : known;
      parameters.put(parameter.name(), angle);
      return angle;
    } else if (exactly.apply(expression) instanceof Value.Constant constant) {
      return Angle.of(Unit.ONE, constant.number());
    }
    throw refusal.get();
  }

  private Angle bounded(Angle angle, Place place) {
    for (Algebraic coefficient : angle.terms().values()) {
      tower.bounded(coefficient, place);
    }
    return angle;
  }
}
