package org.regulus.internal.algebra;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;

/** The exact solutions of linear equations in few unknowns, found without fractions. */
public final class Kernel {
  private Kernel() {}

  /**
   * The basis in which each vector ends in a 1, at a column where the others have 0. It stops
   * reading rows, of which there must be one, once nothing is left.
   */
  public static List<List<Algebraic>> of(Collection<List<Algebraic>> rows) {
    int unknowns = rows.iterator().next().size();
    List<List<Algebraic>> basis = new ArrayList<>();
    for (int i = 0; i < unknowns; i++) {
      List<Algebraic> unit = new ArrayList<>(Collections.nCopies(unknowns, Rational.ZERO));
      unit.set(i, Rational.ONE);
      basis.add(unit);
    }
    for (List<Algebraic> row : rows) {
      restrict(basis, row);
      if (basis.isEmpty()) {
        break;
      }
    }
    basis.replaceAll(Kernel::endingInOne);
    return basis;
  }

  private static List<Algebraic> endingInOne(List<Algebraic> vector) {
    int last = vector.size() - 1;
    while (vector.get(last).isZero()) {
      last--;
    }
    return Vectors.scale(vector, vector.get(last).inverse());
  }

  private static void restrict(List<List<Algebraic>> basis, List<Algebraic> row) {
    for (int first = 0; first < basis.size(); first++) {
      Algebraic value = Vectors.dot(basis.get(first), row);
      if (!value.isZero()) {
        List<Algebraic> pivot = basis.remove(first);
        for (int i = first; i < basis.size(); i++) {
          Algebraic other = Vectors.dot(basis.get(i), row);
          List<Algebraic> combined = Vectors.scale(basis.get(i), value);
          for (int k = 0; k < combined.size(); k++) {
            combined.set(k, combined.get(k).subtract(pivot.get(k).multiply(other)));
          }
          basis.set(i, Vectors.primitive(combined));
        }
        return;
      }
    }
  }
}
