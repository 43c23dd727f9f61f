package org.regulus.internal.algebra.lattice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Vectors;

/** Small matrices of exact numbers, as lists of rows. */
public final class Matrices {
  /** A reduced echelon form, its pivots' columns, and the signed product of the pivots. */
  private record Echelon(List<List<Algebraic>> rows, List<Integer> pivots, Algebraic product) {}

  private Matrices() {}

  public static List<List<Algebraic>> identity(int size) {
    List<List<Algebraic>> rows = new ArrayList<>(size);
    for (int i = 0; i < size; i++) {
      List<Algebraic> row = new ArrayList<>(Collections.nCopies(size, Rational.ZERO));
      row.set(i, Rational.ONE);
      rows.add(row);
    }
    return rows;
  }

  /** The rows one after another. */
  public static List<Algebraic> entries(List<? extends List<? extends Algebraic>> rows) {
    List<Algebraic> entries = new ArrayList<>();
    rows.forEach(entries::addAll);
    return entries;
  }

  /** The inverse of {@link #entries}. */
  public static List<List<Algebraic>> rows(List<Algebraic> entries, int width) {
    List<List<Algebraic>> rows = new ArrayList<>();
    for (int from = 0; from < entries.size(); from += width) {
      rows.add(List.copyOf(entries.subList(from, from + width)));
    }
    return rows;
  }

  public static List<List<Algebraic>> scale(List<List<Algebraic>> rows, Algebraic factor) {
    return rows(Vectors.scale(entries(rows), factor), rows.get(0).size());
  }

  /** The positive rational multiple with coprime integer coordinates. */
  public static List<List<Algebraic>> primitive(List<List<Algebraic>> rows) {
    return scale(rows, Vectors.primitiveScale(entries(rows)));
  }

  public static List<List<Algebraic>> transpose(List<List<Algebraic>> rows) {
    List<List<Algebraic>> columns = new ArrayList<>();
    for (int j = 0; j < rows.get(0).size(); j++) {
      List<Algebraic> column = new ArrayList<>(rows.size());
      for (List<Algebraic> row : rows) {
        column.add(row.get(j));
      }
      columns.add(column);
    }
    return columns;
  }

  /** The product of a matrix and a column. */
  public static List<Algebraic> apply(List<List<Algebraic>> rows, List<Algebraic> vector) {
    List<Algebraic> image = new ArrayList<>(rows.size());
    for (List<Algebraic> row : rows) {
      image.add(Vectors.dot(row, vector));
    }
    return image;
  }

  public static List<List<Algebraic>> multiply(List<List<Algebraic>> a, List<List<Algebraic>> b) {
    List<List<Algebraic>> columns = transpose(b);
    return a.stream().map(row -> apply(columns, row)).toList();
  }

  /** The value of a bilinear form. */
  public static Algebraic pair(List<List<Algebraic>> gram, List<Algebraic> a, List<Algebraic> b) {
    return Vectors.dot(a, apply(gram, b));
  }

  /** The Gram matrix of some vectors under a symmetric form. */
  public static List<List<Algebraic>> restrict(
      List<List<Algebraic>> gram, List<List<Algebraic>> vectors) {
    return vectors.stream().map(vector -> apply(vectors, apply(gram, vector))).toList();
  }

  /** The vector x a + y b. */
  public static List<Algebraic> combine(
      Algebraic x, List<Algebraic> a, Algebraic y, List<Algebraic> b) {
    List<Algebraic> sum = new ArrayList<>(a.size());
    for (int i = 0; i < a.size(); i++) {
      sum.add(x.multiply(a.get(i)).add(y.multiply(b.get(i))));
    }
    return sum;
  }

  public static List<Algebraic> cross(List<Algebraic> a, List<Algebraic> b) {
    return List.of(minor(a, b, 1, 2), minor(a, b, 2, 0), minor(a, b, 0, 1));
  }

  /** The adjugate of a matrix with three rows. */
  public static List<List<Algebraic>> adjugate(List<List<Algebraic>> m) {
    return transpose(
        List.of(cross(m.get(1), m.get(2)), cross(m.get(2), m.get(0)), cross(m.get(0), m.get(1))));
  }

