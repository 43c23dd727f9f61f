package org.regulus.internal.curve.conic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Vectors;
import org.regulus.internal.algebra.field.Ball;
import org.regulus.internal.algebra.field.Conjugates;
import org.regulus.internal.algebra.lattice.IntegerMatrices;
import org.regulus.internal.algebra.lattice.Lll;
import org.regulus.internal.algebra.lattice.Matrices;
import org.regulus.internal.algebra.lattice.ShortZeros;

/**
 * A lattice over a number field, reduced for Hermite's majorant of a quadratic form: the sum of the
 * sizes of its squares at all infinite places. The form's values on short vectors are small.
 */
final class Majorant {
  /** The number of vectors tried in the search for a zero. */
  private static final long STEPS = 4_000_000;

  private final List<List<Algebraic>> gram;
  private final NumberField field;
  private final List<List<Algebraic>> vectors;
  private final BigInteger[][] lengths;

  /** Reduces a basis over the integers. Rounding can make the result longer, but not wrong. */
  Majorant(List<List<Algebraic>> gram, List<List<Algebraic>> basis, NumberField field) {
    this.gram = gram;
    this.field = field;
    SumOfSquares squares = SumOfSquares.of(gram);
    int kept =
        32 + 2 * Vectors.bits(Matrices.entries(gram)) + Vectors.bits(Matrices.entries(basis));
    int bits = kept + field.degree() * Vectors.bits(squares.weights());
    List<Algebraic> numbers = new ArrayList<>(squares.weights());
    basis.forEach(vector -> numbers.addAll(Matrices.apply(squares.forms(), vector)));
    // The identity keeps the form definite whatever the rounding.
    BigInteger[][] total = IntegerMatrices.scalar(basis.size(), BigInteger.ONE);
    for (List<Ball> place : Conjugates.of(field, numbers, bits)) {
      BigInteger[][] rows = rows(place, kept);
      BigInteger[][] part = IntegerMatrices.gram(rows, rows);
      Arrays.setAll(total, i -> IntegerMatrices.addMultiple(total[i], BigInteger.ONE, part[i]));
    }
    BigInteger[][] change = Lll.change(total);
    lengths = IntegerMatrices.gram(change, IntegerMatrices.multiply(change, total));
    vectors = Matrices.multiply(IntegerMatrices.numbers(change), basis);
  }

  /** From three weights and three values for each vector, the values times the weights' roots. */
  private static BigInteger[][] rows(List<Ball> place, int kept) {
    BigInteger[][] rows = new BigInteger[place.size() / 3 - 1][6];
    for (int k = 0; k < 3; k++) {
      Ball weight = place.get(k);
      BigInteger root = weight.re().abs().max(weight.im().abs()).shiftLeft(weight.scale()).sqrt();
      for (int i = 0; i < rows.length; i++) {
        Ball value = place.get(3 * i + 3 + k);
        rows[i][2 * k] = value.re().multiply(root).shiftRight(2 * weight.scale() - kept);
        rows[i][2 * k + 1] = value.im().multiply(root).shiftRight(2 * weight.scale() - kept);
      }
    }
    return rows;
  }

  List<List<Algebraic>> vectors() {
    return vectors;
  }

  /** A short zero of the form. A random sum of a value's coordinates sifts the candidates. */
  Optional<List<Algebraic>> zero(Draws draws) {
    int n = vectors.size();
    List<Algebraic> values = Vectors.primitive(Matrices.entries(Matrices.restrict(gram, vectors)));
    long[][] sieve = new long[n][n];
    long seed = draws.next();
    for (int at = 0; at < n * n; at++) {
      Draws weights = new Draws(seed);
      for (Rational coordinate : field.coordinates(values.get(at))) {
        sieve[at / n][at % n] += weights.next() * coordinate.numerator().longValue();
      }
    }
    return ShortZeros.find(lengths, sieve, x -> isZero(vector(x)), STEPS).map(this::vector);
  }

  private boolean isZero(List<Algebraic> vector) {
    return Matrices.pair(gram, vector, vector).isZero();
  }

  private List<Algebraic> vector(long[] weights) {
    return Matrices.apply(
        Matrices.transpose(vectors),
        Arrays.stream(weights).<Algebraic>mapToObj(Rational::of).toList());
  }
}
