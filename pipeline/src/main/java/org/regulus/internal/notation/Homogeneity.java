package org.regulus.internal.notation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Whether an equation in four variables is homogeneous as it is written, term by term. */
final class Homogeneity {
  /** The degree of zero, which fits into any sum. */
  private static final double ANY = Double.NEGATIVE_INFINITY;

  /** The degree of a sum whose terms differ in theirs. */
  private static final double MIXED = Double.NaN;

  private final Map<String, Double> parameters = new HashMap<>();

  private Homogeneity() {}

  /**
   * Says that the fourth variable is set to 1, or refuses a guess that the terms do not bear out.
   */
  static void confirm(Formulas equation, boolean listed) {
    String fourth = Source.quote(equation.variables().get(3));
    if (!Double.isNaN(new Homogeneity().degree(equation.expressions().get(0)))) {
      if (!listed) {
        equation.remarks().warn("the equation is homogeneous, so " + fourth + " was set to 1");
      }
    } else if (listed) {
      equation.remarks().warn(fourth + " was set to 1, although the terms differ in degree");
    } else {
      throw equation
          .sources()
          .get(0)
          .invalid(
              fourth
                  + " has no value, and the equation is not homogeneous in "
                  + String.join(", ", equation.variables())
                  + "; give it under parameters, or list the variables under variables");
    }
  }

  private double degree(Expression expression) {
    if (expression instanceof Expression.Variable) {
      return 1;
    } else if (expression instanceof Expression.Literal literal) {
      return literal.value().isZero() ? ANY : 0;
    } else if (expression instanceof Expression.Parameter parameter) {
      Double known = parameters.get(parameter.name());
      double degree = known == null ? degree(parameter.definition()) : known;
      parameters.put(parameter.name(), degree);
      return degree;
    } else if (expression instanceof Expression.Negation negation) {
      return degree(negation.operand());
    } else if (expression instanceof Expression.Reciprocal reciprocal) {
      return -degree(reciprocal.operand());
    } else if (expression instanceof Expression.Product product) {
      double degree = 0;
      for (Expression factor : product.factors()) {
        degree += degree(factor);
      }
      return degree;
    } else if (expression instanceof Expression.Sum sum) {
      return common(sum.terms(), ANY);
    } else if (expression instanceof Expression.Power power) {
      return power.exponent() instanceof Expression.Literal exponent
          ? degree(power.base()) * exponent.value().doubleValue()
          : common(List.of(power.base(), power.exponent()), 0);
    }
    return expression instanceof Expression.Call call ? common(call.arguments(), 0) : 0;
  }

  private double common(List<Expression> terms, double expected) {
    double common = expected;
    for (Expression term : terms) {
      double degree = degree(term);
      if (degree != ANY && degree != common) {
        common = common == ANY ? degree : MIXED;
      }
    }
    return common;
  }
}
