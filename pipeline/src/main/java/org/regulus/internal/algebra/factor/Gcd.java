package org.regulus.internal.algebra.factor;

import java.util.Arrays;
import java.util.List;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Monomials;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Reduction;
import org.regulus.internal.algebra.Univariate;
import org.regulus.internal.algebra.Unlucky;
import org.regulus.internal.algebra.ZpPoly;
import org.regulus.internal.algebra.field.UnivariateGcd;

/**
 * Greatest common divisors over any number field.
 *
 * <p>On a line modulo a prime that keeps one polynomial's degree, the gcd's degree can only rise.
 * So a constant gcd there proves that the polynomials are coprime, and a proposal of that degree
 * which divides both exactly is their gcd.
 */
public final class Gcd {
  /** A normalized gcd, and what is left of each polynomial. */
  public record Cofactors(Polynomial gcd, Polynomial first, Polynomial second) {}

  private Gcd() {}

  /** The monic gcd; zero if all are zero. */
  public static Univariate of(List<Univariate> polynomials) {
    return UnivariateGcd.of(polynomials, new Draws(polynomials.hashCode()));
  }

  /** The normalized gcd; zero if both are zero. */
  public static Polynomial of(Polynomial a, Polynomial b) {
    return a.isZero() || b.isZero() ? a.add(b).normalized() : cofactors(a, b).gcd();
  }

  /** The gcd of polynomials other than zero, with both quotients. */
  public static Cofactors cofactors(Polynomial a, Polynomial b) {
    if (a.degree() == 0 || b.degree() == 0) {
      return new Cofactors(Polynomial.ONE, a, b);
    }
    return cofactors(a, b, new Draws(Draws.hash(a.hashCode(), b.hashCode())));
  }

  /** The same within the deadline of the draws, on which the result does not depend. */
  public static Cofactors cofactors(Polynomial a, Polynomial b, Draws draws) {
    if (a.size() == 1 || b.size() == 1) {
      return dividedBy(commonMonomial(a, b), a, b);
    }
    return Unlucky.retry(() -> dividedBy(propose(a, b, draws), a, b));
  }

  private static Polynomial propose(Polynomial a, Polynomial b, Draws draws) {
    NumberField field = a.field().join(b.field());
    int degree = degreeBound(a, b, Reduction.draw(field, draws), draws);
    if (degree == 0) {
      return Polynomial.ONE;
    }
    if (degree == Math.min(a.degree(), b.degree())) {
      return (degree == a.degree() ? a : b).normalized();
    }
    Polynomial gcd = commonMonomial(a, b);
    if (gcd.degree() < degree) {
      gcd = SparseImage.lift(field, draws, ModularGcd.of(a, b, degree, draws));
    }
    Unlucky.unless(gcd.degree() == degree, "a line through a common zero");
    return gcd;
  }

  private static int degreeBound(Polynomial a, Polynomial b, Reduction reduction, Draws draws) {
    long[] point = draws.residues(reduction.zp(), Monomials.VARIABLES);
    long[] direction = draws.residues(reduction.zp(), Monomials.VARIABLES);
    long[] first = SparseImage.of(a, reduction).onLine(point, direction);
    long[] second = SparseImage.of(b, reduction).onLine(point, direction);
    Unlucky.unless(first.length == a.degree() + 1, "a line that lowers a degree");
    return ZpPoly.gcd(reduction.zp(), first, second).length - 1;
  }

  private static Cofactors dividedBy(Polynomial gcd, Polynomial a, Polynomial b) {
    return gcd.degree() == 0
        ? new Cofactors(gcd, a, b)
        : new Cofactors(gcd, quotient(a, gcd), quotient(b, gcd));
  }

  /** The quotient by a proposed divisor; throws {@link Unlucky} if it is none. */
  static Polynomial quotient(Polynomial f, Polynomial divisor) {
    return f.divideExactly(divisor).orElseThrow(() -> new Unlucky("a false divisor"));
  }

  private static Polynomial commonMonomial(Polynomial a, Polynomial b) {
    int[] least = new int[Monomials.VARIABLES];
    Arrays.fill(least, Monomials.MAX_DEGREE);
    for (Polynomial f : List.of(a, b)) {
      for (int i = 0; i < f.size(); i++) {
        for (int v = 0; v < least.length; v++) {
          least[v] = Math.min(least[v], Monomials.exponent(f.monomial(i), v));
        }
      }
    }
    return Polynomial.term(Rational.ONE, Monomials.of(least));
  }
}
