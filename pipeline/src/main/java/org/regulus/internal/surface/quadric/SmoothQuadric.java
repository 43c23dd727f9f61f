package org.regulus.internal.surface.quadric;

import java.util.List;
import java.util.Optional;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Vectors;
import org.regulus.internal.algebra.lattice.Bilinear;
import org.regulus.internal.algebra.lattice.Factoring;
import org.regulus.internal.algebra.lattice.IntegerForm;
import org.regulus.internal.algebra.lattice.IntegerMatrices;
import org.regulus.internal.algebra.lattice.Isotropy;
import org.regulus.internal.algebra.lattice.Matrices;
import org.regulus.internal.curve.conic.Conic;
import org.regulus.internal.curve.conic.Roots;

/** The two families of a smooth quadric need a point of it and the root of its determinant. */
final class SmoothQuadric {
  private SmoothQuadric() {}

  static Quadric classify(List<List<Algebraic>> gram, NumberField field, Draws draws) {
    IntegerForm form = IntegerForm.of(IntegerMatrices.cleared(gram));
    Isotropy isotropy =
        Isotropy.ofQuaternary(form, new Factoring(Factoring.STEPS, draws.deadline()), draws);
    List<Algebraic> point =
        isotropy
            .zero()
            .map(IntegerMatrices::numbers)
            .orElseGet(() -> onSection(gram, field, draws));
    Algebraic root = Roots.sqrt(Vectors.field(point), Matrices.determinant(gram));
    Bilinear segre =
        Segre.through(gram, point, root).shortened(Vectors.field(point).join(root.field()));
    return new Quadric(
        Quadric.Shape.SMOOTH,
        form.determinant().signum() > 0 && !form.isDefinite(),
        !isotropy.certain(),
        Segre.lines(segre),
        Optional.of(Segre.lines(segre.transpose())));
  }

  private static List<Algebraic> onSection(
      List<List<Algebraic>> gram, NumberField field, Draws draws) {
    // Without a rational point no section is singular.
    List<Algebraic> point = new java.util.ArrayList<>();
    Conic.parametrize(Matrices.corner(gram, 3), List.of(), field, draws)
        .point()
        .forEach(entry -> point.add(entry.get(0)));
    point.add(Rational.ZERO);
    return point;
  }
}
