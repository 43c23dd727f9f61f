package org.regulus.internal.forms;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.regulus.internal.algebra.RationalFunction;
import org.regulus.internal.notation.Notation;
import org.regulus.internal.surface.Expansion;

/** Exact arithmetic on the text of results, by none of the code that wrote them. */
public final class Texts {
  private Texts() {}

  /** A function of s and t. */
  public static RationalFunction function(String text) {
    return Expansion.of(Notation.general(List.of(text), List.of("s", "t")).circuit()).get(0);
  }

  /** Whether a function of s and t is zero. */
  public static boolean isZero(String text) {
    return function(text).numerator().isZero();
  }

  /** Whether two lists of functions of s and t are equal. */
  public static boolean areEqual(List<String> a, List<String> b) {
    return a.size() == b.size()
        && IntStream.range(0, a.size()).allMatch(i -> isZero(a.get(i) + "-(" + b.get(i) + ")"));
  }

  /** The highest degree among polynomials. */
  public static int degree(List<String> vector) {
    return vector.stream()
        .mapToInt(entry -> function(entry).numerator().degree())
        .max()
        .orElseThrow();
  }

  /** A plane or line at an affine point. */
  public static String incidence(List<String> plane, List<String> point) {
    StringBuilder sum = new StringBuilder("(" + plane.get(point.size()) + ")");
    for (int i = 0; i < point.size(); i++) {
      sum.append("+(").append(plane.get(i)).append(")*(").append(point.get(i)).append(')');
    }
    return sum.toString();
  }

  /** The determinant of three rows in three columns. */
  public static String minor(List<List<String>> rows, int... columns) {
    StringJoiner sum = new StringJoiner("+", "(", ")");
    for (int k = 0; k < 3; k++) {
      int i = columns[(k + 1) % 3];
      int j = columns[(k + 2) % 3];
      sum.add(
          "(%s)*((%s)*(%s)-(%s)*(%s))"
              .formatted(
                  rows.get(0).get(columns[k]),
                  rows.get(1).get(i),
                  rows.get(2).get(j),
                  rows.get(1).get(j),
                  rows.get(2).get(i)));
    }
    return sum.toString();
  }
}
