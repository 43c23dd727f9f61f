package org.regulus.internal.stage;

import java.util.Optional;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.Unlucky;
import org.regulus.internal.algebra.field.Embedding;
import org.regulus.internal.surface.Pencil;
import org.regulus.internal.surface.Ruling;
import org.regulus.schema.Verdict;

/**
 * The last stage: makes proposed lines short and reduced, and proves them. A proposal that fails is
 * made again from a new section.
 *
 * @param ruling present exactly for a rational ruled piece
 */
record Reparametrization(Piece piece, Optional<Ruling> ruling) {
  private static final int PROPOSALS = 3;

  static Reparametrization of(Piece given, Route route, Draws draws) {
    Piece piece = given;
    for (int proposal = 1; piece.isOpen(); proposal++) {
      try {
        return proved(piece, draws);
      } catch (Unlucky failed) {
        if (proposal == PROPOSALS) {
          throw failed;
        }
        piece = route.afresh(given, draws);
      }
    }
    return new Reparametrization(piece, Optional.empty());
  }

  private static Reparametrization proved(Piece piece, Draws draws) {
    Subject subject = piece.subject();
    if (subject.hasEquationOfDegree(1) && piece.progress() instanceof Progress.None) {
      Polynomial plane = subject.equation().orElseThrow();
      boolean real = plane.coefficients().stream().allMatch(Embedding::isReal);
      return ruled(piece.knowing(known -> known.setReal(real)), Ruling.ofPlane(plane, draws));
    }
    if (!(piece.progress() instanceof Progress.Proposed proposed)) {
      throw new Unlucky("no proposed lines");
    }
    if (subject.equation().isPresent()) {
      return ruled(piece, Ruling.of(proposed.lines(), subject.equation().get(), draws));
    }
    Pencil.Lifted lifted = new Pencil.Lifted(proposed.lines(), proposed.pencil().orElseThrow());
    return ruled(piece, Ruling.of(lifted, subject.map().orElseThrow(), draws));
  }

  private static Reparametrization ruled(Piece piece, Ruling ruling) {
    return new Reparametrization(
        piece.knowing(
            known -> {
              known.setVerdict(Verdict.RATIONAL_RULED);
              known.setKind(ruling.lines().kind());
              known.setDegree(ruling.lines().degree());
              known.setGenus(0);
            }),
        Optional.of(ruling));
  }
}
