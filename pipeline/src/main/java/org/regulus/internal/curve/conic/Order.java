package org.regulus.internal.curve.conic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Vectors;
import org.regulus.internal.algebra.lattice.Factoring;
import org.regulus.internal.algebra.lattice.Hermite;
import org.regulus.internal.algebra.lattice.IntegerMatrices;
import org.regulus.internal.algebra.lattice.Lattices;
import org.regulus.internal.algebra.lattice.Matrices;

/** A ring of integers of a number field, which contains all numbers with integer coordinates. */
final class Order {
  private final NumberField field;
  private final List<Algebraic> basis;

  /** Takes coordinates in the field's basis to coordinates in this one. */
  private final List<List<Algebraic>> change;

  private Order(NumberField field, List<Algebraic> basis) {
    this.field = field;
    this.basis = basis;
    this.change =
        Matrices.inverse(
            Matrices.transpose(
                basis.stream().map(b -> List.<Algebraic>copyOf(field.coordinates(b))).toList()));
  }

  /** The ring of all integers, but for the primes of the discriminant that are not found. */
  static Order maximal(NumberField field, Factoring factoring, Draws draws) {
    Order order = new Order(field, field.basis());
    Algebraic different = Rational.ONE;
    for (NumberField level : field.levels()) {
      different = different.multiply(level.element(level.minimalPolynomial().derivative()));
    }
    for (BigInteger p :
        factoring.primes(factoring.squareDivisor(order.norm(different).content()))) {
      for (Optional<Order> next = Optional.of(order); next.isPresent(); ) {
        order = next.get();
        next = order.enlargedAt(p, draws);
      }
    }
    return order;
  }

  /** The inverse of a prime ideal that is not invertible is a larger ring (Pohst, Zassenhaus). */
  private Optional<Order> enlargedAt(BigInteger p, Draws draws) {
    return Ideal.primesAbove(p, this, draws).stream()
        .filter(ideal -> Place.of(ideal).isEmpty())
        .findFirst()
        .map(ideal -> adjoin(ideal.pole()));
  }

  private Order adjoin(Algebraic integer) {
    List<List<Algebraic>> rows = new ArrayList<>();
    for (int k = 1; k < basis.size(); k++) {
      rows.addAll(multiples(List.of(integer.pow(k))));
    }
    return new Order(field, Matrices.apply(Lattices.span(rows), basis));
  }

  List<Algebraic> basis() {
    return basis;
  }

  /** The rational coordinates in this ring's basis. */
  List<Algebraic> coordinates(Algebraic number) {
    return Matrices.apply(change, List.copyOf(field.coordinates(number)));
  }

  /** The coordinates of a number of this ring. */
  BigInteger[] integers(Algebraic number) {
    return coordinates(number).stream()
        .map(entry -> ((Rational) entry).numerator())
        .toArray(BigInteger[]::new);
  }

  Algebraic number(BigInteger[] coordinates) {
    return Vectors.dot(IntegerMatrices.numbers(coordinates), basis);
  }

  /** A random number with small coordinates. */
  Algebraic draw(Draws draws) {
    draws.deadline().check();
    return Vectors.dot(basis.stream().map(b -> Rational.of(draws.small(500))).toList(), basis);
  }

  /** The coordinates, entry after entry, of a vector's products with the numbers of the basis. */
  List<List<Algebraic>> multiples(List<Algebraic> vector) {
    return basis.stream()
        .map(b -> Matrices.entries(vector.stream().map(x -> coordinates(x.multiply(b))).toList()))
        .toList();
  }

  Algebraic norm(Algebraic number) {
    return Matrices.determinant(multiples(List.of(number)));
  }

  /** The norm of the fractional ideal that some numbers generate, not all of them zero. */
  Algebraic norm(List<Algebraic> generators) {
    Rational scale = Vectors.primitiveScale(generators);
    List<List<Algebraic>> rows = new ArrayList<>();
    BigInteger modulus = BigInteger.ZERO;
    for (Algebraic generator : Vectors.scale(generators, scale)) {
      rows.addAll(multiples(List.of(generator)));
      modulus = modulus.bitLength() == 1 ? modulus : modulus.gcd(norm(generator).content());
    }
    BigInteger[][] ideal = Hermite.basis(IntegerMatrices.cleared(rows), modulus);
    return Matrices.determinant(IntegerMatrices.numbers(ideal)).divide(scale.pow(basis.size()));
  }
}
