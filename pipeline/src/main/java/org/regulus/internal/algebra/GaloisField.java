package org.regulus.internal.algebra;

import cc.redberry.rings.poly.FiniteField;
import cc.redberry.rings.poly.univar.UnivariateDivision;
import cc.redberry.rings.poly.univar.UnivariateFactorization;
import cc.redberry.rings.poly.univar.UnivariateGCD;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * A finite field. An element is a {@link ZpPoly} below the modulus; a polynomial over the field is
 * an array of elements, lowest degree first.
 *
 * @param modulus monic and irreducible
 */
public record GaloisField(Zp zp, long[] modulus) {
  /**
   * The roots that lie in the field.
   *
   * @param missing the degree of an extension that holds more roots; 1 if there are no more
   */
  public record Roots(List<long[]> roots, int missing) {}

  /** One field for each irreducible factor of a squarefree polynomial. */
  public static List<GaloisField> residueFields(Zp zp, long[] squarefree) {
    if (squarefree.length == 2) {
      return List.of(new GaloisField(zp, ZpPoly.monic(zp, squarefree)));
    }
    return UnivariateFactorization.FactorInGF(toRings(zp, squarefree)).factors.stream()
        .map(factor -> ZpPoly.monic(zp, fromRings(factor)))
        .sorted(Arrays::compare)
        .map(factor -> new GaloisField(zp, factor))
        .toList();
  }

  /** A field of the given degree over the prime field. */
  public static GaloisField ofDegree(Zp zp, int degree, Draws draws) {
    while (true) {
      draws.deadline().check();
      long[] modulus = ZpPoly.monic(zp, draws.residues(zp, degree + 1));
      if (new ZpFactors(zp, modulus).distinctDegrees()[degree].length > degree) {
        return new GaloisField(zp, modulus);
      }
    }
  }

  public int degree() {
    return modulus.length - 1;
  }

  /** The root of the modulus. */
  public long[] generator() {
    return ZpPoly.remainder(zp, new long[] {0, 1}, modulus);
  }

  /** A polynomial over the prime field as one over this. */
  public long[][] include(long[] polynomial) {
    return Arrays.stream(polynomial)
        .mapToObj(c -> ZpPoly.trim(new long[] {c}))
        .toArray(long[][]::new);
  }

  /** The coefficients of a(x + offset). */
  public long[][] translate(long[][] a, long[] offset) {
    long[][] moved = a.clone();
    int top = moved.length - 1;
    while (top > 0 && moved[top].length == 0) {
      top--;
    }
    for (int i = 0; i < top && offset.length > 0; i++) {
      for (int k = top - 1; k >= i; k--) {
        moved[k] = ZpPoly.add(zp, moved[k], ZpPoly.mulMod(zp, moved[k + 1], offset, modulus));
      }
    }
    return moved;
  }

  public Roots roots(long[][] polynomial) {
    return roots(toRings(polynomial));
  }

  /** The roots of multiplicity two or more. */
  public Roots repeatedRoots(long[][] polynomial) {
    UnivariatePolynomial<UnivariatePolynomialZp64> a = toRings(polynomial);
    return roots(a.degree() < 2 ? a.createOne() : UnivariateGCD.PolynomialGCD(a, a.derivative()));
  }

  private static Roots roots(UnivariatePolynomial<UnivariatePolynomialZp64> polynomial) {
    List<long[]> roots = new ArrayList<>();
    int missing = 1;
    if (polynomial.degree() > 0) {
      // Rings does not split a power of the variable, so it is given no repeated factor.
      UnivariatePolynomial<UnivariatePolynomialZp64> squarefree =
          UnivariateDivision.quotient(
              polynomial, UnivariateGCD.PolynomialGCD(polynomial, polynomial.derivative()), true);
      for (UnivariatePolynomial<UnivariatePolynomialZp64> factor :
          UnivariateFactorization.FactorInGF(squarefree).factors) {
        if (factor.degree() == 1) {
          roots.add(fromRings(factor.clone().monic().negate().cc()));
        }
        missing = Math.max(missing, factor.degree());
      }
    }
    roots.sort(Comparator.comparing(root -> root, Arrays::compare));
    return new Roots(roots, missing);
  }

  private UnivariatePolynomial<UnivariatePolynomialZp64> toRings(long[][] polynomial) {
    return UnivariatePolynomial.create(
        new FiniteField<>(toRings(zp, modulus)),
        Arrays.stream(polynomial)
            .map(c -> toRings(zp, c))
            .toArray(UnivariatePolynomialZp64[]::new));
  }

  private static UnivariatePolynomialZp64 toRings(Zp zp, long[] a) {
    return UnivariatePolynomialZp64.create(zp.p, Arrays.copyOf(a, Math.max(1, a.length)));
  }

  private static long[] fromRings(UnivariatePolynomialZp64 a) {
    long[] coefficients = new long[a.degree() + 1];
    Arrays.setAll(coefficients, a::get);
    return ZpPoly.trim(coefficients);
  }
}
