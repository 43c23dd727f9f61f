package org.regulus.internal.curve;

import java.util.BitSet;
import java.util.Optional;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Unlucky;
import org.regulus.internal.algebra.Zp;
import org.regulus.internal.algebra.ZpBivariate;
import org.regulus.internal.algebra.ZpFactors;
import org.regulus.internal.algebra.ZpPoly;

/**
 * A plane curve modulo a prime, in general coordinates: its degree in y is its degree, and the
 * vertical lines and the line at infinity are in no special position to it.
 */
public record PlaneCurve(ZpBivariate equation) {
  /** Each line excludes a wrong factor degree with probability at least a third. */
  private static final int LINES = 32;

  /** A point with coordinates in the prime field. */
  public record Point(long x, long y) {}

  /** Checks that the curve misses the centre of the vertical projection. */
  public PlaneCurve {
    long[][] rows = equation.rows();
    Unlucky.unless(ZpPoly.degree(rows[rows.length - 1]) == 0, "a special centre of projection");
  }

  public Zp zp() {
    return equation.zp();
  }

  public int degree() {
    return equation.rows().length - 1;
  }

  /** A random smooth point. The curve must be absolutely irreducible. */
  public Point smoothPoint(Draws draws) {
    for (int line = 0; line < 2 * LINES; line++) {
      long x = draws.residue(zp());
      long[] fibre = equation.atX(x);
      long y = new ZpFactors(zp(), fibre).root(draws);
      if (y >= 0 && ZpPoly.evaluate(zp(), ZpPoly.derivative(zp(), fibre), y) != 0) {
        return new Point(x, y);
      }
    }
    throw new Unlucky("a curve without smooth points");
  }

  /**
   * A random smooth point, given only with a proof that the curve is absolutely irreducible.
   *
   * <p>The degree of a factor is a sum of factor degrees on every line. When no proper degree is
   * left, the curve is irreducible over the prime field; and conjugate components would all pass
   * through any rational point, so a smooth one shows that there is a single component.
   */
  public Optional<Point> pointIfIrreducible(Draws draws) {
    BitSet possible = new BitSet();
    possible.set(1, degree());
    Optional<Point> point = Optional.empty();
    for (int line = 0; line < LINES; line++) {
      long x = draws.residue(zp());
      long[] fibre = equation.atX(x);
      if (ZpPoly.gcd(zp(), fibre, ZpPoly.derivative(zp(), fibre)).length > 1) {
        break;
      }
      ZpFactors factors = new ZpFactors(zp(), fibre);
      long[][] parts = factors.distinctDegrees();
      possible.and(ZpFactors.sumsOfDegrees(parts));
      if (point.isEmpty() && parts[1].length > 1) {
        point = Optional.of(new Point(x, factors.root(draws)));
      }
      if (possible.isEmpty() && point.isPresent()) {
        return point;
      }
    }
    return Optional.empty();
  }
}
