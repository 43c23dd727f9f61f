package org.regulus.internal.curve.conic;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Vectors;

/**
 * An invertible prime ideal, with the arithmetic of its residue field.
 *
 * @param uniformizer an integer of valuation 1
 * @param pole a number of valuation -1 that is an integer at every other place
 */
record Place(Ideal prime, Algebraic uniformizer, Algebraic pole) {
  /** The place of a prime ideal, if the order is maximal there. */
  static Optional<Place> of(Ideal prime) {
    Algebraic pole = prime.pole();
    return prime.generators().stream()
        .filter(x -> !prime.contains(x.multiply(pole)))
        .findFirst()
        .map(uniformizer -> new Place(prime, uniformizer, pole));
  }

  /** The valuation of any number of the field but zero. */
  int valuation(Algebraic number) {
    Rational denominator = Rational.of(number.denominator());
    int valuation = denominator.isOne() ? 0 : -valuation(denominator);
    for (Algebraic x = number.multiply(denominator); prime.contains(x); x = x.multiply(pole)) {
      valuation++;
    }
    return valuation;
  }

  boolean isEven() {
    return !prime.norm().testBit(0);
  }

  /** The square root of a residue at an even place, where each has one. */
  Algebraic evenRoot(Algebraic number) {
    return prime.power(number, prime.norm().shiftRight(1));
  }

  /** A zero in the residue field of a x^2 + b x y + c y^2, whose discriminant is a unit. */
  Optional<List<Algebraic>> zero(Algebraic a, Algebraic b, Algebraic c, Draws draws) {
    if (prime.contains(a)) {
      return Optional.of(List.of(Rational.ONE, Rational.ZERO));
    }
    // With z = a x / y the equation is z^2 + b z + a c = 0.
    Algebraic product = a.multiply(c);
    if (isEven()) {
      Algebraic inverse = prime.power(b, prime.norm().subtract(BigInteger.TWO));
      if (!prime.contains(prime.character(product.multiply(inverse.pow(2)), prime.degree()))) {
        return Optional.empty();
      }
      Algebraic z = Rational.ZERO;
      while (!prime.contains(z.add(b).multiply(z).add(product))) {
        z = prime.residue(prime.order().draw(draws));
      }
      return Optional.of(List.of(z, a));
    }
    Algebraic discriminant = prime.residue(b.pow(2).subtract(product.multiply(Rational.of(4))));
    return isSquare(discriminant)
        ? Optional.of(List.of(oddRoot(discriminant, draws).subtract(b), a.add(a)))
        : Optional.empty();
  }

  private boolean isSquare(Algebraic number) {
    return !prime.contains(prime.character(number, prime.degree()).add(Rational.ONE));
  }

  /** Cipolla: if w^2 = t^2 - d is no square, the root of d is (t + w)^((q + 1) / 2). */
  private Algebraic oddRoot(Algebraic d, Draws draws) {
    Algebraic t;
    Algebraic square;
    do {
      t = prime.order().draw(draws);
      square = prime.residue(t.multiply(t).subtract(d));
    } while (isSquare(square));
    BigInteger exponent = prime.norm().add(BigInteger.ONE).shiftRight(1);
    Algebraic x = Rational.ONE;
    Algebraic y = Rational.ZERO;
    for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
      Algebraic u = Vectors.dot(List.of(x, y), List.of(x, y.multiply(square)));
      Algebraic v = x.add(x).multiply(y);
      x = prime.residue(exponent.testBit(bit) ? u.multiply(t).add(v.multiply(square)) : u);
      y = prime.residue(exponent.testBit(bit) ? v.multiply(t).add(u) : v);
    }
    return x;
  }
}