  /** The first entry other than zero of a vector that has one. */
  public static Algebraic firstNonzero(List<Algebraic> vector) {
    return vector.stream().filter(entry -> !entry.isZero()).findFirst().orElseThrow();
  }

  /** The minor of two rows in two columns. */
  public static Algebraic minor(List<Algebraic> a, List<Algebraic> b, int i, int j) {
    return a.get(i).multiply(b.get(j)).subtract(a.get(j).multiply(b.get(i)));
  }

  public static Algebraic determinant(List<List<Algebraic>> m) {
    return switch (m.size()) {
      case 1 -> m.get(0).get(0);
      case 2 -> minor(m.get(0), m.get(1), 0, 1);
      case 3 -> Vectors.dot(m.get(0), cross(m.get(1), m.get(2)));
      case 4 -> Vectors.dot(minors(m.get(0), m.get(1)), complementary(m.get(2), m.get(3)));
      default -> {
        Echelon echelon = echelon(m);
        yield echelon.pivots().size() < m.size() ? Rational.ZERO : echelon.product();
      }
    };
  }

  private static List<Algebraic> minors(List<Algebraic> a, List<Algebraic> b) {
    return List.of(
        minor(a, b, 0, 1),
        minor(a, b, 0, 2),
        minor(a, b, 0, 3),
        minor(a, b, 1, 2),
        minor(a, b, 1, 3),
        minor(a, b, 2, 3));
  }

  private static List<Algebraic> complementary(List<Algebraic> a, List<Algebraic> b) {
    return List.of(
        minor(a, b, 2, 3),
        minor(a, b, 3, 1),
        minor(a, b, 1, 2),
        minor(a, b, 0, 3),
        minor(a, b, 2, 0),
        minor(a, b, 0, 1));
  }

  /** The leading block of a square matrix. */
  public static List<List<Algebraic>> corner(List<List<Algebraic>> rows, int size) {
    return rows.subList(0, size).stream().map(row -> row.subList(0, size)).toList();
  }

  public static int rank(List<List<Algebraic>> rows) {
    return echelon(rows).pivots().size();
  }

  /** The indices of the rows that do not depend on earlier ones. */
  public static List<Integer> independent(List<List<Algebraic>> rows) {
    return echelon(transpose(rows)).pivots();
  }

  /** The inverse; throws {@link ArithmeticException} if there is none. */
  public static List<List<Algebraic>> inverse(List<List<Algebraic>> rows) {
    int n = rows.size();
    List<List<Algebraic>> wide = identity(n);
    for (int i = 0; i < n; i++) {
      wide.get(i).addAll(0, rows.get(i));
    }
    Echelon echelon = echelon(wide);
    if (echelon.pivots().get(n - 1) >= n) {
      throw new ArithmeticException("the matrix is singular");
    }
    return echelon.rows().stream().map(row -> List.copyOf(row.subList(n, 2 * n))).toList();
  }

  private static Echelon echelon(List<List<Algebraic>> matrix) {
    List<List<Algebraic>> rows = new ArrayList<>(matrix);
    List<Integer> pivots = new ArrayList<>();
    Algebraic product = Rational.ONE;
    for (int j = 0; pivots.size() < rows.size() && j < rows.get(0).size(); j++) {
      int top = pivots.size();
      int found = top;
      while (found < rows.size() && rows.get(found).get(j).isZero()) {
        found++;
      }
      if (found < rows.size()) {
        Collections.swap(rows, top, found);
        Algebraic pivot = rows.get(top).get(j);
        product = product.multiply(found == top ? pivot : pivot.negate());
        rows.set(top, Vectors.scale(rows.get(top), pivot.inverse()));
        for (int i = 0; i < rows.size(); i++) {
          Algebraic entry = rows.get(i).get(j);
          if (i != top && !entry.isZero()) {
            rows.set(i, combine(Rational.ONE, rows.get(i), entry.negate(), rows.get(top)));
          }
        }
        pivots.add(j);
      }
    }
    return new Echelon(rows, pivots, product);
  }
}
