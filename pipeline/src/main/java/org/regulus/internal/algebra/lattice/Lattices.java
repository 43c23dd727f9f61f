package org.regulus.internal.algebra.lattice;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Vectors;

/** The short integer vectors of a vector space. */
public final class Lattices {
  /** Reduction takes too long with multipliers from a field of higher degree. */
  private static final int MAX_DEGREE = 16;

  private Lattices() {}

  /** A triangular basis of the lattice that rational rows generate with the unit vectors. */
  public static List<List<Algebraic>> span(List<List<Algebraic>> rows) {
    BigInteger common = Vectors.denominator(Matrices.entries(rows));
    return Matrices.scale(
        IntegerMatrices.numbers(Hermite.reducedBasis(IntegerMatrices.cleared(rows), common)),
        Rational.of(ONE, common));
  }

  /** An LLL-reduced basis of all integer vectors in the span of rows that may be dependent. */
  public static List<List<BigInteger>> saturate(List<List<BigInteger>> rows) {
    BigInteger[][] matrix = new BigInteger[rows.size()][];
    Arrays.setAll(matrix, i -> rows.get(i).toArray(new BigInteger[0]));
    return Arrays.stream(saturate(matrix)).map(List::of).toList();
  }

  /** The same on arrays. */
  public static BigInteger[][] saturate(BigInteger[][] matrix) {
    // Bareiss's elimination picks independent rows. The last holds minors of full size.
    List<BigInteger[]> chosen = new ArrayList<>();
    List<BigInteger[]> eliminated = new ArrayList<>();
    for (BigInteger[] row : matrix) {
      BigInteger[] rest = eliminate(row, eliminated);
      if (firstEntry(rest) < rest.length) {
        chosen.add(IntegerMatrices.primitive(row)[0]);
        eliminated.add(rest);
      }
    }
    BigInteger[][] rows = chosen.toArray(new BigInteger[0][]);
    if (rows.length < 2) {
      return rows;
    }
    // Dividing by a basis of the columns' lattice leaves columns that generate everything.
    BigInteger modulus = IntegerMatrices.content(eliminated.get(rows.length - 1));
    BigInteger[][] columns = Hermite.basis(IntegerMatrices.transpose(rows), modulus);
    return Lll.reduce(Hermite.solveTransposed(columns, rows));
  }

  private static BigInteger[] eliminate(BigInteger[] row, List<BigInteger[]> earlier) {
    BigInteger[] rest = row.clone();
    BigInteger previous = ONE;
    for (BigInteger[] other : earlier) {
      int pivot = firstEntry(other);
      BigInteger entry = rest[pivot];
      for (int j = 0; j < rest.length; j++) {
        BigInteger minor = rest[j].multiply(other[pivot]).subtract(entry.multiply(other[j]));
        rest[j] = IntegerMatrices.divide(minor, previous);
      }
      previous = other[pivot];
    }
    return rest;
  }

  private static int firstEntry(BigInteger[] row) {
    int j = 0;
    while (j < row.length && row[j].signum() == 0) {
      j++;
    }
    return j;
  }

  /**
   * A basis with short integer coordinates, shortest first, of the span over a field of independent
   * rows. Over Q it generates all integer vectors of the span; otherwise most of them.
   */
  public static List<List<Algebraic>> shortBasis(List<List<Algebraic>> rows, NumberField field) {
    List<List<Algebraic>> primitive = rows.stream().map(Vectors::primitive).toList();
    BigInteger[][] reduced = saturate(IntegerMatrices.cleared(multiples(primitive, field)));
    Arrays.sort(reduced, Comparator.comparing(row -> IntegerMatrices.dot(row, row)));
    return firstIndependent(reduced, rows.size(), field);
  }

  /**
   * A number of the field whose product with a vector has short integer coordinates: it removes
   * common factors and units, as far as lattice reduction finds them. It is 1 for the zero vector.
   */
  public static Algebraic shortMultiple(List<Algebraic> vector, NumberField field) {
    Rational plain = Vectors.primitiveScale(vector);
    if (Vectors.field(vector).isRationals()) {
      return plain;
    }
    List<Algebraic> shortest = shortBasis(List.of(vector), field).get(0);
    if (size(shortest).compareTo(size(Vectors.scale(vector, plain))) >= 0) {
      return plain;
    }
    int i = 0;
    while (vector.get(i).isZero()) {
      i++;
    }
    return shortest.get(i).divide(vector.get(i));
  }

  /** The sum of the squares of the coordinates, which must be integers. */
  public static BigInteger size(List<Algebraic> vector) {
    BigInteger sum = BigInteger.ZERO;
    for (Algebraic number : vector) {
      for (Rational coordinate : number.field().coordinates(number)) {
        sum = sum.add(coordinate.numerator().multiply(coordinate.numerator()));
      }
    }
    return sum;
  }

  /** The rational coordinates of the products of the rows with the basis of the multipliers. */
  private static List<List<Algebraic>> multiples(List<List<Algebraic>> rows, NumberField field) {
    NumberField scalars = field;
    while (scalars.degree() > MAX_DEGREE) {
      scalars = scalars.base();
    }
    List<Algebraic> basis = scalars.basis();
    List<List<Algebraic>> multiples = new ArrayList<>();
    for (List<Algebraic> row : rows) {
      for (Algebraic factor : basis) {
        List<Algebraic> coordinates = new ArrayList<>();
        row.forEach(entry -> coordinates.addAll(field.coordinates(entry.multiply(factor))));
        multiples.add(coordinates);
      }
    }
    return multiples;
  }

  /** The vector over a field that has these coordinates, entry after entry. */
  private static List<Algebraic> fromCoordinates(BigInteger[] coordinates, NumberField field) {
    List<Algebraic> vector = new ArrayList<>();
    List<Rational> entry = new ArrayList<>();
    for (BigInteger coordinate : coordinates) {
      entry.add(Rational.of(coordinate));
      if (entry.size() == field.degree()) {
        vector.add(field.fromCoordinates(entry));
        entry.clear();
      }
    }
    return vector;
  }

  /** The first vectors, given by coordinates, that are independent over the field. */
  private static List<List<Algebraic>> firstIndependent(
      BigInteger[][] coordinates, int count, NumberField field) {
    List<List<Algebraic>> chosen = new ArrayList<>();
    for (int i = 0; chosen.size() < count; i++) {
      chosen.add(fromCoordinates(coordinates[i], field));
      if (!field.isRationals() && !isIndependent(chosen)) {
        chosen.remove(chosen.size() - 1);
      }
    }
    return chosen;
  }

  private static boolean isIndependent(List<List<Algebraic>> rows) {
    if (rows.size() != 2) {
      return rows.size() == 1 || Matrices.rank(rows) == rows.size();
    }
    int pivot = 0;
    while (rows.get(0).get(pivot).isZero()) {
      pivot++;
    }
    for (int j = 0; j < rows.get(0).size(); j++) {
      if (j != pivot && !Matrices.minor(rows.get(0), rows.get(1), pivot, j).isZero()) {
        return true;
      }
    }
    return false;
  }
}
