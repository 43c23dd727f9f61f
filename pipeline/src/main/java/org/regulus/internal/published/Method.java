package org.regulus.internal.published;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.RationalFunction;
import org.regulus.internal.algebra.Reduction;
import org.regulus.internal.algebra.Unlucky;
import org.regulus.internal.forms.StandardForm;
import org.regulus.internal.surface.EquationImage;
import org.regulus.internal.surface.Pencil;
import org.regulus.internal.surface.RationalMap;

/** The published algorithms, by the names that {@code --method} takes. */
public enum Method {
  /** Algorithm 2 for an equation, and Algorithm 3 for a parametrization. */
  SHEN_PEREZ_DIAZ,
  /** The proper reparametrization of a map that is linear in one of its parameters. */
  LI_SHEN_GAO,
  /** Algorithm 5.5, for an equation. */
  YUAN;

  /**
   * An absolutely irreducible surface, as its row gave it.
   *
   * @param equation present if there is no map, and for a map onto a plane or a smooth quadric
   */
  public record Surface(Optional<Polynomial> equation, Optional<RationalMap> map, int degree) {}

  public static Optional<Method> named(String name) {
    return Arrays.stream(values()).filter(method -> method.label().equals(name)).findFirst();
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Why the algorithm does not apply to a surface, if it does not. */
  public Optional<String> obstacle(Surface surface) {
    if (this == LI_SHEN_GAO) {
      return surface.map().flatMap(StandardForm::of).isPresent()
          ? Optional.empty()
          : Optional.of("it needs a parametrization that is linear in one parameter");
    }
    if (this == YUAN && surface.map().isPresent()) {
      return Optional.of("it needs an equation");
    }
    return surface.degree() == 1 ? Optional.of("it leaves out planes") : Optional.empty();
  }

  /**
   * Runs the algorithm on a surface without an {@link #obstacle}. Throws {@link Unlucky} if a
   * random choice proves special.
   *
   * @param field holds the surface's coefficients; the lines stay in it if they can
   */
  public Finding run(Surface surface, NumberField field, Draws draws) {
    if (this == LI_SHEN_GAO) {
      return reparametrize(surface.map().orElseThrow(), draws);
    }
    if (surface.map().isEmpty()) {
      Polynomial equation = surface.equation().orElseThrow();
      BiFunction<EquationImage, Draws, Families> algorithm =
          this == YUAN ? TiltedPlanes::of : TwoSections::of;
      return Lifts.ofLines(
          equation, field, at -> algorithm.apply(new EquationImage(equation, at), draws), draws);
    }
    RationalMap map = surface.map().get();
    Optional<CoordinateCylinder> cylinder = CoordinateCylinder.of(map, draws);
    Function<Reduction, Families> algorithm =
        at ->
            cylinder
                .map(found -> found.families(at, draws))
                .orElseGet(() -> Secants.of(map, surface.degree(), at, draws));
    return surface
        .equation()
        .map(equation -> Lifts.ofLines(equation, field, algorithm, draws))
        .orElseGet(() -> Lifts.ofPencil(map, algorithm, draws));
  }

  private static Finding reparametrize(RationalMap map, Draws draws) {
    StandardForm form = StandardForm.of(map).orElseThrow();
    int t = form.linear();
    ProperReparametrization proper =
        ProperReparametrization.of(form.constant(), form.slope(), draws);

    // Only on a plane, which is checked against its equation, can the new s depend on t.
    RationalFunction s = proper.parameter();
    Optional<Pencil> pencil =
        Optional.of(s)
            .filter(f -> f.numerator().degree(1) < 1 && f.denominator().degree(1) < 1)
            .map(
                f ->
                    new Pencil(
                        Polynomial.of(f.numerator().univariate(), 1 - t),
                        Polynomial.of(f.denominator().univariate(), 1 - t)));
    return new Finding.Lines(proper.lines(), pencil, true, false);
  }
}
