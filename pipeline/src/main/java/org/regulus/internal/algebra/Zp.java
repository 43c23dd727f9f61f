package org.regulus.internal.algebra;

import java.math.BigInteger;

/** Residues from 0 to p - 1, for p between 2^60 and 2^61, with Barrett's reduction. */
public final class Zp {
  /** Every prime exceeds 2 to this power. */
  public static final int BITS = 60;

  /** With 2, Sinclair's bases, with which the strong test is a proof below 2^64. */
  private static final long[] OTHER_BASES = {325, 9375, 28178, 450775, 9780504, 1795265022};

  public final long p;

  /** floor(2^123 / p). */
  private final long reciprocal;

  /** 2^64 modulo p. */
  private final long radix;

  /** Takes an odd modulus; {@link Draws#prime} gives prime ones. */
  public Zp(long p) {
    if (p >>> BITS != 1 || (p & 1) == 0) {
      throw new IllegalArgumentException("not an odd number of 61 bits: " + p);
    }
    this.p = p;
    // Floating point gives 52 bits of the quotient. The remainder, scaled down, gives the rest.
    long estimate = (long) (0x1p123 / (double) p);
    long low = -(estimate * p);
    long high = (1L << 59) - Math.multiplyHigh(estimate, p) - (low == 0 ? 0 : 1);
    estimate += (long) Math.floor((double) (high << 44 | low >>> 20) * 0x1p20 / (double) p);
    long rest = -(estimate * p);
    this.reciprocal = estimate + Math.floorDiv(rest, p);
    this.radix = Long.remainderUnsigned(-p, p);
  }

  public long add(long a, long b) {
    long sum = a + b - p;
    return sum + (sum >> 63 & p);
  }

  public long sub(long a, long b) {
    long difference = a - b;
    return difference + (difference >> 63 & p);
  }

  public long neg(long a) {
    return sub(0, a);
  }

  public long mul(long a, long b) {
    long low = a * b;
    long top = Math.multiplyHigh(a, b) << 5 | low >>> 59;
    long rest = low - Math.multiplyHigh(top, reciprocal) * p - p;
    return rest + (rest >> 63 & p);
  }

  /** a b + c. */
  public long mulAdd(long a, long b, long c) {
    return add(mul(a, b), c);
  }

  /** a b - c d. */
  public long cross(long a, long b, long c, long d) {
    return sub(mul(a, b), mul(c, d));
  }

  /** The sum of {@code a[i + k] b[j + k step]} for k below n, reduced once for many terms. */
  public long dot(long[] a, int i, long[] b, int j, int step, int n) {
    long high = 0;
    long low = 0;
    for (int k = 0; k < n; k++) {
      long x = a[i + k];
      long y = b[j + k * step];
      // The product is split at bit 61, and each half is kept below 2^63 with no carry.
      long product = x * y;
      low += product & (1L << 61) - 1;
      high += (Math.multiplyHigh(x, y) << 3 | product >>> 61) + (low >>> 61) - p;
      high += high >> 63 & p;
      low &= (1L << 61) - 1;
    }
    long top = high << 2 | low >>> 59;
    long rest = (high << 61 | low) - Math.multiplyHigh(top, reciprocal) * p - p;
    return rest + (rest >> 63 & p);
  }

  public long dot(long[] a, long[] b) {
    return dot(a, 0, b, 0, 1, Math.min(a.length, b.length));
  }

  public long pow(long base, long exponent) {
    long result = 1;
    long square = base;
    for (long rest = exponent; rest > 0; rest >>= 1) {
      if ((rest & 1) != 0) {
        result = mul(result, square);
      }
      square = mul(square, square);
    }
    return result;
  }

  /** A square root, after Tonelli and Shanks, or -1 if there is none. */
  public long sqrt(long a) {
    int order = Long.numberOfTrailingZeros(p - 1);
    long odd = (p - 1) >> order;
    long half = pow(a, odd >> 1);
    long root = mul(half, a);
    long error = mul(half, root);
    long generator = 1;
    for (long trial = 2; error > 1; ) {
      int needed = twosInOrder(error);
      if (needed == order) {
        return -1;
      }
      while (twosInOrder(generator) < order) {
        generator = pow(trial++, odd);
      }
      long step = pow(generator, 1L << order - needed - 1);
      root = mul(root, step);
      error = mul(error, mul(step, step));
    }
    return root;
  }

