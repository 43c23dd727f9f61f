package org.regulus.internal.curve.conic;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Euclid;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.lattice.Hermite;
import org.regulus.internal.algebra.lattice.IntegerMatrices;
import org.regulus.internal.algebra.lattice.Matrices;

/** An ideal of an order that contains a prime number p. All arguments must lie in the order. */
final class Ideal {
  private final Order order;
  private final BigInteger p;

  /** A triangular basis, with 1 or p on the diagonal. */
  private final BigInteger[][] rows;

  private Ideal(Order order, BigInteger p, BigInteger[][] rows) {
    this.order = order;
    this.p = p;
    this.rows = rows;
  }

  /** The prime ideals that contain p, by Cantor and Zassenhaus's method in the ring modulo p. */
  static List<Ideal> primesAbove(BigInteger p, Order order, Draws draws) {
    List<Algebraic> basis = order.basis();
    Ideal whole = new Ideal(order, p, IntegerMatrices.scalar(basis.size(), p));
    List<Ideal> primes = new ArrayList<>();
    List<Algebraic> images = basis;
    for (int f = 1; f + primes.stream().mapToInt(Ideal::degree).sum() <= basis.size(); f++) {
      draws.deadline().check();
      images = images.stream().map(x -> whole.power(x, p)).toList();
      // Where x^(p^f) = x, the ring is a product of the residue fields whose degree divides f.
      whole
          .plus(Matrices.combine(Rational.ONE, images, Rational.of(-1), basis))
          .split(f, primes, draws);
    }
    return primes;
  }

  /** Adds the factors of degree f to those of lower degree, which are all known. */
  private void split(int f, List<Ideal> primes, Draws draws) {
    if (degree() > f) {
      Algebraic test = character(order.draw(draws), f);
      for (int value = p.equals(TWO) ? 0 : -1; value <= 1; value++) {
        plus(List.of(test.subtract(Rational.of(value)))).split(f, primes, draws);
      }
    } else if (degree() == f && primes.stream().noneMatch(old -> old.containsAll(generators()))) {
      primes.add(this);
    }
  }

  /** The quadratic character in a field of degree f, or the trace if p is 2: 0, 1 or -1. */
  Algebraic character(Algebraic x, int f) {
    if (!p.equals(TWO)) {
      return power(x, p.pow(f).shiftRight(1));
    }
    Algebraic trace = x;
    for (int i = 1; i < f; i++) {
      trace = residue(trace.multiply(trace).add(x));
    }
    return trace;
  }

  private Ideal plus(List<Algebraic> numbers) {
    List<List<Algebraic>> generators = IntegerMatrices.numbers(rows);
    numbers.forEach(x -> generators.addAll(order.multiples(List.of(x))));
    return new Ideal(order, p, Hermite.basis(IntegerMatrices.cleared(generators), p));
  }

  Order order() {
    return order;
  }

  /** The dimension of the residues over the integers modulo p. */
  int degree() {
    return (int) IntStream.range(0, rows.length).filter(i -> rows[i][i].equals(p)).count();
  }

  /** The number of residues. */
  BigInteger norm() {
    return p.pow(degree());
  }

  List<Algebraic> generators() {
    return Arrays.stream(rows).map(order::number).toList();
  }

  /** The same small representative for all numbers of a class. */
  Algebraic residue(Algebraic number) {
    BigInteger[] rest = order.integers(number);
    for (int i = 0; i < rest.length; i++) {
      rest[i] = Euclid.mod(rest[i], p);
      if (rows[i][i].equals(ONE)) {
        rest = IntegerMatrices.addMultiple(rest, rest[i].negate(), rows[i]);
      }
    }
    return order.number(rest);
  }

  boolean contains(Algebraic number) {
    return residue(number).isZero();
  }

  boolean containsAll(List<Algebraic> numbers) {
    return numbers.stream().allMatch(this::contains);
  }

  Algebraic power(Algebraic base, BigInteger exponent) {
    Algebraic power = Rational.ONE;
    for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
      power = power.multiply(power);
      power = residue(exponent.testBit(bit) ? power.multiply(base) : power);
    }
    return power;
  }

  /** A number outside the order that multiplies this proper ideal into it. */
  Algebraic pole() {
    // Elimination on (products | identity) leaves the kernel modulo p in the last columns.
    int n = rows.length;
    List<List<Algebraic>> products = order.multiples(generators());
    List<List<Algebraic>> wide = Matrices.identity(n);
    for (int i = 0; i < n; i++) {
      wide.get(i).addAll(0, products.get(i));
    }
    BigInteger[][] echelon = Hermite.basis(IntegerMatrices.cleared(wide), p);
    int row = n * n;
    while (!echelon[row][row].equals(ONE)) {
      row++;
    }
    return order.number(Arrays.copyOfRange(echelon[row], n * n, n * n + n)).divide(Rational.of(p));
  }
}
