package org.regulus.internal.algebra.field;

import cc.redberry.rings.IntegersZp;
import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.univar.HenselLifting;
import cc.redberry.rings.poly.univar.UnivariateDivision;
import cc.redberry.rings.poly.univar.UnivariateFactorization;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import cc.redberry.rings.poly.univar.UnivariateSquareFreeFactorization;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.regulus.internal.algebra.Deadline;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Univariate;
import org.regulus.internal.algebra.Vectors;

/**
 * Factors in one variable over Q. Rings tries every subset of the factors modulo a prime, and the
 * norms from a field with several square roots have dozens of those. So past a low degree the
 * subsets come from a {@link Knapsack}: for a true factor g, the polynomial f g' / g has small
 * integer coefficients, and it is the sum of the same expression for g's factors modulo the prime.
 */
final class IntegerFactors {
  private static final int SUBSET_DEGREE = 24;
  private static final int PRIMES = 3;
  private static final int FIRST_PRIME_BITS = 14;

  private final Univariate primitive;
  private final UnivariatePolynomial<BigInteger> f;
  private final Deadline deadline;

  private IntegerFactors(Univariate primitive, Deadline deadline) {
    this.primitive = primitive;
    this.deadline = deadline;
    this.f =
        UnivariatePolynomial.create(
            Rings.Z,
            primitive.coefficients().stream()
                .map(c -> new BigInteger(((Rational) c).numerator()))
                .toArray(BigInteger[]::new));
  }

  /** The monic irreducible factors of a squarefree polynomial. */
  static List<Univariate> of(Univariate squarefree, Deadline deadline) {
    IntegerFactors work = new IntegerFactors(squarefree.primitive(), deadline);
    return (squarefree.degree() <= SUBSET_DEGREE ? work.bySubsets() : work.byKnapsack())
        .stream().map(Univariate::monic).toList();
  }

  private List<Univariate> bySubsets() {
    return confirmed(UnivariateFactorization.FactorInZ(f).factors)
        .orElseThrow(() -> new IllegalStateException("false factors of " + primitive));
  }

  private List<Univariate> byKnapsack() {
    List<UnivariatePolynomialZp64> local = fewestLocalFactors();
    if (local.size() == 1) {
      return List.of(primitive);
    }
    int n = f.degree();
    // Mahler: each coefficient of f g' / g is at most n 2^(n-1) times the Euclidean norm of f.
    int bits =
        Vectors.bits(primitive.coefficients()) + n + 2 * BigInteger.valueOf(n + 1L).bitLength();
    Knapsack knapsack = new Knapsack(local.size());
    BigInteger prime = BigInteger.valueOf(local.get(0).ring.modulus);
    for (int spare = 32 + 8 * local.size(); ; spare *= 2) {
      List<UnivariatePolynomial<BigInteger>> lifted =
          HenselLifting.liftFactorization(prime, BigInteger.ONE.shiftLeft(bits + spare), f, local);
      UnivariatePolynomial<BigInteger> image = f.setRing(lifted.get(0).ring);
      List<UnivariatePolynomial<BigInteger>> slopes =
          lifted.stream()
              .map(g -> UnivariateDivision.quotient(image, g, true).multiply(g.derivative()))
              .toList();
      java.math.BigInteger modulus = plain(image.coefficientRingCardinality());
      for (int column = n - 2; column >= 0; column--) {
        deadline.check();
        int k = column;
        knapsack.require(
            slopes.stream().map(s -> plain(s.get(k))).toArray(java.math.BigInteger[]::new),
            modulus,
            Math.max(bits, modulus.bitLength() - spare));
        Optional<List<Univariate>> factors = products(knapsack, lifted, image, bits);
        if (factors.isPresent()) {
          return factors.get();
        }
      }
    }
  }

  private Optional<List<Univariate>> products(
      Knapsack knapsack,
      List<UnivariatePolynomial<BigInteger>> lifted,
      UnivariatePolynomial<BigInteger> image,
      int bits) {
    List<UnivariatePolynomial<BigInteger>> factors = new ArrayList<>();
    for (List<Integer> subset : knapsack.classes()) {
      UnivariatePolynomial<BigInteger> product = image.lcAsPoly();
      for (int i : subset) {
        product = product.multiply(lifted.get(i));
      }
      UnivariatePolynomial<BigInteger> factor = UnivariatePolynomial.asPolyZSymmetric(product);
      if (factor.maxAbsCoefficient().bitLength() > bits) {
        return Optional.empty();
      }
      factors.add(factor);
    }
    return confirmed(factors);
  }

  private List<UnivariatePolynomialZp64> fewestLocalFactors() {
    List<UnivariatePolynomialZp64> fewest = List.of();
    BigInteger prime = BigInteger.ONE.shiftLeft(FIRST_PRIME_BITS);
    for (int found = 0; found < PRIMES; ) {
      deadline.check();
      prime = prime.nextProbablePrime();
      UnivariatePolynomialZp64 image =
          UnivariatePolynomial.asOverZp64(f.setRing(new IntegersZp(prime)));
      if (image.degree() == f.degree() && UnivariateSquareFreeFactorization.isSquareFree(image)) {
        List<UnivariatePolynomialZp64> local =
            UnivariateFactorization.FactorInGF(image.monic()).factors;
        fewest = found++ == 0 || local.size() < fewest.size() ? local : fewest;
      }
    }
    return fewest;
  }

  /** The factors, if they multiply back. */
  private Optional<List<Univariate>> confirmed(List<UnivariatePolynomial<BigInteger>> proposed) {
    List<Univariate> factors =
        proposed.stream()
            .map(
                g -> Univariate.of(g.stream().map(c -> Rational.of(plain(c))).toList()).primitive())
            .toList();
    return Optional.of(factors)
        .filter(all -> all.stream().reduce(Univariate.ONE, Univariate::multiply).equals(primitive));
  }

  private static java.math.BigInteger plain(BigInteger value) {
    return new java.math.BigInteger(value.toByteArray());
  }
}
