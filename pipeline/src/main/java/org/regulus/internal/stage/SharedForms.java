package org.regulus.internal.stage;

import org.jspecify.annotations.Nullable;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.forms.Equations;
import org.regulus.internal.forms.MinimalBasis;

/** The forms of one piece that several representations need, each computed at most once. */
final class SharedForms {
  private final Reparametrization found;
  private @Nullable MinimalBasis points;
  private @Nullable MinimalBasis planes;
  private @Nullable Polynomial equation;

  SharedForms(Reparametrization found) {
    this.found = found;
  }

  /** For a rational ruled piece. */
  MinimalBasis points(Draws draws) {
    if (points == null) {
      points = MinimalBasis.ofPoints(found.ruling().orElseThrow().lines(), draws);
    }
    return points;
  }

  /** For a rational ruled piece. */
  MinimalBasis planes(Draws draws) {
    if (planes == null) {
      planes = MinimalBasis.ofPlanes(found.ruling().orElseThrow().lines(), draws);
    }
    return planes;
  }

  Polynomial equation(Draws draws) {
    if (equation == null) {
      equation = found.piece().subject().equation().orElseGet(() -> implicitize(draws));
    }
    return equation;
  }

  private Polynomial implicitize(Draws draws) {
    Piece piece = found.piece();
    return found.ruling().isPresent()
        ? Equations.ofRuled(found.ruling().get().form(), planes(draws), draws)
        : Equations.ofMap(piece.subject().map().orElseThrow(), piece.known().getDegree(), draws);
  }
}
