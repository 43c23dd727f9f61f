package org.regulus.internal.algebra.lattice;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Univariate;

/** Fields and random matrices for tests. */
public final class Samples {
  public static final NumberField Q = NumberField.RATIONALS;

  private Samples() {}

  public static NumberField withRoot(NumberField base, long d) {
    double size = Math.sqrt((double) Math.abs(d));
    return base.extend(Univariate.ofIntegers(-d, 0, 1), d > 0 ? size : 0, d > 0 ? 0 : size);
  }

  /** Real and imaginary quadratic fields, one with class number 2, a cubic and a quartic. */
  public static List<NumberField> fields() {
    return List.of(
        withRoot(Q, 2),
        withRoot(Q, 5),
        withRoot(Q, -1),
        withRoot(Q, -5),
        Q.extend(Univariate.ofIntegers(-2, 0, 0, 1), Math.cbrt(2), 0),
        withRoot(withRoot(Q, 2), 3));
  }

  public static Algebraic number(NumberField field, int bits, Random random) {
    List<Rational> coordinates = new ArrayList<>();
    for (int i = 0; i < field.degree(); i++) {
      coordinates.add(
          Rational.of(new BigInteger(bits, random).subtract(new BigInteger(bits, random))));
    }
    return field.fromCoordinates(coordinates);
  }

  /** A matrix with independent rows. */
  public static List<List<Algebraic>> matrix(
      int height, int width, NumberField field, int bits, Random random) {
    List<Algebraic> entries = new ArrayList<>();
    while (entries.size() < height * width) {
      entries.add(number(field, bits, random));
    }
    List<List<Algebraic>> rows = Matrices.rows(entries, width);
    return Matrices.rank(rows) == height ? rows : matrix(height, width, field, bits, random);
  }

  /** A nondegenerate symmetric matrix. */
  public static List<List<Algebraic>> symmetric(
      int size, NumberField field, int bits, Random random) {
    List<List<Algebraic>> rows = Matrices.identity(size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        rows.get(i).set(j, number(field, bits, random));
        rows.get(j).set(i, rows.get(i).get(j));
      }
    }
    return Matrices.determinant(rows).isZero() ? symmetric(size, field, bits, random) : rows;
  }

  public static List<List<Algebraic>> square(long... entries) {
    List<Algebraic> numbers = new ArrayList<>();
    for (long entry : entries) {
      numbers.add(Rational.of(entry));
    }
    return Matrices.rows(numbers, (int) Math.sqrt(entries.length));
  }

  public static List<List<Algebraic>> diagonal(Algebraic... entries) {
    List<List<Algebraic>> rows = Matrices.identity(entries.length);
    for (int i = 0; i < entries.length; i++) {
      rows.get(i).set(i, entries[i]);
    }
    return rows;
  }

  public static List<List<Algebraic>> diagonal(long... entries) {
    return diagonal(Arrays.stream(entries).mapToObj(Rational::of).toArray(Algebraic[]::new));
  }

  /** The product of two primes of 50 digits that are 1 modulo 4. */
  public static Rational unfactorable() {
    BigInteger product = BigInteger.ONE;
    for (int base : new int[] {3, 7}) {
      BigInteger p = BigInteger.TEN.pow(49).multiply(BigInteger.valueOf(base));
      do {
        p = p.add(BigInteger.valueOf(base).pow(50)).nextProbablePrime();
      } while (p.testBit(1));
      product = product.multiply(p);
    }
    return Rational.of(product);
  }
}
