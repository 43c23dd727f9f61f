package org.regulus.internal.surface;

import java.util.List;
import org.regulus.internal.algebra.Polynomial;

/**
 * Bounds on the degrees of polynomials in two variables. One within them is zero if it vanishes at
 * the integer points (i, j) that are its possible exponents.
 */
public record Degrees(int inU, int inV, int total) {
  public static Degrees of(List<Polynomial> polynomials) {
    int inU = 0;
    int inV = 0;
    int total = 0;
    for (Polynomial polynomial : polynomials) {
      inU = Math.max(inU, polynomial.degree(0));
      inV = Math.max(inV, polynomial.degree(1));
      total = Math.max(total, polynomial.degree());
    }
    return new Degrees(inU, inV, total);
  }

  /** The bounds for a product. */
  public Degrees plus(Degrees other) {
    return new Degrees(inU + other.inU, inV + other.inV, total + other.total);
  }

  /** The bounds for a power. */
  public Degrees times(int n) {
    return new Degrees(n * inU, n * inV, n * total);
  }

  /** The highest power of v beside u^i. */
  public int inV(int i) {
    return Math.min(inV, total - i);
  }
}
