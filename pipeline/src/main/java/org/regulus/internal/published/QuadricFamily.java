package org.regulus.internal.published;

import java.util.List;
import java.util.Optional;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.Reduction;
import org.regulus.internal.algebra.Univariate;
import org.regulus.internal.algebra.Zp;
import org.regulus.internal.algebra.field.Adjoined;
import org.regulus.internal.algebra.field.Extensions;
import org.regulus.internal.algebra.lattice.Matrices;
import org.regulus.internal.curve.CurveImage;
import org.regulus.internal.curve.Forms;
import org.regulus.internal.curve.conic.SumOfSquares;
import org.regulus.internal.surface.PluckerCurve;
import org.regulus.internal.surface.quadric.Quadric;

/**
 * One of the two families of lines on a smooth quadric, told from the other in the same way at
 * every prime. The polarity of the quadric G sends each of its lines to itself, and multiplies the
 * minors by a square root of det G: by one root in the first family, and by the other in the
 * second.
 */
record QuadricFamily(List<List<Algebraic>> gram, Adjoined root) {
  /** Empty unless the equation is that of a smooth quadric. */
  static Optional<QuadricFamily> of(Polynomial equation, NumberField field) {
    if (equation.degree() != 2 || Quadric.shape(equation) != Quadric.Shape.SMOOTH) {
      return Optional.empty();
    }
    List<List<Algebraic>> gram = SumOfSquares.normalized(Quadric.gram(equation));
    return Optional.of(new QuadricFamily(gram, Extensions.sqrt(field, Matrices.determinant(gram))));
  }

  /** The field over which the families come apart. */
  NumberField field() {
    return root.field();
  }

  boolean isReal() {
    return SumOfSquares.isSplitOverReals(gram);
  }

  /** Keeps this family alone, from those found under a reduction of its field. */
  Families choose(Families found) {
    return new Families(found.genus(), found.lines().stream().filter(this::holds).toList());
  }

  private boolean holds(CurveImage lines) {
    Reduction at = lines.reduction();
    Zp zp = at.zp();
    long[] p = lines.at(0);
    long[] dual = {p[5], zp.neg(p[4]), p[3], p[2], zp.neg(p[1]), p[0]};
    List<List<Univariate>> rows =
        gram.stream().map(row -> row.stream().map(entry -> Univariate.of(entry)).toList()).toList();
    int next = 0;
    for (int i = 0; i < 4; i++) {
      for (int j = i + 1; j < 4; j++) {
        long[] polarity =
            at.of(Forms.coefficient(PluckerCurve.minors(rows.get(i), rows.get(j)), 0));
        if (zp.dot(polarity, p) != zp.mul(at.of(root.value()), dual[next++])) {
          return false;
        }
      }
    }
    return true;
  }
}
