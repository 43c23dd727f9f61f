package org.regulus.internal.curve.conic;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Vectors;
import org.regulus.internal.algebra.lattice.Hermite;
import org.regulus.internal.algebra.lattice.IntegerForm;
import org.regulus.internal.algebra.lattice.IntegerMatrices;
import org.regulus.internal.algebra.lattice.Matrices;

/** Parametrizes a smooth conic over its own field if it can, and else with one square root. */
public final class Conic {
  private Conic() {}

  /**
   * A parametrization v = e0 + e1 s + e2 s^2 of v^T G v = 0.
   *
   * @param gram the nondegenerate symmetric matrix G, up to scale; so far it must be rational
   * @param more vectors that generate, with the unit vectors, the lattice that e0, e1 / 2, e2
   *     should come near to generating; if there are none, v has short coefficients
   */
  public static ConicParametrization parametrize(
      List<List<Algebraic>> gram, List<List<Algebraic>> more, NumberField field, Draws draws) {
    BigInteger[][] lattice =
        more.isEmpty()
            ? IntegerMatrices.scalar(3, BigInteger.ONE)
            : Hermite.basis(
                IntegerMatrices.cleared(more), Vectors.denominator(Matrices.entries(more)));
    BigInteger[][] values = IntegerForm.of(IntegerMatrices.cleared(gram)).on(lattice).gram();
    RationalConic conic = new RationalConic(values, draws);
    Optional<BigInteger[]> zero = conic.zero();
    if (zero.isPresent() && conic.isUnimodular()) {
      IntegerFrame frame = IntegerFrame.ofUnimodular(conic.form(), zero.get());
      frame = more.isEmpty() ? frame.shortest() : frame.nearestAtTwo(true).times(lattice).sheared();
      return new ConicParametrization(
          Frames.polynomials(IntegerMatrices.numbers(frame.rows())), true, false);
    }
    List<List<Algebraic>> form = IntegerMatrices.numbers(values);
    List<Algebraic> point;
    if (zero.isPresent()) {
      point = IntegerMatrices.numbers(conic.form().original(zero.get()));
    } else {
      List<List<Algebraic>> ends = IntegerMatrices.numbers(conic.smallestChord());
      Chord chord = new Chord(form, ends.get(0), ends.get(1));
      point = chord.end(Roots.sqrt(field, chord.discriminant()));
    }
    List<List<Algebraic>> frame = Frames.through(form, point, Vectors.field(point));
    return new ConicParametrization(
        Frames.polynomials(
            Matrices.primitive(Matrices.multiply(frame, IntegerMatrices.numbers(lattice)))),
        conic.isReal(),
        !Vectors.field(point).isRationals() && !conic.isObstructed());
  }

  /** The same for a conic with a known point over the field, which the result then stays in. */
  public static ConicParametrization parametrize(
      List<List<Algebraic>> gram,
      List<List<Algebraic>> more,
      List<Algebraic> point,
      NumberField field,
      Draws draws) {
    draws.deadline().check();
    return new ConicParametrization(
        Frames.polynomials(Frames.through(gram, point, field)), field.isReal(), false);
  }
}
