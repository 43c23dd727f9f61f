package org.regulus.internal.curve.conic;

import java.util.List;
import java.util.Optional;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Vectors;
import org.regulus.internal.algebra.lattice.Factoring;
import org.regulus.internal.algebra.lattice.IntegerMatrices;
import org.regulus.internal.algebra.lattice.Matrices;

/**
 * A point of a smooth conic: over a given field if one is found there, and else with one square
 * root, which is real if the conic has a real equation and real points.
 *
 * @param doubtful whether a root was adjoined without proof that it was needed
 */
public record ConicPoint(List<Algebraic> point, boolean doubtful) {
  /** Searches the levels of the tower from below, so that the point uses as few as it can. */
  public static ConicPoint of(List<List<Algebraic>> gram, NumberField field, Draws draws) {
    List<List<Algebraic>> form = SumOfSquares.normalized(gram);
    NumberField own = Vectors.field(Matrices.entries(form));
    if (own.isRationals()) {
      return of(new RationalConic(IntegerMatrices.cleared(form), draws), field, draws);
    }
    Optional<List<Algebraic>> point = Chord.plainPoint(form, own);
    if (point.isPresent()) {
      return new ConicPoint(point.get(), false);
    }
    List<List<Algebraic>> basis = Matrices.identity(3);
    boolean obstructed = false;
    if (own.degree() <= FieldConic.MAX_DEGREE) {
      FieldConic conic = new FieldConic(form, List.of(), own, Factoring.STEPS, draws);
      basis = conic.basis();
      point = conic.point(draws);
      obstructed = conic.isObstructed();
    }
    return point.isPresent()
        ? new ConicPoint(point.get(), false)
        : above(Chord.simplest(form, basis), basis, obstructed, field, draws);
  }

  static ConicPoint of(RationalConic conic, NumberField field, Draws draws) {
    Optional<List<Algebraic>> point =
        conic
            .zero()
            .map(zero -> IntegerMatrices.numbers(conic.form().original(zero)))
            .or(() -> conic.chordWithin(field).map(chord -> chord.end(field)));
    if (point.isPresent()) {
      return new ConicPoint(point.get(), false);
    }
    List<List<Algebraic>> basis = IntegerMatrices.numbers(conic.form().basis());
    return above(conic.smallestChord(), basis, conic.isObstructed(), field, draws);
  }

  /** Goes on above the conic's own level, and ends on the chord if that fails too. */
  private static ConicPoint above(
      Chord chord,
      List<List<Algebraic>> basis,
      boolean obstructedBelow,
      NumberField field,
      Draws draws) {
    NumberField own = Vectors.field(Matrices.entries(chord.gram()));
    if (own.level() == field.level() && obstructedBelow
        || SumOfSquares.isDefinite(chord.gram(), field)) {
      return new ConicPoint(chord.end(field), false);
    }
    List<List<Algebraic>> small = SumOfSquares.normalized(Matrices.restrict(chord.gram(), basis));
    boolean obstructed = obstructedBelow;
    for (NumberField level : field.levels().subList(own.level(), field.level())) {
      // An extension of odd degree brings no first point (Springer).
      if (level.minimalPolynomial().degree() % 2 == 0) {
        Optional<List<Algebraic>> point = Chord.plainPoint(small, level);
        obstructed = false;
        if (point.isEmpty() && level.degree() <= FieldConic.MAX_DEGREE) {
          FieldConic conic = new FieldConic(small, List.of(), level, Factoring.STEPS, draws);
          point = conic.point(draws);
          obstructed = conic.isObstructed();
        }
        if (point.isPresent()) {
          return new ConicPoint(Matrices.apply(Matrices.transpose(basis), point.get()), false);
        }
      }
    }
    ConicPoint end = new ConicPoint(chord.end(field), false);
    return new ConicPoint(end.point(), !obstructed && !end.liesIn(field));
  }

  /** Whether no root was adjoined to the field that was given. */
  public boolean liesIn(NumberField field) {
    return Vectors.field(point).level() <= field.level();
  }
}
