package org.regulus.internal.algebra.factor;

import java.util.List;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.Univariate;

/**
 * The line y = ySlope x + yStart, z = zSlope x + zStart.
 *
 * @param tilt picks a plane through the line
 * @param mark picks a point on it
 */
record Line(int ySlope, int yStart, int zSlope, int zStart, int tilt, int mark) {
  /** Lines come in one order, whatever the row's draws, so that results do not depend on those. */
  static Line number(int attempt) {
    return drawn(new Draws(attempt), 24 << Math.min(attempt, 24));
  }

  static Line drawn(Draws draws, int bound) {
    return new Line(
        draws.small(bound),
        draws.small(bound),
        draws.small(bound),
        draws.small(bound),
        draws.small(bound),
        draws.small(bound));
  }

  /** The polynomial on this line, as one in x. */
  Univariate restrict(Polynomial f) {
    return f.evaluate(
            Polynomial.RING, coordinates().stream().map(c -> Polynomial.of(c, 0)).toList())
        .univariate();
  }

  List<Algebraic> point(Algebraic x) {
    return coordinates().stream().map(c -> c.evaluate(x)).toList();
  }

  private List<Univariate> coordinates() {
    return List.of(
        Univariate.X, Univariate.ofIntegers(yStart, ySlope), Univariate.ofIntegers(zStart, zSlope));
  }
}
