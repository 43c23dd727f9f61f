package org.regulus.internal.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.RationalFunction;
import org.regulus.internal.algebra.Unlucky;
import org.regulus.internal.algebra.factor.Factor;
import org.regulus.internal.algebra.factor.Factorization;
import org.regulus.internal.algebra.field.Embedding;
import org.regulus.internal.forms.Equations;
import org.regulus.internal.surface.Apex;
import org.regulus.internal.surface.Covering;
import org.regulus.internal.surface.LineTest.Finding;
import org.regulus.internal.surface.Probe;
import org.regulus.internal.surface.RationalMap;
import org.regulus.internal.surface.RealLocus;
import org.regulus.schema.Kind;
import org.regulus.schema.Verdict;

/** The first stage: splits a row into pieces, and runs the plane, cylinder, cone and line tests. */
final class Screening {
  private Screening() {}

  /** The pieces are components of the result exactly if they carry their factor. */
  static List<Piece> of(Input input, Draws draws) {
    NumberField field = input.reading().circuit().field();
    List<RationalFunction> functions = input.expand();
    return switch (input.form()) {
      case EQUATION -> ofEquation(functions.get(0).numerator().normalized(), field, draws);
      case MAP ->
          List.of(ofMap(RationalMap.of(functions), field, !input.reading().disguised(), draws));
      case PLUCKER, MU_BASIS, MINIMAL ->
          List.of(ofMap(LineInput.map(input.form(), functions), field, false, draws));
    };
  }

  private static List<Piece> ofEquation(Polynomial equation, NumberField field, Draws draws) {
    if (equation.degree() < 1) {
      throw new NoSurface(
          equation.isZero()
              ? "the equation holds everywhere, so it describes no surface"
              : "the equation holds nowhere: its variables cancel or are missing");
    }
    Subject whole = Subject.of(field, equation, Optional.empty());
    if (equation.degree() == 1 || (equation.degree() == 2 && Apex.of(equation).size() < 2)) {
      return List.of(ofIrreducible(whole, draws));
    }
    if (equation.degree() > 2) {
      Optional<Piece> irreducible =
          Unlucky.retry(() -> Probe.ifIrreducible(equation, draws).map(p -> probed(whole, p)));
      if (irreducible.isPresent()) {
        return List.of(irreducible.get());
      }
    }
    return ofFactors(Factorization.of(equation, field, draws), field, draws);
  }

  private static List<Piece> ofFactors(List<Factor> factors, NumberField field, Draws draws) {
    Factor first = factors.get(0);
    if (factors.size() == 1 && first.conjugates() == 1) {
      Piece piece = ofIrreducible(Subject.of(field, first.polynomial(), Optional.empty()), draws);
      int power = first.multiplicity();
      return List.of(
          power == 1
              ? piece
              : piece
                  .knowing(known -> known.setMultiplicity(power))
                  .warned(
                      "the equation is one factor to the power " + power + ", which counts once"));
    }
    List<Piece> pieces = new ArrayList<>();
    for (Factor factor : factors) {
      Subject subject =
          Subject.of(
              field,
              RealLocus.representative(factor, field, draws).normalized(),
              Optional.of(factor.polynomial()));
      pieces.add(
          ofIrreducible(subject, draws)
              .knowing(
                  known -> {
                    known.setMultiplicity(factor.multiplicity());
                    known.setConjugates(factor.conjugates());
                  }));
    }
    return pieces;
  }

  private static Piece ofIrreducible(Subject subject, Draws draws) {
    Polynomial equation = subject.equation().orElseThrow();
    return equation.degree() <= 2
        ? Piece.of(subject).knowing(known -> known.setDegree(equation.degree()))
        : Unlucky.retry(() -> probed(subject, Probe.of(equation, draws)));
  }

  private static Piece probed(Subject subject, Probe probe) {
    Polynomial equation = subject.equation().orElseThrow();
    Piece piece = Piece.of(subject).knowing(known -> known.setDegree(equation.degree()));
    return switch (probe.finding()) {
      case NO_LINE -> notRuled(piece, probe);
      case SKEW -> piece.knowing(known -> known.setKind(Kind.SKEW));
      case DEVELOPABLE ->
          piece.knowing(
              known ->
                  known.setKind(Apex.kindOfDevelopable(Apex.of(equation).stream().findFirst())));
      case FLAT, TWO_LINES -> throw new Unlucky("a special point of a surface");
    };
  }

  private static Piece ofMap(RationalMap map, NumberField field, boolean asGiven, Draws draws) {
    return Unlucky.retry(
        () -> {
          Probe probe =
              Probe.of(map, draws)
                  .orElseThrow(
                      () ->
                          new NoSurface(
                              map.degrees().total() == 0
                                  ? "the row describes a point, not a surface; use two variables"
                                  : "the row describes a curve, not a surface: its coordinates"
                                      + " depend on one quantity alone"));
          Covering covering = Covering.of(map, draws);
          boolean manyLines =
              probe.finding() == Finding.FLAT || probe.finding() == Finding.TWO_LINES;
          Unlucky.unless(!manyLines || covering.degree() <= 2, "a special point of a surface");
          Optional<Polynomial> equation = Optional.empty();
          if (manyLines) {
            equation = Optional.of(Equations.ofMap(map, covering.degree(), draws));
          } else if (probe.finding() != Finding.NO_LINE && !map.isReal()) {
            equation = realEquation(map, covering.degree(), draws);
          }
          Piece piece =
              Piece.of(new Subject(field, equation, Optional.empty(), Optional.of(map), asGiven))
                  .knowing(
                      known -> {
                        known.setDegree(covering.degree());
                        known.setIndex(asGiven ? covering.index() : null);
                      });
          return probe.finding() == Finding.NO_LINE ? notRuled(piece, probe) : piece;
        });
  }

  /** A map with imaginary coefficients can describe a real surface, which deserves real lines. */
  private static Optional<Polynomial> realEquation(RationalMap map, int degree, Draws draws) {

    return Optional.of(Equations.ofMap(map, degree, draws))
        .filter(equation -> Embedding.isRealUpToScale(equation.coefficients()));
  }

  private static Piece notRuled(Piece piece, Probe probe) {
    return piece.knowing(
        known -> {
          known.setVerdict(Verdict.NOT_RULED);
          known.setWitness(Answer.witness(probe, piece.subject().ownField()));
        });
  }
}
