package org.regulus.internal.algebra;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An immutable polynomial in one variable with exact coefficients, lowest degree first. */
public final class Univariate {
  public static final Univariate ZERO = new Univariate(new Algebraic[0]);
  public static final Univariate ONE = of(Rational.ONE);
  public static final Univariate X = of(Rational.ZERO, Rational.ONE);

  private final Algebraic[] c;

  /** A quotient with its remainder. */
  public record Division(Univariate quotient, Univariate remainder) {}

  private Univariate(Algebraic[] owned) {
    int length = owned.length;
    while (length > 0 && owned[length - 1].isZero()) {
      length--;
    }
    c = length == owned.length ? owned : Arrays.copyOf(owned, length);
  }

  public static Univariate of(Algebraic... coefficients) {
    return new Univariate(Arrays.copyOf(coefficients, coefficients.length, Algebraic[].class));
  }

  public static Univariate of(List<? extends Algebraic> coefficients) {
    return new Univariate(coefficients.toArray(new Algebraic[0]));
  }

  public static Univariate ofIntegers(long... coefficients) {
    return of(Arrays.stream(coefficients).mapToObj(Rational::of).toList());
  }

  private static Algebraic[] zeros(int length) {
    Algebraic[] zeros = new Algebraic[length];
    Arrays.fill(zeros, Rational.ZERO);
    return zeros;
  }

  /** The degree; -1 for zero. */
  public int degree() {
    return c.length - 1;
  }

  public boolean isZero() {
    return c.length == 0;
  }

  /** The coefficient of x^i, for any i. */
  public Algebraic get(int i) {
    return i >= 0 && i < c.length ? c[i] : Rational.ZERO;
  }

  public Algebraic leading() {
    return get(degree());
  }

  public List<Algebraic> coefficients() {
    return Collections.unmodifiableList(Arrays.asList(c));
  }

  public NumberField field() {
    return Vectors.field(coefficients());
  }

  public Univariate add(Univariate other) {
    Algebraic[] sum = new Algebraic[Math.max(c.length, other.c.length)];
    for (int i = 0; i < sum.length; i++) {
      sum[i] = i >= c.length ? other.c[i] : i >= other.c.length ? c[i] : c[i].add(other.c[i]);
    }
    return new Univariate(sum);
  }

  public Univariate subtract(Univariate other) {
    return add(other.negate());
  }

  public Univariate negate() {
    Algebraic[] negated = new Algebraic[c.length];
    for (int i = 0; i < c.length; i++) {
      negated[i] = c[i].negate();
    }
    return new Univariate(negated);
  }

  public Univariate scale(Algebraic factor) {
    if (factor.isOne()) {
      return this;
    }
    Algebraic[] scaled = new Algebraic[c.length];
    for (int i = 0; i < c.length; i++) {
      scaled[i] = c[i].multiply(factor);
    }
    return new Univariate(scaled);
  }

  /** The product with x^n. */
  public Univariate shift(int n) {
    Algebraic[] shifted = zeros(c.length + n);
    System.arraycopy(c, 0, shifted, n, c.length);
    return new Univariate(shifted);
  }

  public Univariate multiply(Univariate other) {
    if (isZero() || other.isZero()) {
      return ZERO;
    }
    Algebraic[] product = zeros(c.length + other.c.length - 1);
    for (int i = 0; i < c.length; i++) {
      if (!c[i].isZero()) {
        for (int j = 0; j < other.c.length; j++) {
          product[i + j] = product[i + j].add(c[i].multiply(other.c[j]));
        }
      }
    }
    return new Univariate(product);
  }

  public Univariate pow(int exponent) {
    Univariate power = ONE;
    for (int i = 0; i < exponent; i++) {
      power = power.multiply(this);
    }
    return power;
  }

  public Division divide(Univariate divisor) {
    int n = divisor.degree();
    if (degree() < n) {
      return new Division(ZERO, this);
    }
    Algebraic inverse = divisor.leading().isOne() ? Rational.ONE : divisor.leading().inverse();
    Algebraic[] rest = c.clone();
    Algebraic[] quotient = new Algebraic[c.length - n];
    for (int i = quotient.length - 1; i >= 0; i--) {
      quotient[i] = rest[i + n].multiply(inverse);
      Algebraic minus = quotient[i].negate();
      for (int j = 0; j < n && !minus.isZero(); j++) {
        rest[i + j] = rest[i + j].add(minus.multiply(divisor.c[j]));
      }
    }
    return new Division(new Univariate(quotient), new Univariate(Arrays.copyOf(rest, n)));
  }

  public Univariate quotient(Univariate divisor) {
    return divide(divisor).quotient();
  }

  public Univariate remainder(Univariate divisor) {
    return degree() < divisor.degree() ? this : divide(divisor).remainder();
  }

  public Univariate monic() {
    return isZero() ? this : scale(leading().inverse());
  }

  /** The rational multiple with coprime integer coordinates and a positive leading one. */
  public Univariate primitive() {
    Rational scale = Vectors.primitiveScale(coefficients());
    return scale(leading().leadingSign() < 0 ? scale.negate() : scale);
  }

  /** The monic gcd, by Euclid's algorithm: for low degrees and short coefficients. */
  public Univariate gcd(Univariate other) {
    Univariate a = monic();
    Univariate b = other.monic();
    while (!b.isZero()) {
      Univariate rest = a.remainder(b).monic();
      a = b;
      b = rest;
    }
    return a;
  }

  /** The inverse modulo a polynomial; throws {@link ArithmeticException} unless coprime to it. */
  public Univariate inverseModulo(Univariate modulus) {
    Univariate previous = modulus;
    Univariate current = remainder(modulus);
    Univariate previousFactor = ZERO;
    Univariate factor = ONE;
    while (true) {
      Algebraic unit = current.leading().inverse();
      current = current.scale(unit);
      factor = factor.scale(unit);
      if (current.degree() == 0) {
        return factor;
      }
      Division step = previous.divide(current);
      Univariate nextFactor = previousFactor.subtract(step.quotient().multiply(factor));
      previous = current;
      previousFactor = factor;
      current = step.remainder();
      factor = nextFactor;
    }
  }

  public Univariate derivative() {
    Algebraic[] derivative = new Algebraic[Math.max(0, c.length - 1)];
    for (int i = 1; i < c.length; i++) {
      derivative[i - 1] = c[i].multiply(Rational.of(i));
    }
    return new Univariate(derivative);
  }

  public Algebraic evaluate(Algebraic x) {
    return evaluate(Arithmetic.NUMBERS, x);
  }

  public <T> T evaluate(Arithmetic<T> ring, T x) {
    T value = ring.constant(leading());
    for (int i = c.length - 2; i >= 0; i--) {
      value = ring.add(ring.multiply(value, x), ring.constant(c[i]));
    }
    return value;
  }

  /** This with {@code inner} in place of its variable. */
  public Univariate compose(Univariate inner) {
    Univariate value = ZERO;
    for (int i = degree(); i >= 0; i--) {
      value = value.multiply(inner).add(of(c[i]));
    }
    return value;
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Univariate other && Arrays.equals(c, other.c);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(c);
  }

  @Override
  public String toString() {
    return Arrays.toString(c);
  }
}
