package org.regulus.internal.algebra.lattice;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.regulus.internal.algebra.Euclid;

/**
 * A nearby lattice on which a nondegenerate form has a smaller determinant (Simon). In three
 * variables every prime leaves the determinant unless the form has no p-adic zero. In four, only
 * primes at which the rank is below three are treated, since no other odd prime forbids a zero.
 *
 * @param obstructions the odd primes found at which the form has no zero
 * @param complete whether every number was factored, so that there are no others
 */
public record MinimalForm(IntegerForm form, List<BigInteger> obstructions, boolean complete) {
  public static MinimalForm of(IntegerForm start, Factoring factoring) {
    IntegerForm form = start;
    List<Factoring.Power> powers;
    while (true) {
      // The rows of the primitive adjugate lie in the kernel modulo the last elementary divisor.
      BigInteger minors = IntegerMatrices.content(form.adjugate());
      BigInteger last = form.determinant().divide(minors);
      factoring.hint(minors);
      powers = factoring.factor(form.size() == 3 ? last : Euclid.gcd(last, minors.pow(2)));
      BigInteger root = ONE;
      for (Factoring.Power power : powers) {
        root = root.multiply(power.base().pow(power.exponent() / 2));
      }
      if (root.equals(ONE)) {
        break;
      }
      form = form.on(Hermite.basis(IntegerMatrices.divide(form.adjugate(), minors), root));
    }
    List<BigInteger> obstructions = new ArrayList<>();
    boolean complete = true;
    for (Factoring.Power power : powers) {
      complete &= power.prime();
      if (power.prime()) {
        form = atPrime(form, power.base(), obstructions);
      }
    }
    return new MinimalForm(form, List.copyOf(obstructions), complete);
  }

  /** The form is A + p B with A and B invertible modulo p. A zero of a binary one removes p^2. */
  private static IntegerForm atPrime(IntegerForm form, BigInteger p, List<BigInteger> bad) {
    BigInteger[][] kernel = kernel(form, p);
    int nullity = generators(kernel).size();
    Optional<IntegerForm> better = nullity == 2 ? split(form, kernel, p) : Optional.empty();
    if (better.isPresent()) {
      return better.get();
    }
    // On the kernel the form is p times (p A + B).
    IntegerForm dual = form.on(kernel);
    if (nullity == 3) {
      return dual;
    }
    better = form.size() - nullity == 2 ? split(dual, kernel(dual, p), p) : Optional.empty();
    if (better.isEmpty()) {
      bad.add(p);
    }
    return better.orElse(nullity == 1 ? form : dual);
  }

  /** The lattice of the vectors that the Gram matrix sends to multiples of p. */
  private static BigInteger[][] kernel(IntegerForm form, BigInteger p) {
    return Hermite.basis(IntegerMatrices.primitive(form.adjugate()), p);
  }

  private static List<BigInteger[]> generators(BigInteger[][] kernel) {
    List<BigInteger[]> generators = new ArrayList<>();
    for (int i = 0; i < kernel.length; i++) {
      if (kernel[i][i].equals(ONE)) {
        generators.add(kernel[i]);
      }
    }
    return generators;
  }

  private static Optional<IntegerForm> split(
      IntegerForm form, BigInteger[][] kernel, BigInteger p) {
    BigInteger[][] plane = generators(kernel).toArray(new BigInteger[0][]);
    BigInteger[][] values =
        IntegerMatrices.divide(
            IntegerMatrices.gram(plane, IntegerMatrices.multiply(plane, form.gram())), p);
    return QuadraticResidues.zero(values[0][0], values[0][1], values[1][1], p)
        .map(zero -> new BigInteger[][] {IntegerMatrices.combine(zero, plane)})
        .map(zero -> form.on(Hermite.basis(zero, p)));
  }
}
