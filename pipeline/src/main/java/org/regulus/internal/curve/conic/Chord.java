package org.regulus.internal.curve.conic;

import java.util.List;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.lattice.Matrices;

/** The line through two points, which meets a conic or a quadric in two more. */
public record Chord(List<List<Algebraic>> gram, List<Algebraic> a, List<Algebraic> b) {
  /** The number whose square root separates the two meeting points. */
  public Algebraic discriminant() {
    return Matrices.determinant(Matrices.restrict(gram, List.of(a, b))).negate();
  }

  /** The meeting point that belongs to one square root of the discriminant. */
  public List<Algebraic> end(Algebraic root) {
    Algebraic first = Matrices.pair(gram, a, a);
    Algebraic mixed = Matrices.pair(gram, a, b);
    if (first.isZero()) {
      return root.equals(mixed)
          ? Matrices.combine(Matrices.pair(gram, b, b).negate(), a, mixed.add(mixed), b)
          : a;
    }
    return Matrices.combine(root.subtract(mixed), a, first, b);
  }
}
