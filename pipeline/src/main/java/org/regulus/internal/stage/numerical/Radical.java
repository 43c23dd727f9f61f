package org.regulus.internal.stage.numerical;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.regulus.internal.algebra.Circuit;
import org.regulus.internal.algebra.Deadline;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.RealFormula;
import org.regulus.internal.algebra.RealFormula.Step;
import org.regulus.internal.algebra.factor.Gcd;
import org.regulus.internal.notation.Notation;
import org.regulus.internal.notation.NotationException;
import org.regulus.internal.notation.Spelling;
import org.regulus.internal.surface.Expansion;

/**
 * An equation with each repeated factor taken once. Floating point cannot follow a sheet on which
 * the gradient vanishes, and may not even find it, so the factors are sought exactly.
 */
final class Radical {
  /** Past this degree, multiplying out may cost more than the row itself. */
  private static final int MOST_DEGREE = 32;

  private static final int MOST_FIELD_DEGREE = 8;
  private static final List<String> XYZ = List.of("x", "y", "z");

  private Radical() {}

  /** Empty if no factor is repeated, or the equation cannot be read exactly. */
  static Optional<RealFormula> of(
      String equation,
      List<String> variables,
      Map<String, String> parameters,
      RealFormula formula,
      Deadline deadline) {
    if (degree(formula) > MOST_DEGREE) {
      return Optional.empty();
    }
    try {
      Circuit circuit = Notation.equation(equation, variables, parameters).circuit();
      if (circuit.field().degree() > MOST_FIELD_DEGREE) {
        return Optional.empty();
      }
      Polynomial f = Expansion.of(circuit).get(0).numerator();
      Polynomial repeated = f;
      for (int variable = 0; variable < 3 && repeated.degree() > 0; variable++) {
        Polynomial slope = f.derivative(variable);
        if (!slope.isZero()) {
          repeated = Gcd.cofactors(repeated, slope, new Draws(0, deadline)).gcd();
        }
      }
      return repeated.degree() > 0
          ? f.divideExactly(repeated).map(Radical::real)
          : Optional.empty();
    } catch (NotationException | ArithmeticException notExact) {
      return Optional.empty();
    }
  }

  private static RealFormula real(Polynomial polynomial) {
    String text = Spelling.of(polynomial.field()).polynomial(polynomial, XYZ);
    return Notation.realEquation(text, XYZ, Map.of()).formula();
  }

  /** The degree as written, or infinity if a function is more than the square root of a number. */
  private static double degree(RealFormula formula) {
    double[] degrees = new double[formula.steps().size()];
    for (int i = 0; i < degrees.length; i++) {
      Step step = formula.steps().get(i);
      degrees[i] =
          switch (step.operation()) {
            case CONSTANT -> 0;
            case VARIABLE -> 1;
            case NEGATE -> degrees[step.left()];
            case ADD, SUBTRACT -> Math.max(degrees[step.left()], degrees[step.right()]);
            case MULTIPLY, DIVIDE -> degrees[step.left()] + degrees[step.right()];
            case INTEGER_POWER -> degrees[step.left()] * Math.abs(step.right());
            case SQRT -> degrees[step.left()] == 0 ? 0 : Double.POSITIVE_INFINITY;
            default -> Double.POSITIVE_INFINITY;
          };
    }
    return degrees[formula.outputs().get(0)];
  }
}
