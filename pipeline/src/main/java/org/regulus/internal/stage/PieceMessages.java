package org.regulus.internal.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.Reduction;
import org.regulus.internal.algebra.Zp;
import org.regulus.internal.algebra.ZpBivariate;
import org.regulus.internal.curve.CurveImage;
import org.regulus.internal.curve.Luroth;
import org.regulus.internal.surface.Pencil;
import org.regulus.internal.surface.PlaneSection;
import org.regulus.internal.surface.PluckerCurve;
import org.regulus.internal.surface.RationalMap;
import org.regulus.internal.surface.Shears;
import org.regulus.schema.PieceState;
import org.regulus.schema.PlaneCut;
import org.regulus.schema.Polynomials;
import org.regulus.schema.Prime;
import org.regulus.schema.ProposedLines;
import org.regulus.schema.TracedLines;

/** A {@link Piece} to and from its message. */
final class PieceMessages {
  private final PolynomialMessages towers = new PolynomialMessages();

  private PieceMessages() {}

  static PieceState write(Piece piece) {
    Subject subject = piece.subject();
    return new PieceState(
        piece.known(),
        PolynomialMessages.write(subject.field()),
        subject.equation().map(f -> PolynomialMessages.write(List.of(f))).orElse(null),
        subject.factor().map(f -> PolynomialMessages.write(List.of(f))).orElse(null),
        subject.map().map(map -> PolynomialMessages.write(map.coordinates())).orElse(null),
        subject.asGiven(),
        write(piece.progress()));
  }

  /** The message of a piece whose subject is still that of {@code before}. */
  static PieceState write(Piece piece, PieceState before) {
    return new PieceState(
        piece.known(),
        before.getField(),
        before.getEquation(),
        before.getFactor(),
        before.getParametrization(),
        before.getAsGiven(),
        write(piece.progress()));
  }

  static Piece read(PieceState state) {
    PieceMessages reader = new PieceMessages();
    Subject subject =
        new Subject(
            reader.towers.field(state.getField()),
            reader.read(state.getEquation()).map(list -> list.get(0)),
            reader.read(state.getFactor()).map(list -> list.get(0)),
            reader.read(state.getParametrization()).map(RationalMap::new),
            state.getAsGiven());
    return new Piece(subject, state.getKnown(), reader.progress(state.getProgress()));
  }

  private Optional<List<Polynomial>> read(@Nullable Polynomials message) {
    return Optional.ofNullable(message).map(towers::read);
  }

  private Progress progress(@Nullable Object message) {
    if (message instanceof PlaneCut cut) {
      Reduction reduction = reduction(cut.getPrime());
      Zp zp = reduction.zp();
      return new Progress.Cut(
          new PlaneSection(
              reduction,
              new Shears(zp, PolynomialMessages.words(cut.getShears())),
              cut.getLayers().stream().map(layer -> new ZpBivariate(zp, rows(layer))).toList()));
    }
    if (message instanceof TracedLines traced) {
      CurveImage curve = new CurveImage(reduction(traced.getPrime()), rows(traced.getMinors()));
      return new Progress.Traced(new Luroth(curve, traced.getTurns()));
    }
    if (message instanceof ProposedLines proposed) {
      return new Progress.Proposed(
          lines(towers.read(proposed.getMinors())),
          read(proposed.getPencil()).map(pair -> new Pencil(pair.get(0), pair.get(1))),
          read(proposed.getOtherMinors()).map(PieceMessages::lines));
    }
    return new Progress.None();
  }

  private static @Nullable Object write(Progress progress) {
    if (progress instanceof Progress.Cut cut) {
      PlaneSection section = cut.section();
      return new PlaneCut(
          prime(section.reduction()),
          list(section.coordinates().amounts()),
          section.layers().stream().map(layer -> lists(layer.rows())).toList());
    }
    if (progress instanceof Progress.Traced traced) {
      CurveImage curve = traced.lines().curve();
      return new TracedLines(
          prime(curve.reduction()), lists(curve.forms()), traced.lines().turns());
    }
    if (progress instanceof Progress.Proposed proposed) {
      return new ProposedLines(
          minors(proposed.lines()),
          proposed
              .pencil()
              .map(p -> PolynomialMessages.write(List.of(p.top(), p.bottom())))
              .orElse(null),
          proposed.otherLines().map(PieceMessages::minors).orElse(null));
    }
    return null;
  }

  private static Polynomials minors(PluckerCurve lines) {
    return PolynomialMessages.write(
        lines.minors().stream().map(minor -> Polynomial.of(minor, 0)).toList());
  }

  private static PluckerCurve lines(List<Polynomial> minors) {
    return new PluckerCurve(minors.stream().map(Polynomial::univariate).toList());
  }

  private static Prime prime(Reduction reduction) {
    return new Prime(reduction.zp().p, list(reduction.roots()));
  }

  private static Reduction reduction(Prime prime) {
    return new Reduction(new Zp(prime.getPrime()), PolynomialMessages.words(prime.getRoots()));
  }

  private static List<Long> list(long[] words) {
    List<Long> list = new ArrayList<>(words.length);
    for (long word : words) {
      list.add(word);
    }
    return list;
  }

  private static List<List<Long>> lists(long[][] rows) {
    List<List<Long>> lists = new ArrayList<>(rows.length);
    for (long[] row : rows) {
      lists.add(list(row));
    }
    return lists;
  }

  private static long[][] rows(List<List<Long>> lists) {
    return lists.stream().map(PolynomialMessages::words).toArray(long[][]::new);
  }
}
