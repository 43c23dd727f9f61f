package org.regulus.internal.published;

import java.util.Optional;
import java.util.function.Function;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.Reduction;
import org.regulus.internal.curve.Images;
import org.regulus.internal.curve.LiftedCurve;
import org.regulus.internal.surface.Pencil;
import org.regulus.internal.surface.PluckerCurve;
import org.regulus.internal.surface.RationalMap;

/** Runs an algorithm at as many primes as its lines need, and lifts them. */
final class Lifts {
  private Lifts() {}

  /** For a surface with an equation: over {@code field}, or with the square roots that it needs. */
  static Finding ofLines(
      Polynomial equation,
      NumberField field,
      Function<Reduction, Families> algorithm,
      Draws draws) {
    Optional<QuadricFamily> family = QuadricFamily.of(equation, field);
    NumberField over = family.map(QuadricFamily::field).orElse(field);
    Function<Reduction, Families> chosen =
        algorithm.andThen(all -> family.map(one -> one.choose(all)).orElse(all));
    Reduction at = Reduction.draw(over, draws);
    Families first = chosen.apply(at);
    if (first.lines().isEmpty()) {
      return new Finding.NoRationalLines(first.genus());
    }
    LiftedCurve curve =
        LiftedCurve.of(
            new Images<>(over, draws, at, first.only(), chosen.andThen(Families::only)), draws);
    return new Finding.Lines(
        PluckerCurve.of(curve.forms()),
        Optional.empty(),
        family.map(QuadricFamily::isReal).orElse(curve.realPoints()),
        curve.doubtful());
  }

  /** For a map whose surface has at most one line through a general point: over the map's field. */
  static Finding ofPencil(RationalMap map, Function<Reduction, Families> algorithm, Draws draws) {
    Reduction at = Reduction.draw(map.field(), draws);
    Families first = algorithm.apply(at);
    if (first.lines().isEmpty()) {
      return new Finding.NoRationalLines(first.genus());
    }
    Function<Families, Pencil.Image> pencil = found -> Fibres.pencil(map, found.only(), draws);
    Pencil.Lifted lifted =
        Pencil.lift(
            new Images<>(map.field(), draws, at, pencil.apply(first), algorithm.andThen(pencil)));
    return new Finding.Lines(lifted.lines(), Optional.of(lifted.pencil()), true, false);
  }
}
