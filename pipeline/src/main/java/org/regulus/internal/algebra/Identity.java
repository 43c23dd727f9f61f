package org.regulus.internal.algebra;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Proves that a polynomial with integer coordinates is zero, without expanding it.
 *
 * <p>A coefficient that vanishes under distinct reductions has a norm that the product of their
 * primes divides. If all its conjugates are below 2^b, that norm is below 2^(b n) in a field of
 * degree n. So enough reductions make it zero, whichever they are: nothing here rests on chance.
 */
public final class Identity {
  private Identity() {}

  /**
   * Whether the polynomial is zero.
   *
   * @param bits bounds log2 of every conjugate of every coefficient
   * @param vanishes tells for certain whether the polynomial is zero under a reduction
   */
  public static boolean holds(
      NumberField field, double bits, Draws draws, Predicate<Reduction> vanishes) {
    Set<Long> primes = new HashSet<>();
    double missing = (Math.max(bits, 0) + 1) * field.degree();
    while (missing >= 0) {
      List<Reduction> reductions =
          primes.isEmpty() ? List.of(draws.kept(field)) : Reduction.drawSome(field, draws);
      if (primes.add(reductions.get(0).zp().p)) {
        for (int i = 0; i < reductions.size() && missing >= 0; i++, missing -= Zp.BITS) {
          if (!vanishes.test(reductions.get(i))) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /**
   * A bound on log2 of the sum of the absolute values, under any embedding, of integral numbers.
   */
  public static double bits(List<? extends Algebraic> numbers) {
    if (Vectors.denominator(numbers).bitLength() > 1) {
      throw new IllegalArgumentException("the numbers must have integer coordinates");
    }
    double basis = 0;
    NumberField field = Vectors.field(numbers);
    for (NumberField level : field.levels()) {
      // Fujiwara: every root is within twice the largest |c_k|^(1/(n-k)).
      Univariate minimal = level.minimalPolynomial();
      double root = 0;
      for (int k = 0; k < minimal.degree(); k++) {
        double size = minimal.get(k).bits() + basis + log2(level.base().degree());
        root = Math.max(root, size / (minimal.degree() - k));
      }
      basis += (root + 1) * (minimal.degree() - 1);
    }
    return Vectors.bits(numbers) + basis + log2((double) field.degree() * (numbers.size() + 1));
  }

  private static double log2(double x) {
    return StrictMath.log(x) / StrictMath.log(2);
  }
}
