package org.regulus.internal.surface;

import java.util.Optional;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.Unlucky;

/**
 * A proper parametrization by lines that has passed its {@link Proof}. The methods that make one
 * throw {@link Unlucky} when a proposal fails it.
 *
 * @param pencil where it was proved against a map: s in the map's variables
 */
public record Ruling(ReducedForm form, Optional<Pencil> pencil) {
  private static final String FAILED = "a parametrization that failed its check";

  /** The form of a plane. */
  public static Ruling ofPlane(Polynomial equation, Draws draws) {
    return proved(Plane.form(equation), equation, draws);
  }

  /** The simplest form of lines proposed for an absolutely irreducible equation. */
  public static Ruling of(PluckerCurve lines, Polynomial equation, Draws draws) {
    return proved(SimplestForm.of(lines, draws).form(), equation, draws);
  }

  /** The simplest form of lines proposed for a map whose image is a surface and not a plane. */
  public static Ruling of(Pencil.Lifted lifted, RationalMap map, Draws draws) {
    SimplestForm simplest = SimplestForm.of(lifted.lines(), draws);
    Pencil pencil = lifted.pencil().after(simplest.change());
    Unlucky.unless(Proof.parametrizes(simplest.form(), map, pencil, draws), FAILED);
    return new Ruling(simplest.form(), Optional.of(pencil));
  }

  private static Ruling proved(ReducedForm form, Polynomial equation, Draws draws) {
    Unlucky.unless(Proof.parametrizes(form, equation, draws), FAILED);
    return new Ruling(form, Optional.empty());
  }

  public PluckerCurve lines() {
    return form.lines();
  }
}
