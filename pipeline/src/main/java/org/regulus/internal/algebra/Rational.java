package org.regulus.internal.algebra;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A fraction in lowest terms. Integers below 2^62 stay in a machine word. */
public final class Rational implements Algebraic, Comparable<Rational> {
  public static final Rational ZERO = new Rational(0, null, BigInteger.ONE);
  public static final Rational ONE = new Rational(1, null, BigInteger.ONE);
  private static final int WORD_BITS = 62;

  private final long word;
  private final @Nullable BigInteger big;
  private final BigInteger denominator;

  private Rational(long word, @Nullable BigInteger big, BigInteger denominator) {
    this.word = word;
    this.big = big;
    this.denominator = denominator;
  }

  public static Rational of(long value) {
    long high = value >> WORD_BITS;
    return high == 0 || high == -1
        ? new Rational(value, null, BigInteger.ONE)
        : new Rational(0, BigInteger.valueOf(value), BigInteger.ONE);
  }

  public static Rational of(BigInteger value) {
    return value.bitLength() <= WORD_BITS
        ? new Rational(value.longValue(), null, BigInteger.ONE)
        : new Rational(0, value, BigInteger.ONE);
  }

  public static Rational of(long numerator, long denominator) {
    return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  public static Rational of(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() == 0) {
      throw new ArithmeticException("division by zero");
    }
    BigInteger common = Euclid.gcd(numerator, denominator);
    if (denominator.signum() < 0) {
      common = common.negate();
    }
    BigInteger top = common.equals(BigInteger.ONE) ? numerator : numerator.divide(common);
    BigInteger bottom = common.equals(BigInteger.ONE) ? denominator : denominator.divide(common);
    return bottom.equals(BigInteger.ONE) ? of(top) : new Rational(0, top, bottom);
  }

  public BigInteger numerator() {
    return big == null ? BigInteger.valueOf(word) : big;
  }

  @Override
  public BigInteger denominator() {
    return denominator;
  }

  public boolean isInteger() {
    return big == null || denominator.equals(BigInteger.ONE);
  }

  /** Whether this is an integer that {@link #word} returns. */
  public boolean isWord() {
    return big == null;
  }

  /** The value, if {@link #isWord}. */
  public long word() {
    return word;
  }

  public int signum() {
    return big == null ? Long.signum(word) : big.signum();
  }

  @Override
  public int leadingSign() {
    return signum();
  }

  @Override
  public boolean isZero() {
    return big == null && word == 0;
  }

  @Override
  public boolean isOne() {
    return big == null && word == 1;
  }

  @Override
  public NumberField field() {
    return NumberField.RATIONALS;
  }

  @Override
  public BigInteger content() {
    return numerator().abs();
  }

  @Override
  public int bits() {
    return big == null
        ? Long.SIZE - Long.numberOfLeadingZeros(Math.abs(word))
        : Math.max(big.abs().bitLength(), denominator.bitLength());
  }

  @Override
  public Algebraic add(Algebraic other) {
    return other instanceof Rational rational ? plus(rational) : other.add(this);
  }

  @Override
  public Algebraic multiply(Algebraic other) {
    return other instanceof Rational rational ? times(rational) : other.multiply(this);
  }

  public Rational plus(Rational other) {
    if (big == null && other.big == null) {
      return of(word + other.word);
    }
    if (isInteger() && other.isInteger()) {
      return of(numerator().add(other.numerator()));
    }
    return of(
        numerator().multiply(other.denominator).add(other.numerator().multiply(denominator)),
        denominator.multiply(other.denominator));
  }

  public Rational times(Rational other) {
    if (big == null && other.big == null) {
      long low = word * other.word;
      if (Math.multiplyHigh(word, other.word) == low >> 63) {
        return of(low);
      }
    }
    if (big == null
        && !other.isInteger()
        && other.denominator.bitLength() <= WORD_BITS
        && word % other.denominator.longValue() == 0) {
      return of(word / other.denominator.longValue()).times(of(other.numerator()));
    }
    if (isOne() || other.isZero()) {
      return other;
    }
    if (other.isOne() || isZero()) {
      return this;
    }
    BigInteger top = numerator().multiply(other.numerator());
    return isInteger() && other.isInteger()
        ? of(top)
        : of(top, denominator.multiply(other.denominator));
  }

  @Override
  public Rational negate() {
    if (big == null) {
      return of(-word);
    }
    return isInteger() ? of(big.negate()) : new Rational(0, big.negate(), denominator);
  }

  @Override
  public Rational inverse() {
    return of(denominator, numerator());
  }

  /** The value in floating point; infinite or zero beyond its range. */
  public double doubleValue() {
    if (big == null) {
      return (double) word;
    }
    int top = Math.max(0, big.bitLength() - 100);
    int bottom = Math.max(0, denominator.bitLength() - 100);
    return Math.scalb(
        big.shiftRight(top).doubleValue() / denominator.shiftRight(bottom).doubleValue(),
        top - bottom);
  }

  @Override
  public int compareTo(Rational other) {
    return plus(other.negate()).signum();
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Rational other
        && word == other.word
        && (big == null ? other.big == null : big.equals(other.big))
        && denominator.equals(other.denominator);
  }

  @Override
  public int hashCode() {
    return big == null ? Long.hashCode(word) : 31 * big.hashCode() + denominator.hashCode();
  }

  @Override
  public String toString() {
    if (big == null) {
      return Long.toString(word);
    }
    return isInteger() ? big.toString() : big + "/" + denominator;
  }
}