  /** For a residue whose order is a power of two: its exponent. */
  private int twosInOrder(long a) {
    int twos = 0;
    for (long power = a; power != 1; power = mul(power, power)) {
      twos++;
    }
    return twos;
  }

  /** 1, x, ..., x^(count - 1). */
  public long[] powers(long x, int count) {
    long[] powers = new long[count];
    for (int i = 0; i < count; i++) {
      powers[i] = i == 0 ? 1 : mul(powers[i - 1], x);
    }
    return powers;
  }

  /** The inverse; throws {@link Unlucky} at zero. */
  public long inv(long a) {
    Unlucky.unless(a != 0, "a division by zero modulo a prime");
    long r0 = p;
    long r1 = a;
    long t0 = 0;
    long t1 = 1;
    while (r1 != 1) {
      long q = r0 / r1;
      long r = r0 - q * r1;
      long t = t0 - q * t1;
      r0 = r1;
      r1 = r;
      t0 = t1;
      t1 = t;
    }
    return t1 + (t1 >> 63 & p);
  }

  /** Every inverse for the price of one, by Montgomery's trick. */
  public long[] inv(long[] values) {
    long[] inverses = new long[values.length];
    long product = 1;
    for (int i = 0; i < values.length; i++) {
      inverses[i] = product;
      product = mul(product, values[i]);
    }
    long inverse = inv(product);
    for (int i = values.length - 1; i >= 0; i--) {
      inverses[i] = mul(inverses[i], inverse);
      inverse = mul(inverse, values[i]);
    }
    return inverses;
  }

  public long div(long a, long b) {
    return mul(a, inv(b));
  }

  public long of(long value) {
    return value > -p && value < p ? value + (value >> 63 & p) : Math.floorMod(value, p);
  }

  public long of(BigInteger value) {
    if (value.bitLength() < Long.SIZE) {
      return of(value.longValue());
    }
    byte[] bytes = value.toByteArray();
    long residue = 0;
    long word = bytes[0] >> 7;
    for (int i = 0; i < bytes.length; i++) {
      word = word << 8 | (bytes[i] & 0xff);
      if ((bytes.length - 1 - i) % 8 == 0) {
        long digit = of(word);
        residue = mulAdd(residue, radix, i >= 8 && word < 0 ? add(digit, radix) : digit);
      }
    }
    return residue;
  }

  public long of(Rational value) {
    if (value.isWord()) {
      return of(value.word());
    }
    long numerator = of(value.numerator());
    return value.isInteger() ? numerator : div(numerator, of(value.denominator()));
  }

  /** Whether the modulus is prime. Base 2 rejects nearly all that are not. */
  boolean isField() {
    int twos = Long.numberOfTrailingZeros(p - 1);
    long odd = (p - 1) >> twos;
    long power = 2;
    for (long bit = Long.highestOneBit(odd) >> 1; bit > 0; bit >>= 1) {
      power = mul(power, power);
      power = add(power, (odd & bit) == 0 ? 0 : power);
    }
    if (!reachesMinusOne(power, twos)) {
      return false;
    }
    // Side by side, the products of the other bases overlap in the processor.
    long[] powers = OTHER_BASES.clone();
    for (long bit = Long.highestOneBit(odd) >> 1; bit > 0; bit >>= 1) {
      for (int i = 0; i < powers.length; i++) {
        long square = mul(powers[i], powers[i]);
        powers[i] = (odd & bit) == 0 ? square : mul(square, OTHER_BASES[i]);
      }
    }
    for (long other : powers) {
      if (!reachesMinusOne(other, twos)) {
        return false;
      }
    }
    return true;
  }

  private boolean reachesMinusOne(long oddPower, int twos) {
    long x = oddPower;
    for (int i = 1; i < twos && x != p - 1; i++) {
      x = mul(x, x);
    }
    return oddPower == 1 || x == p - 1;
  }
}
