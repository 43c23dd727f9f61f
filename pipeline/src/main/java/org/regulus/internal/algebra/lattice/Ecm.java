package org.regulus.internal.algebra.lattice;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.BitSet;
import org.regulus.internal.algebra.Euclid;

/** One curve of Lenstra's method of factoring, in Montgomery's form with Suyama's parameters. */
final class Ecm {
  /** The stride of the second stage. */
  private static final int STRIDE = 210;

  /** The second stage reaches this many times as far as the first. */
  private static final int REACH = 40;

  private record Point(BigInteger x, BigInteger z) {}

  private final BigInteger n;
  private final Point start;

  /** The fraction (A + 2) / 4 of the curve y^2 = x^3 + A x^2 + x. */
  private final BigInteger top;

  private final BigInteger bottom;

  /** The curve with a given number, from 0, modulo n. */
  Ecm(BigInteger n, int curve) {
    this.n = n;
    long sigma = curve + 6L;
    BigInteger u = BigInteger.valueOf(sigma * sigma - 5);
    BigInteger v = BigInteger.valueOf(4 * sigma);
    start = new Point(u.pow(3), v.pow(3));
    top = v.subtract(u).pow(3).multiply(u.shiftLeft(1).add(u).add(v));
    bottom = u.pow(3).multiply(v).shiftLeft(4);
  }

  /** About the number of products modulo n that {@link #divisor} takes. */
  static long steps(int bound) {
    return 30L * bound;
  }

  /** A divisor of n, perhaps 1 or n, from a first stage to a bound of at least 210. */
  BigInteger divisor(int bound) {
    BitSet composite = Factoring.sieve(REACH * bound + 2 * STRIDE);
    Point point = start;
    for (int p = 2; p <= bound; p = composite.nextClearBit(p + 1)) {
      long power = p;
      while (power * p <= bound) {
        power *= p;
      }
      Point next = multiple(point, power);
      if (next.z().signum() == 0) {
        // Every factor has turned up by now: the last point may still tell them apart.
        return Euclid.gcd(point.z(), n);
      }
      point = next;
    }
    BigInteger common = Euclid.gcd(point.z(), n);
    return common.equals(ONE) ? secondStage(point, bound, composite) : common;
  }

  private BigInteger secondStage(Point point, int bound, BitSet composite) {
    // Entry i is the point times 2 i + 1.
    Point[] odd = new Point[STRIDE / 4];
    Point twice = twice(point);
    odd[0] = point;
    for (int i = 1; i < odd.length; i++) {
      odd[i] = sum(odd[i - 1], twice, odd[Math.max(0, i - 2)]);
    }
    Point stride = multiple(point, STRIDE);
    Point giant = stride;
    Point next = twice(stride);
    BigInteger product = ONE;
    for (int centre = STRIDE; centre <= REACH * bound; centre += STRIDE) {
      for (int i = 0; i < odd.length; i++) {
        if (!composite.get(centre - 2 * i - 1) || !composite.get(centre + 2 * i + 1)) {
          BigInteger gap = giant.x().multiply(odd[i].z()).subtract(odd[i].x().multiply(giant.z()));
          BigInteger more = times(product, gap);
          product = more.signum() == 0 ? product : more;
        }
      }
      Point after = sum(next, stride, giant);
      giant = next;
      next = after;
    }
    return Euclid.gcd(product, n);
  }

  private Point multiple(Point point, long k) {
    Point low = point;
    Point high = twice(point);
    for (long bit = Long.highestOneBit(k) >> 1; bit > 0; bit >>= 1) {
      Point middle = sum(low, high, point);
      boolean set = (k & bit) != 0;
      low = set ? middle : twice(low);
      high = set ? twice(high) : middle;
    }
    return low;
  }

  private Point twice(Point p) {
    BigInteger plus = p.x().add(p.z()).pow(2);
    BigInteger minus = p.x().subtract(p.z()).pow(2);
    BigInteger gap = plus.subtract(minus);
    BigInteger scaled = minus.multiply(bottom);
    return new Point(times(plus, scaled), times(gap, scaled.add(gap.multiply(top))));
  }

  private Point sum(Point p, Point q, Point difference) {
    BigInteger a = p.x().multiply(q.x()).subtract(p.z().multiply(q.z()));
    BigInteger b = p.x().multiply(q.z()).subtract(p.z().multiply(q.x()));
    return new Point(times(a.multiply(a), difference.z()), times(b.multiply(b), difference.x()));
  }

  private BigInteger times(BigInteger a, BigInteger b) {
    return a.multiply(b).remainder(n);
  }
}
