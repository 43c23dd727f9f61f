package org.regulus.internal.stage;

import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.Unlucky;
import org.regulus.internal.surface.Pencil;
import org.regulus.internal.surface.PlaneSection;

/** The second stage: a curve, modulo a prime, that meets each line of a ruled surface once. */
final class Sectioning {
  private Sectioning() {}

  static Piece of(Piece piece, Draws draws) {
    Subject subject = piece.subject();
    if (subject.equation().isEmpty()) {
      return piece.with(
          new Progress.Traced(
              Unlucky.retry(() -> Pencil.trace(subject.map().orElseThrow(), draws))));
    }
    Polynomial equation = subject.equation().get();
    // Planes and quadrics yield to linear algebra.
    return equation.degree() <= 2
        ? piece
        : piece.with(new Progress.Cut(PlaneSection.draw(equation, draws)));
  }
}
