package org.regulus.internal.stage;

import java.util.Optional;
import java.util.function.Function;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.Unlucky;
import org.regulus.internal.curve.Forms;
import org.regulus.internal.curve.LiftedCurve;
import org.regulus.internal.surface.Pencil;
import org.regulus.internal.surface.PlaneSection;
import org.regulus.internal.surface.PluckerCurve;
import org.regulus.internal.surface.RationalMap;
import org.regulus.internal.surface.RealLocus;
import org.regulus.internal.surface.Rulings;
import org.regulus.internal.surface.quadric.Quadric;
import org.regulus.schema.Verdict;

/** The third stage: the genus of the section and, at genus 0, the line through each point. */
final class Characterization {
  private static final String DOUBTFUL =
      "a square root was adjoined without proof that it is needed; the input's field might suffice";

  private Characterization() {}

  /** If the section that it is given proves special, it draws others. */
  static Piece of(Piece piece, Draws draws) {
    try {
      return ofSection(piece, draws);
    } catch (Unlucky special) {
      return afresh(piece, draws);
    }
  }

  static Piece afresh(Piece piece, Draws draws) {
    return Unlucky.retry(() -> ofSection(Sectioning.of(piece, draws), draws));
  }

  private static Piece ofSection(Piece piece, Draws draws) {
    Subject subject = piece.subject();
    if (piece.progress() instanceof Progress.Traced traced) {
      RationalMap map = subject.map().orElseThrow();
      Pencil.Lifted lifted = Pencil.lift(map, traced.lines(), draws);
      // The screen stage has given every other map onto a real surface its equation.
      return piece
          .with(
              new Progress.Proposed(lifted.lines(), Optional.of(lifted.pencil()), Optional.empty()))
          .knowing(known -> known.setReal(map.isReal()));
    }
    Polynomial equation = subject.equation().orElseThrow();
    if (piece.progress() instanceof Progress.Cut cut) {
      return overSmallestField(
          subject, field -> ofCut(piece, equation, cut.section(), field, draws));
    }
    return equation.degree() == 2
        ? overSmallestField(
            subject, field -> ofQuadric(piece, Quadric.classify(equation, field, draws)))
        : piece;
  }

  /**
   * The coefficients may lie in less than the row's field, where conics are easier and the answer
   * is simpler. The rest of that field is called on only to save a square root.
   */
  static Piece overSmallestField(Subject subject, Function<NumberField, Piece> solve) {
    NumberField own = subject.ownField();
    NumberField least = subject.equation().orElseThrow().field();
    if (least.level() < own.level()) {
      Piece simplest = solve.apply(least);
      if (staysIn(simplest, least)) {
        return simplest;
      }
    }
    Piece first = solve.apply(own);
    if (own.level() >= subject.field().level() || staysIn(first, own)) {
      return first;
    }
    Piece second = solve.apply(subject.field());
    return staysIn(second, subject.field()) ? second : first;
  }

  private static boolean staysIn(Piece piece, NumberField field) {
    return !(piece.progress() instanceof Progress.Proposed proposed)
        || proposed.lines().field().level() <= field.level();
  }

  private static Piece ofCut(
      Piece piece, Polynomial equation, PlaneSection section, NumberField field, Draws draws) {
    Rulings rulings = Rulings.of(equation, field, section, draws);
    if (rulings instanceof Rulings.Irrational irrational) {
      return irrational(piece, irrational.genus(), draws);
    }
    LiftedCurve curve = ((Rulings.Rational) rulings).lines();
    boolean real = field.isReal() ? curve.realPoints() : RealLocus.isSwept(equation, draws);
    if (real && !Forms.isReal(curve.forms())) {
      // Real lines get a real description, even where imaginary numbers could spare a root.
      curve = Rulings.real(equation, field, draws);
    }
    return proposed(
        piece,
        new Progress.Proposed(PluckerCurve.of(curve.forms()), Optional.empty(), Optional.empty()),
        real,
        curve.doubtful());
  }

  static Piece irrational(Piece piece, int genus, Draws draws) {
    boolean real = RealLocus.isSwept(piece.subject().equation().orElseThrow(), draws);
    return piece
        .with(new Progress.None())
        .knowing(
            known -> {
              known.setVerdict(Verdict.IRRATIONAL_RULED);
              known.setGenus(genus);
              known.setReal(real);
            });
  }

  private static Piece ofQuadric(Piece piece, Quadric quadric) {
    Function<Quadric.Lines, PluckerCurve> join =
        lines ->
            new PluckerCurve(Forms.primitive(PluckerCurve.minors(lines.first(), lines.second())));
    return proposed(
        piece,
        new Progress.Proposed(
            PluckerCurve.of(join.apply(quadric.lines()).minors()),
            Optional.empty(),
            quadric.otherLines().map(join)),
        quadric.real(),
        quadric.doubtful());
  }

  static Piece proposed(Piece piece, Progress.Proposed lines, boolean real, boolean doubtful) {
    Piece next = piece.with(lines).knowing(known -> known.setReal(real));
    return doubtful ? next.warned(DOUBTFUL) : next;
  }
}
