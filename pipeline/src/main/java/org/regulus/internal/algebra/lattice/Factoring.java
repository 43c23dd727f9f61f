package org.regulus.internal.algebra.lattice;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.regulus.internal.algebra.Deadline;
import org.regulus.internal.algebra.Euclid;

/**
 * Factors the integers of one problem, as far as their square classes need. The budget is counted
 * in steps, so that results repeat. Divisors that were found once are tried on later numbers.
 */
public final class Factoring {
  /** The usual budget, in products of numbers of up to 128 bits. */
  public static final long STEPS = 1_000_000;

  private static final int TRIAL_BOUND = 256;
  private static final int[] SMALL_PRIMES = smallPrimes();
  private static final int[] ROOTS = {2, 3, 5, 7};
  private static final int CERTAINTY = 64;

  /** Longer numbers are not even tested for primality. */
  private static final int MAX_BITS = 4096;

  /** A factor. Its base may be composite if the exponent is even or the budget ran out. */
  public record Power(BigInteger base, int exponent, boolean prime) {}

  private final Deadline deadline;
  private final Set<BigInteger> hints = new LinkedHashSet<>();
  private final Set<BigInteger> primes = new HashSet<>();
  private long steps;

  public Factoring(long steps, Deadline deadline) {
    this.steps = steps;
    this.deadline = deadline;
  }

  /** Notes a number that may share a factor with later ones. */
  public void hint(BigInteger number) {
    if (number.abs().bitLength() > Rho.BITS / 2) {
      hints.add(number.abs());
    }
  }

  /** The size of a number other than zero as a product of coprime powers, ascending. */
  public List<Power> factor(BigInteger number) {
    List<Power> done = new ArrayList<>();
    List<Power> open = new ArrayList<>();
    insert(open, withoutSmallPrimes(number.abs(), done), 1);
    for (int i = 0; i < open.size(); i++) {
      Power power = open.get(i);
      BigInteger base = power.base();
      if (power.prime() || power.exponent() % 2 == 0) {
        continue;
      }
      // Roots and gcds are cheaper than a test of primality.
      Optional<BigInteger> divisor = easyDivisor(base);
      if (divisor.isEmpty() && isPrime(base)) {
        open.set(i, new Power(base, power.exponent(), true));
        continue;
      }
      divisor = divisor.or(() -> hardDivisor(base));
      if (divisor.isPresent()) {
        open.remove(i);
        insert(open, divisor.get(), power.exponent());
        insert(open, base.divide(divisor.get()), power.exponent());
        i = -1;
      }
    }
    open.forEach(power -> hint(power.base()));
    open.sort(Comparator.comparing(Power::base));
    done.addAll(open);
    return done;
  }

  /** The prime factors found of a number other than zero, those of its square part too. */
  public List<BigInteger> primes(BigInteger number) {
    List<BigInteger> found = new ArrayList<>();
    for (Power power : factor(number)) {
      if (power.prime()) {
        found.add(power.base());
      } else if (power.exponent() % 2 == 0) {
        found.addAll(primes(power.base()));
      }
    }
    return found;
  }

  /** The largest integer found whose square divides a number other than zero. */
  public BigInteger squareDivisor(BigInteger number) {
    BigInteger root = ONE;
    for (Power power : factor(number)) {
      root = root.multiply(power.base().pow(power.exponent() / 2));
    }
    return root;
  }

  private static BigInteger withoutSmallPrimes(BigInteger number, List<Power> found) {
    BigInteger rest = number;
    for (int i = 0; i < SMALL_PRIMES.length && !rest.equals(ONE); i++) {
      int p = SMALL_PRIMES[i];
      int exponent = 0;
      while (remainder(rest, p) == 0) {
        int step = p == 2 ? rest.getLowestSetBit() : 1;
        rest = p == 2 ? rest.shiftRight(step) : IntegerMatrices.divide(rest, BigInteger.valueOf(p));
        exponent += step;
      }
      if (exponent > 0) {
        found.add(new Power(BigInteger.valueOf(p), exponent, true));
      }
    }
    return rest;
  }

