package org.regulus.internal.algebra.field;

import java.util.List;
import java.util.Optional;
import org.hipparchus.complex.Complex;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Univariate;

/** Exact numbers as complex numbers. Every answer rests on discs that are sure to contain them. */
public final class Embedding {
  private static final int DOUBLE_BITS = 56;

  private Embedding() {}

  /** A disc around the number, with a radius of at most 2^-bits of its absolute value. */
  public static Ball approximate(Algebraic number, int bits) {
    return accurate(number.field(), Enclosure.points(number.field()), number, bits);
  }

  /** The number in floating point; its imaginary part is exactly 0 in a real field. */
  public static Complex complex(Algebraic number) {
    if (number instanceof Rational rational) {
      return new Complex(rational.doubleValue());
    }
    Complex value = approximate(number, DOUBLE_BITS).complex();
    return number.field().isReal() ? new Complex(value.getReal()) : value;
  }

  /** The number under each embedding of a field that holds it, in one order for all numbers. */
  public static List<Complex> conjugates(NumberField field, Algebraic number) {
    return Ball.refine(0, scale -> Enclosure.all(field, scale)).stream()
        .map(coarse -> accurate(field, coarse.generators(), number, DOUBLE_BITS).complex())
        .toList();
  }

  private static Ball accurate(NumberField field, List<Ball> near, Algebraic number, int bits) {
    return Ball.refine(
        bits + 32,
        scale ->
            Enclosure.of(field, near, scale)
                .map(at -> at.value(number))
                .filter(ball -> ball.isAccurateTo(bits)));
  }

  /** The sign of a real number. */
  public static int sign(Algebraic real) {
    if (real instanceof Rational rational) {
      return rational.signum();
    }
    int sign = approximate(real, 2).realSign();
    if (sign == 0) {
      throw new IllegalArgumentException("not a real number: " + real);
    }
    return sign;
  }

  /** Whether a number is real, even if its field is not. */
  public static boolean isReal(Algebraic number) {
    NumberField field = number.field();
    if (field.isReal()) {
      return true;
    }
    if (approximate(number, DOUBLE_BITS).imaginarySign() != 0) {
      return false;
    }
    // The complex conjugate is a root of the same polynomial over Q; the discs tell which.
    Univariate minimal =
        UnivariateGcd.radical(
            PowerSums.characteristic(number, field, NumberField.RATIONALS), new Draws(0));
    return Enclosure.refine(field, at -> at.root(minimal, at.value(number))).imaginarySign() == 0;
  }

  /** Whether a vector is a complex multiple of a real one. */
  public static boolean isRealUpToScale(List<? extends Algebraic> vector) {
    if (vector.stream().allMatch(entry -> entry.field().isReal())) {
      return true;
    }
    Algebraic unit = vector.stream().filter(entry -> !entry.isZero()).findFirst().orElseThrow();
    Algebraic inverse = unit.inverse();
    return vector.stream().allMatch(entry -> isReal(entry.multiply(inverse)));
  }

  /** Of a number and its negative, the one to the right of the imaginary axis, or up along it. */
  static Algebraic principal(Algebraic number) {
    if (number.field().isReal()) {
      return sign(number) < 0 ? number.negate() : number;
    }
    Ball ball = approximate(number, DOUBLE_BITS);
    int side;
    if (ball.realSign() == 0 && isReal(number.pow(2))) {
      side = ball.imaginarySign();
    } else {
      side =
          Enclosure.refine(
              number.field(), at -> Optional.of(at.value(number).realSign()).filter(s -> s != 0));
    }
    return side < 0 ? number.negate() : number;
  }
}
