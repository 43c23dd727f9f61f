package org.regulus.internal.curve.conic;

import static org.regulus.internal.algebra.lattice.Matrices.combine;
import static org.regulus.internal.algebra.lattice.Matrices.cross;

import java.util.List;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Univariate;
import org.regulus.internal.algebra.Vectors;
import org.regulus.internal.algebra.lattice.Bilinear;
import org.regulus.internal.algebra.lattice.Lattices;
import org.regulus.internal.algebra.lattice.Matrices;

/** A frame is three vectors e0, e1, e2 over any field: the moving point e0 + e1 s + e2 s^2. */
final class Frames {
  private static final Algebraic MINUS_ONE = Rational.ONE.negate();

  private Frames() {}

  /** A short frame of the conic through a point. Nothing is factored. */
  static List<List<Algebraic>> through(List<List<Algebraic>> gram, List<Algebraic> point) {
    NumberField field = Vectors.field(point).join(Vectors.field(Matrices.entries(gram)));
    List<Algebraic> zero = Vectors.scale(point, Lattices.shortMultiple(point, field));
    List<Algebraic> tangent = Matrices.apply(gram, zero);
    int i = tangent.get(0).isZero() ? (tangent.get(1).isZero() ? 2 : 1) : 0;
    Algebraic two = Rational.of(2);
    List<Algebraic> unit = Matrices.identity(3).get(i);
    return shortened(
        combine(tangent.get(i).multiply(two), unit, gram.get(i).get(i).negate(), zero),
        Vectors.scale(cross(tangent, gram.get(i)), two),
        Vectors.scale(zero, Matrices.determinant(gram)),
        field);
  }

  /** The point is the meet of two lines that are linear in s. Short lines make it short. */
  private static List<List<Algebraic>> shortened(
      List<Algebraic> e0, List<Algebraic> e1, List<Algebraic> e2, NumberField field) {
    Bilinear lines =
        new Bilinear(cross(e2, e0), cross(e2, e1), cross(e0, e1), cross(e0, e2)).shortened(field);
    List<Algebraic> middle =
        combine(
            Rational.ONE,
            cross(lines.one(), lines.st()),
            Rational.ONE,
            cross(lines.s(), lines.t()));
    List<Algebraic> entries =
        Matrices.entries(
            List.of(cross(lines.one(), lines.t()), middle, cross(lines.s(), lines.st())));
    return Matrices.rows(Vectors.scale(entries, Lattices.shortMultiple(entries, field)), 3);
  }

  /** The three polynomials, with the last of low degree and with signs as people write them. */
  static List<Univariate> polynomials(List<List<Algebraic>> frame) {
    boolean reverse = frame.get(0).get(2).isZero() && !frame.get(2).get(2).isZero();
    List<Algebraic> e0 = frame.get(reverse ? 2 : 0);
    List<Algebraic> e1 = frame.get(1);
    List<Algebraic> e2 = frame.get(reverse ? 0 : 2);
    Algebraic outer = sign(List.of(e2.get(2), e0.get(2)));
    List<List<Algebraic>> rows =
        List.of(Vectors.scale(e0, outer), Vectors.scale(e1, sign(e1)), Vectors.scale(e2, outer));
    return Matrices.transpose(rows).stream().map(Univariate::of).toList();
  }

  private static Algebraic sign(List<Algebraic> vector) {
    for (Algebraic entry : vector) {
      if (!entry.isZero()) {
        return entry.leadingSign() < 0 ? MINUS_ONE : Rational.ONE;
      }
    }
    return Rational.ONE;
  }
}
