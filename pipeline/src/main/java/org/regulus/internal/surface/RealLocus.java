package org.regulus.internal.surface;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Arithmetic;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Unlucky;
import org.regulus.internal.algebra.Vectors;
import org.regulus.internal.algebra.factor.Factor;
import org.regulus.internal.algebra.field.Embedding;
import org.regulus.internal.algebra.field.RealConjugates;
import org.regulus.internal.curve.RealPoints;
import org.regulus.internal.curve.conic.SumOfSquares;
import org.regulus.internal.surface.quadric.Quadric;

/**
 * Whether real lines sweep a ruled surface that is not a smooth quadric. The one line through a
 * general real point is real, so that is whether the equation is real and changes sign.
 */
public final class RealLocus {
  private static final int SAMPLES = 24;

  private RealLocus() {}

  /** Decides it exactly for a normalized, absolutely irreducible equation. */
  public static boolean isSwept(Polynomial equation, Draws draws) {
    if (!equation.coefficients().stream().allMatch(Embedding::isReal)) {
      return false;
    }
    if (equation.degree() % 2 == 1 || changesSign(equation, draws)) {
      return true;
    }
    List<List<Algebraic>> apex = Apex.of(equation);
    for (int size = 1; ; size++) {
      try {
        return RealPoints.hasBranch(section(equation, apex, size, draws), draws);
      } catch (Unlucky special) {
        draws.deadline().check();
      }
    }
  }

  /**
   * The piece that stands for a factor: of its conjugates, one that real lines could sweep, if a
   * quadric's signs or some sample points show one.
   */
  public static Polynomial representative(Factor factor, NumberField field, Draws draws) {
    Polynomial piece = factor.piece();
    Predicate<Polynomial> promising =
        f ->
            f.degree() == 2
                ? SumOfSquares.isSplitOverReals(Quadric.gram(f))
                : changesSign(f, draws);
    if (factor.conjugates() == 1
        || piece.degree() % 2 == 1
        || !piece.field().isReal()
        || promising.test(piece)) {
      return piece;
    }
    return RealConjugates.of(piece, field).filter(promising).findFirst().orElse(piece);
  }

  private static boolean changesSign(Polynomial equation, Draws draws) {
    int seen = 0;
    for (int sample = 0; sample < SAMPLES; sample++) {
      List<Algebraic> point = new ArrayList<>();
      for (int axis = 0; axis < 3; axis++) {
        point.add(Rational.of(draws.small(sample % 4 == 1 ? 1000 : sample)));
      }
      int sign = Embedding.sign(equation.evaluate(Arithmetic.NUMBERS, point));
      if (sign * seen < 0) {
        return true;
      }
      seen = sign == 0 ? seen : sign;
    }
    return false;
  }

  /** The curve in a small real plane that misses the apex, and so meets the real lines apart. */
  private static Polynomial section(
      Polynomial equation, List<List<Algebraic>> apex, int size, Draws draws) {
    List<Algebraic> plane =
        List.of(
            Rational.of(draws.small(size)),
            Rational.of(draws.small(size)),
            Rational.of(-1),
            Rational.of(draws.small(size)));
    Unlucky.unless(
        apex.stream().noneMatch(point -> Vectors.dot(point, plane).isZero()),
        "a plane through the apex");
    Polynomial y = Polynomial.variable(1);
    Polynomial x = Polynomial.variable(0).add(y.scale(Rational.of(draws.small(size))));
    Polynomial z =
        x.scale(plane.get(0)).add(y.scale(plane.get(1))).add(Polynomial.constant(plane.get(3)));
    Polynomial curve = equation.evaluate(Polynomial.RING, List.of(x, y, z));
    Unlucky.unless(
        curve.degree() == equation.degree(), "a plane that meets infinity on the surface");
    return curve;
  }
}
