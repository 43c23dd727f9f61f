package org.regulus.internal.algebra.factor;

import cc.redberry.rings.IntegersZp64;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MonomialZp64;
import cc.redberry.rings.poly.multivar.MultivariateGCD;
import cc.redberry.rings.poly.multivar.MultivariatePolynomialZp64;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Monomials;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Reduction;
import org.regulus.internal.algebra.Unlucky;
import org.regulus.internal.algebra.ZpPoly;

/** A gcd's images modulo primes: by Hensel's lifting on dense arrays where they fit, else Rings. */
final class ModularGcd {
  private static final int DENSE_DEGREE = 256;
  private static final int DENSE_SIZE = 300_000;
  private static final int CHOICES = 1 << 29;

  private ModularGcd() {}

  /** The images of a gcd of known degree, each up to a constant factor. */
  static Function<Reduction, SparseImage> of(Polynomial a, Polynomial b, int degree, Draws draws) {
    // In a general combination, the gcd has no factor in common with its cofactor.
    Polynomial blend = a.add(b.scale(Rational.of(draws.small(CHOICES))));
    int n = blend.degree();
    if (blend.degree(3) > 0 || n > DENSE_DEGREE || n * n * blend.degree(2) > DENSE_SIZE) {
      return reduction -> sparse(SparseImage.of(a, reduction), SparseImage.of(b, reduction));
    }
    Line line = Line.drawn(draws, CHOICES);
    return reduction -> {
      LineExpansion expansion = LineExpansion.of(blend, line, reduction);
      long[] start =
          ZpPoly.gcd(
              reduction.zp(), expansion.onLine(), LineExpansion.of(a, line, reduction).onLine());
      Unlucky.unless(start.length == degree + 1, "a line through a common zero");
      return expansion.factor(start);
    };
  }

  private static SparseImage sparse(SparseImage a, SparseImage b) {
    IntegersZp64 ring = new IntegersZp64(a.zp().p);
    TreeMap<Long, Long> terms = new TreeMap<>(Comparator.reverseOrder());
    for (MonomialZp64 term : MultivariateGCD.PolynomialGCD(toRings(a, ring), toRings(b, ring))) {
      terms.put(Monomials.of(term.exponents), term.coefficient);
    }
    return new SparseImage(
        a.zp(),
        terms.keySet().stream().mapToLong(Long::longValue).toArray(),
        terms.values().stream().mapToLong(Long::longValue).toArray());
  }

  private static MultivariatePolynomialZp64 toRings(SparseImage f, IntegersZp64 ring) {
    List<MonomialZp64> terms = new ArrayList<>();
    for (int i = 0; i < f.values().length; i++) {
      terms.add(new MonomialZp64(exponents(f.monomials()[i]), f.values()[i]));
    }
    return MultivariatePolynomialZp64.create(Monomials.VARIABLES, ring, MonomialOrder.LEX, terms);
  }

  private static int[] exponents(long monomial) {
    int[] exponents = new int[Monomials.VARIABLES];
    Arrays.setAll(exponents, v -> Monomials.exponent(monomial, v));
    return exponents;
  }
}
