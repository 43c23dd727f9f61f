package org.regulus.internal.algebra.field;

import java.util.Comparator;
import java.util.List;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Lifting;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Reduction;
import org.regulus.internal.algebra.Univariate;
import org.regulus.internal.algebra.Unlucky;
import org.regulus.internal.algebra.ZpPoly;

/**
 * The gcd in one variable, modulo primes. A reduction that keeps one polynomial's degree can only
 * raise the gcd's, so a common divisor of the modular degree is the greatest.
 */
public final class UnivariateGcd {

  private UnivariateGcd() {}

  /** The monic gcd; zero if all are zero. */
  public static Univariate of(List<Univariate> polynomials, Draws draws) {
    List<Univariate> sorted =
        polynomials.stream()
            .filter(p -> !p.isZero())
            .sorted(Comparator.comparingInt(Univariate::degree))
            .toList();
    if (sorted.isEmpty()) {
      return Univariate.ZERO;
    }
    if (sorted.size() == 1 || sorted.get(0).degree() == 0) {
      return sorted.get(0).monic();
    }
    NumberField field =
        sorted.stream().map(Univariate::field).reduce(NumberField.RATIONALS, NumberField::join);
    return Unlucky.retry(() -> attempt(sorted, field, draws));
  }

  /** Whether a polynomial other than zero has no repeated root. */
  public static boolean isSquarefree(Univariate polynomial, Draws draws) {
    return of(List.of(polynomial, polynomial.derivative()), draws).degree() == 0;
  }

  /** The monic polynomial with the same roots, each once. */
  public static Univariate radical(Univariate polynomial, Draws draws) {
    return polynomial.quotient(of(List.of(polynomial, polynomial.derivative()), draws)).monic();
  }

  private static Univariate attempt(List<Univariate> all, NumberField field, Draws draws) {
    int degree = modulo(Reduction.draw(field, draws), all).length - 1;
    if (degree == 0) {
      return Univariate.ONE;
    }
    if (Lifting.waitsLong(field)) {
      return all.stream().reduce(Univariate.ZERO, Univariate::gcd);
    }
    Univariate gcd =
        degree == all.get(0).degree()
            ? all.get(0).monic()
            : Univariate.of(Lifting.lift(field, draws, reduction -> modulo(reduction, all)));
    Univariate divisor = gcd.primitive();
    Unlucky.unless(
        gcd.degree() == degree
            && all.stream().allMatch(p -> p.primitive().remainder(divisor).isZero()),
        "a gcd that does not divide");
    return gcd;
  }

  private static long[] modulo(Reduction reduction, List<Univariate> all) {
    long[] gcd = reduction.of(all.get(0));
    Unlucky.unless(gcd.length == all.get(0).degree() + 1, "a prime that lowers a degree");
    for (int i = 1; i < all.size() && gcd.length > 1; i++) {
      gcd = ZpPoly.gcd(reduction.zp(), reduction.of(all.get(i)), gcd);
    }
    return gcd;
  }
}