  private static long remainder(BigInteger number, int p) {
    return number.bitLength() < Long.SIZE
        ? number.longValue() % p
        : number.remainder(BigInteger.valueOf(p)).longValue();
  }

  /** Multiplies a product of coprime powers by one more power, and keeps them coprime. */
  private static void insert(List<Power> powers, BigInteger base, int exponent) {
    if (base.equals(ONE)) {
      return;
    }
    for (int i = 0; i < powers.size(); i++) {
      BigInteger common = Euclid.gcd(base, powers.get(i).base());
      if (!common.equals(ONE)) {
        Power other = powers.remove(i);
        insert(powers, common, exponent + other.exponent());
        insert(powers, other.base().divide(common), other.exponent());
        insert(powers, base.divide(common), exponent);
        return;
      }
    }
    powers.add(new Power(base, exponent, false));
  }

  private boolean isPrime(BigInteger n) {
    if (n.bitLength() <= Rho.BITS) {
      return n.longValue() < TRIAL_BOUND * TRIAL_BOUND || new Rho(n.longValue()).isPrime();
    }
    deadline.check();
    if (!primes.contains(n) && n.bitLength() <= MAX_BITS && n.isProbablePrime(CERTAINTY)) {
      primes.add(n);
    }
    return primes.contains(n);
  }

  private Optional<BigInteger> easyDivisor(BigInteger n) {
    for (BigInteger hint : hints) {
      BigInteger common = Euclid.gcd(n, hint);
      if (isProper(common, n)) {
        return Optional.of(common);
      }
    }
    return exactRoot(n, 2);
  }

  private Optional<BigInteger> hardDivisor(BigInteger n) {
    if (n.bitLength() <= Rho.BITS) {
      return Optional.of(BigInteger.valueOf(new Rho(n.longValue()).divisor()));
    }
    for (int degree : ROOTS) {
      Optional<BigInteger> root = exactRoot(n, degree);
      if (root.isPresent()) {
        return root;
      }
    }
    long length = (n.bitLength() + 127L) / 128;
    for (int curve = 0, bound = 210; ; curve++, bound += 60) {
      long cost = Ecm.steps(bound) * length * length;
      if (cost > steps) {
        return Optional.empty();
      }
      steps -= cost;
      deadline.check();
      BigInteger divisor = new Ecm(n, curve).divisor(bound);
      if (isProper(divisor, n)) {
        return Optional.of(divisor);
      }
    }
  }

  private static boolean isProper(BigInteger divisor, BigInteger n) {
    return !divisor.equals(ONE) && !divisor.equals(n);
  }

  /** The root of a positive integer, if it is an integer. */
  public static Optional<BigInteger> exactRoot(BigInteger n, int degree) {
    // Newton's iteration descends to the root from a floating-point bound.
    int shift = Math.max(0, n.bitLength() / degree - 40);
    double head = n.shiftRight(shift * degree).doubleValue();
    BigInteger root = BigInteger.valueOf((long) (StrictMath.pow(head, 1.0 / degree) + 1.5));
    root = root.shiftLeft(shift);
    while (true) {
      BigInteger lower = root.pow(degree - 1);
      BigInteger excess = lower.multiply(root).subtract(n);
      if (excess.signum() <= 0) {
        return excess.signum() == 0 ? Optional.of(root) : Optional.empty();
      }
      root = root.subtract(excess.divide(lower.multiply(BigInteger.valueOf(degree))).max(ONE));
    }
  }

  private static int[] smallPrimes() {
    BitSet composite = sieve(TRIAL_BOUND);
    return IntStream.range(2, TRIAL_BOUND).filter(p -> !composite.get(p)).toArray();
  }

  /** The composite numbers up to a bound. */
  static BitSet sieve(int bound) {
    BitSet composite = new BitSet(bound + 1);
    for (int p = 2; p * p <= bound; p = composite.nextClearBit(p + 1)) {
      for (int multiple = p * p; multiple <= bound; multiple += p) {
        composite.set(multiple);
      }
    }
    return composite;
  }
}
