package org.regulus.internal.curve.conic;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Unlucky;
import org.regulus.internal.algebra.Vectors;
import org.regulus.internal.algebra.lattice.IntegerMatrices;
import org.regulus.internal.algebra.lattice.Lattices;
import org.regulus.internal.algebra.lattice.Matrices;

/** Parametrizes a smooth conic over a given field if it can, and else with one square root. */
public final class Conic {
  private Conic() {}

  /**
   * A parametrization v = e0 + e1 s + e2 s^2 of v^T G v = 0.
   *
   * @param gram the nondegenerate symmetric matrix G over the field, up to scale
   * @param more vectors that generate, with the unit vectors, the lattice that e0, e1 / 2, e2
   *     should come near to generating; if there are none, v has short coefficients
   */
  public static ConicParametrization parametrize(
      List<List<Algebraic>> gram, List<List<Algebraic>> more, NumberField field, Draws draws) {
    List<List<Algebraic>> form = SumOfSquares.normalized(gram);
    List<List<Algebraic>> lattice = lattice(form, more, draws);
    List<List<Algebraic>> values = Matrices.restrict(form, lattice);
    if (!Vectors.field(Matrices.entries(values)).isRationals()
        || !Vectors.field(Matrices.entries(lattice)).isRationals()) {
      return through(ConicPoint.of(values, field, draws), form, lattice);
    }
    RationalConic conic = new RationalConic(IntegerMatrices.cleared(values), draws);
    Optional<BigInteger[]> zero = conic.zero();
    if (zero.isEmpty() || !conic.isUnimodular()) {
      return through(ConicPoint.of(conic, field, draws), form, lattice);
    }
    IntegerFrame frame = IntegerFrame.ofUnimodular(conic.form(), zero.get());
    frame =
        more.isEmpty()
            ? frame.shortest()
            : frame.nearestAtTwo(true).times(IntegerMatrices.cleared(lattice)).sheared();
    return new ConicParametrization(
        Frames.polynomials(IntegerMatrices.numbers(frame.rows())), true, false);
  }

  /** The same for a conic with a known point over the field, which the result then stays in. */
  public static ConicParametrization parametrize(
      List<List<Algebraic>> gram,
      List<List<Algebraic>> more,
      List<Algebraic> point,
      NumberField field,
      Draws draws) {
    Unlucky.unless(
        Vectors.field(point).level() <= field.level() && Matrices.pair(gram, point, point).isZero(),
        "a point that is not on its conic");
    List<List<Algebraic>> form = SumOfSquares.normalized(gram);
    List<List<Algebraic>> lattice = lattice(form, more, draws);
    List<Algebraic> moved = Matrices.apply(Matrices.transpose(Matrices.adjugate(lattice)), point);
    return through(new ConicPoint(moved, false), form, lattice);
  }

  /** Three vectors that generate the lattice, or over a number field a large part of it. */
  private static List<List<Algebraic>> lattice(
      List<List<Algebraic>> form, List<List<Algebraic>> more, Draws draws) {
    NumberField own =
        Vectors.field(Matrices.entries(form)).join(Vectors.field(Matrices.entries(more)));
    if (more.isEmpty() || own.degree() > FieldConic.MAX_DEGREE) {
      return Matrices.identity(3);
    }
    return Matrices.primitive(
        own.isRationals()
            ? Lattices.span(more)
            : new FieldConic(form, more, own, 0, draws).basis());
  }

  /** Projects from a point that is given in the lattice's coordinates. */
  private static ConicParametrization through(
      ConicPoint start, List<List<Algebraic>> form, List<List<Algebraic>> lattice) {
    List<List<Algebraic>> frame =
        Frames.through(SumOfSquares.normalized(Matrices.restrict(form, lattice)), start.point());
    return new ConicParametrization(
        Frames.polynomials(Matrices.primitive(Matrices.multiply(frame, lattice))),
        SumOfSquares.isSplitOverReals(form),
        start.doubtful());
  }
}
