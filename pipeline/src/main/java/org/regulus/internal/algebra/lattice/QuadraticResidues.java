package org.regulus.internal.algebra.lattice;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;
import static org.regulus.internal.algebra.Euclid.mod;

import java.math.BigInteger;
import java.util.Optional;

/** Squares modulo a prime of any size, and among the p-adic numbers. */
public final class QuadraticResidues {
  private QuadraticResidues() {}

  /** Jacobi's symbol, for an odd positive n. At -1, a is no square modulo n. */
  private static int jacobi(BigInteger a, BigInteger n) {
    BigInteger top = mod(a, n);
    BigInteger bottom = n;
    int sign = 1;
    while (top.signum() != 0) {
      int twos = top.getLowestSetBit();
      BigInteger odd = top.shiftRight(twos);
      if ((twos % 2 == 1 && twoIsNoSquare(bottom)) != (odd.testBit(1) && bottom.testBit(1))) {
        sign = -sign;
      }
      top = mod(bottom, odd);
      bottom = odd;
    }
    return bottom.equals(ONE) ? sign : 0;
  }

  private static boolean twoIsNoSquare(BigInteger odd) {
    return odd.testBit(1) != odd.testBit(2);
  }

  /** A square root modulo a prime, by Tonelli and Shanks. */
  public static Optional<BigInteger> sqrt(BigInteger number, BigInteger p) {
    BigInteger a = mod(number, p);
    if (a.compareTo(TWO) < 0) {
      return Optional.of(a);
    }
    if (jacobi(a, p) < 0) {
      return Optional.empty();
    }
    int twos = p.subtract(ONE).getLowestSetBit();
    BigInteger odd = p.shiftRight(twos);
    BigInteger half = a.modPow(odd.shiftRight(1), p);
    BigInteger root = mod(half.multiply(a), p);
    BigInteger error = mod(half.multiply(root), p);
    BigInteger generator = error.equals(ONE) ? ONE : nonSquare(p).modPow(odd, p);
    for (int order = twos - 1; order > 0 && !error.equals(ONE); order--) {
      BigInteger square = mod(generator.multiply(generator), p);
      if (!error.modPow(ONE.shiftLeft(order - 1), p).equals(ONE)) {
        root = mod(root.multiply(generator), p);
        error = mod(error.multiply(square), p);
      }
      generator = square;
    }
    return Optional.of(root);
  }

  private static BigInteger nonSquare(BigInteger p) {
    BigInteger candidate = TWO;
    while (jacobi(candidate, p) >= 0) {
      candidate = candidate.add(ONE);
    }
    return candidate;
  }

  /** A zero other than (0, 0) of a x^2 + 2 b x y + c y^2 modulo a prime. */
  public static Optional<BigInteger[]> zero(
      BigInteger a, BigInteger b, BigInteger c, BigInteger p) {
    if (mod(a, p).signum() == 0) {
      return Optional.of(new BigInteger[] {ONE, ZERO});
    }
    return sqrt(b.multiply(b).subtract(a.multiply(c)), p)
        .map(root -> new BigInteger[] {mod(root.subtract(b), p), mod(a, p)});
  }

  /** The exponent of a prime in an integer other than zero. */
  private static int valuation(BigInteger a, BigInteger p) {
    int count = 0;
    for (BigInteger rest = a; mod(rest, p).signum() == 0; rest = rest.divide(p)) {
      count++;
    }
    return count;
  }

  /** Whether an integer other than zero is the square of a p-adic number. */
  public static boolean isLocalSquare(BigInteger a, BigInteger p) {
    int exponent = valuation(a, p);
    BigInteger unit = a.divide(p.pow(exponent));
    return exponent % 2 == 0 && (p.equals(TWO) ? (unit.intValue() & 7) == 1 : jacobi(unit, p) > 0);
  }

  /** Whether a x^2 + b y^2 = z^2 has a solution in 2-adic numbers: Hilbert's symbol. */
  static boolean isSolubleAtTwo(BigInteger a, BigInteger b) {
    BigInteger u = a.shiftRight(a.getLowestSetBit());
    BigInteger v = b.shiftRight(b.getLowestSetBit());
    return (u.testBit(1) && v.testBit(1))
        == ((a.getLowestSetBit() % 2 == 1 && twoIsNoSquare(v))
            != (b.getLowestSetBit() % 2 == 1 && twoIsNoSquare(u)));
  }
}
