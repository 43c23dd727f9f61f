package org.regulus.internal.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/** A vector of integers modulo a growing product of primes, by Chinese remaindering. */
public final class Remainders {
  private BigInteger[] residues = {};
  private BigInteger modulus = BigInteger.ONE;

  private int primes;

  /** Takes the vector modulo one more prime; throws {@link Unlucky} if that is not new. */
  public void add(Zp zp, long[] values) {
    if (primes == 0) {
      residues = new BigInteger[values.length];
      Arrays.fill(residues, BigInteger.ZERO);
    }
    Unlucky.unless(values.length == residues.length, "two primes that disagree");
    long inverse = zp.inv(zp.of(modulus));
    for (int i = 0; i < values.length; i++) {
      long digit = zp.mul(zp.sub(values[i], zp.of(residues[i])), inverse);
      residues[i] = residues[i].add(modulus.multiply(BigInteger.valueOf(digit)));
    }
    modulus = modulus.multiply(BigInteger.valueOf(zp.p));
    primes++;
  }

  /** How many primes have been taken. */
  public int primes() {
    return primes;
  }

  public BigInteger modulus() {
    return modulus;
  }

  /** The entries, from 0 up to the modulus. */
  public List<BigInteger> residues() {
    return List.of(residues);
  }

  /** The entries that are nearest to 0. */
  public List<Rational> integers() {
    return Arrays.stream(residues)
        .map(r -> Rational.of(r.shiftLeft(1).compareTo(modulus) > 0 ? r.subtract(modulus) : r))
        .toList();
  }
}
