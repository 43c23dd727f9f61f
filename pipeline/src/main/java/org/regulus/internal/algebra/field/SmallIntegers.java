package org.regulus.internal.algebra.field;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Univariate;
import org.regulus.internal.algebra.Vectors;
import org.regulus.internal.algebra.lattice.Hermite;
import org.regulus.internal.algebra.lattice.IntegerMatrices;
import org.regulus.internal.algebra.lattice.Lll;

/**
 * Algebraic integers whose conjugates are all small, and whose polynomials are therefore short
 * (Cohen and Diaz y Diaz). The ring of all integers would need a discriminant's factors. The ring
 * that a few unrelated numbers give rise to is nearly as large, since their indices share little.
 */
final class SmallIntegers {
  private SmallIntegers() {}

  /** A basis of such a ring, reduced for the sum of the squared absolute values of conjugates. */
  static List<Algebraic> of(NumberField field, List<Algebraic> numbers) {
    List<Algebraic> basis = field.basis();
    for (Algebraic number : numbers) {
      // The product of two rings of integers is spanned by the products of their bases.
      List<Algebraic> products = new ArrayList<>();
      for (Algebraic integer : ringOf(number, field)) {
        products.addAll(Vectors.scale(basis, integer));
      }
      basis = span(field, products);
    }
    return reduced(field, basis);
  }

  /** The steps of Horner's rule for a number's primitive polynomial span a ring (Dedekind). */
  private static List<Algebraic> ringOf(Algebraic number, NumberField field) {
    Univariate primitive =
        PowerSums.characteristic(number, field, NumberField.RATIONALS).primitive();
    List<Algebraic> ring = new ArrayList<>(List.of(Rational.ONE));
    Algebraic step = Rational.ZERO;
    for (int k = primitive.degree(); k > 1; k--) {
      step = step.add(primitive.get(k)).multiply(number);
      ring.add(step);
    }
    return ring;
  }

  /** A basis of the lattice spanned by some numbers and those with integer coordinates. */
  private static List<Algebraic> span(NumberField field, List<Algebraic> numbers) {
    BigInteger denominator = Vectors.denominator(numbers);
    BigInteger[][] rows =
        IntegerMatrices.cleared(numbers.stream().map(field::coordinates).toList());
    return Arrays.stream(Hermite.basis(rows, denominator))
        .map(row -> Arrays.stream(row).map(c -> Rational.of(c, denominator)).toList())
        .map(field::fromCoordinates)
        .toList();
  }

  private static List<Algebraic> reduced(NumberField field, List<Algebraic> basis) {
    // The small numbers are combinations with weights as large as the basis's own conjugates.
    int bits = 64 + 2 * Vectors.bits(basis);
    for (NumberField level : field.levels()) {
      Univariate minimal = level.minimalPolynomial();
      bits += 2 * Vectors.bits(minimal.coefficients());
    }
    List<Enclosure> embeddings = Ball.refine(bits, scale -> Enclosure.all(field, scale));
    BigInteger[][] rows =
        basis.stream()
            .map(
                number ->
                    embeddings.stream()
                        .map(at -> at.value(number))
                        .flatMap(value -> Stream.of(value.re(), value.im()))
                        .toArray(BigInteger[]::new))
            .toArray(BigInteger[][]::new);
    return Arrays.stream(Lll.change(IntegerMatrices.gram(rows, rows)))
        .map(weights -> Vectors.dot(IntegerMatrices.numbers(weights), basis))
        .toList();
  }
}
