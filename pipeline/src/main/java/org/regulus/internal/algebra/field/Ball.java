package org.regulus.internal.algebra.field;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.hipparchus.complex.Complex;
import org.regulus.internal.algebra.Rational;

/**
 * A disc in the complex plane that is known to contain a number. Every operation widens it by its
 * own rounding error. All three lengths count units of 2^-scale, and operands share their scale.
 */
public record Ball(BigInteger re, BigInteger im, BigInteger radius, int scale) {
  /** Enough to hold every double exactly. */
  private static final int DOUBLE_SCALE = 1074;

  private static final int FINEST_SCALE = 1 << 20;

  static Ball of(Rational value, int scale) {
    BigInteger centre = value.numerator().shiftLeft(scale).divide(value.denominator());
    return new Ball(
        centre, BigInteger.ZERO, value.isInteger() ? BigInteger.ZERO : BigInteger.ONE, scale);
  }

  static Ball point(double re, double im) {
    return new Ball(units(re), units(im), BigInteger.ZERO, DOUBLE_SCALE);
  }

  private static BigInteger units(double value) {
    if (!Double.isFinite(value)) {
      throw new ArithmeticException("a root lies beyond the range of floating point");
    }
    int exponent = Math.getExponent(value) - 52;
    return BigInteger.valueOf((long) Math.scalb(value, -exponent))
        .shiftLeft(exponent + DOUBLE_SCALE);
  }

  /** Repeats a computation at twice the precision until it has an answer. */
  static <T> T refine(int start, IntFunction<Optional<T>> atScale) {
    for (int scale = Math.max(96, start); scale <= Math.max(FINEST_SCALE, 4L * start); scale *= 2) {
      Optional<T> answer = atScale.apply(scale);
      if (answer.isPresent()) {
        return answer.get();
      }
    }
    throw new ArithmeticException("algebraic numbers too close together to tell apart");
  }

  /** The position of the least real part, if the discs leave no doubt. */
  static Optional<Integer> least(List<Ball> balls) {
    int best = 0;
    for (int i = 1; i < balls.size(); i++) {
      best = balls.get(i).re.compareTo(balls.get(best).re) < 0 ? i : best;
    }
    for (int i = 0; i < balls.size(); i++) {
      if (i != best && balls.get(i).subtract(balls.get(best)).realSign() <= 0) {
        return Optional.empty();
      }
    }
    return Optional.of(best);
  }

  /** The real part of the centre. */
  public Rational realPart() {
    return Rational.of(re, BigInteger.ONE.shiftLeft(scale));
  }

  /** The imaginary part of the centre. */
  public Rational imaginaryPart() {
    return Rational.of(im, BigInteger.ONE.shiftLeft(scale));
  }

  /** The centre in floating point. */
  public Complex complex() {
    return new Complex(toDouble(re), toDouble(im));
  }

  private double toDouble(BigInteger units) {
    int excess = Math.max(0, units.bitLength() - 100);
    return Math.scalb(units.shiftRight(excess).doubleValue(), excess - scale);
  }

  Ball centre() {
    return withRadius(BigInteger.ZERO);
  }

  Ball withRadius(BigInteger other) {
    return new Ball(re, im, other, scale);
  }

  /** Exact, since only the scale changes. */
  Ball timesPowerOfTwo(int exponent) {
    return new Ball(re, im, radius, scale - exponent);
  }

  Ball atScale(int other) {
    int shift = other - scale;
    BigInteger rounding = BigInteger.valueOf(shift < 0 ? 3 : 0);
    return new Ball(
        re.shiftLeft(shift), im.shiftLeft(shift), radius.shiftLeft(shift).add(rounding), other);
  }

  Ball add(Ball other) {
    return new Ball(re.add(other.re), im.add(other.im), radius.add(other.radius), scale);
  }

  Ball negate() {
    return new Ball(re.negate(), im.negate(), radius, scale);
  }

  Ball subtract(Ball other) {
    return add(other.negate());
  }

  Ball conjugate() {
    return new Ball(re, im.negate(), radius, scale);
  }

  Ball multiply(Ball other) {
    return new Ball(
            re.multiply(other.re).subtract(im.multiply(other.im)),
            re.multiply(other.im).add(im.multiply(other.re)),
            upper().multiply(other.radius).add(other.upper().multiply(radius)),
            2 * scale)
        .atScale(scale);
  }

  /** The quotient, unless the divisor may be zero. */
  Optional<Ball> divide(Ball other) {
    if (other.mayBeZero()) {
      return Optional.empty();
    }
    BigInteger norm = other.re.pow(2).add(other.im.pow(2));
    Ball quotient =
        new Ball(
            re.multiply(other.re).add(im.multiply(other.im)).shiftLeft(scale).divide(norm),
            im.multiply(other.re).subtract(re.multiply(other.im)).shiftLeft(scale).divide(norm),
            BigInteger.TWO,
            scale);
    BigInteger error = radius.shiftLeft(scale).add(quotient.upper().multiply(other.radius));
    return Optional.of(quotient.withRadius(error.divide(other.lower()).add(BigInteger.valueOf(3))));
  }

  /** The square of the distance to a point of any scale. */
  Ball distanceSquared(Ball point) {
    Ball difference = subtract(point.atScale(scale));
    return difference.multiply(difference.conjugate());
  }

  /** At least the absolute value, in units. */
  BigInteger upper() {
    return re.abs().add(im.abs()).add(radius);
  }

  /** At most the absolute value, in units. */
  BigInteger lower() {
    return re.abs().max(im.abs()).subtract(radius);
  }

  boolean mayBeZero() {
    return lower().signum() <= 0;
  }

  boolean meets(Ball other) {
    return subtract(other).mayBeZero();
  }

  /** The sign of the real part; 0 if in doubt. */
  int realSign() {
    return re.abs().compareTo(radius) > 0 ? re.signum() : 0;
  }

  /** The sign of the imaginary part; 0 if in doubt. */
  int imaginarySign() {
    return im.abs().compareTo(radius) > 0 ? im.signum() : 0;
  }

  /** Whether the radius is at most 2^-bits of the absolute value. */
  boolean isAccurateTo(int bits) {
    return radius.shiftLeft(bits).compareTo(lower()) <= 0;
  }
}
