package org.regulus.internal.surface;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.Univariate;
import org.regulus.internal.notation.Notation;

class ProofTest {
  private static final Polynomial U = Polynomial.variable(0);
  private static final Polynomial V = Polynomial.variable(1);

  private static Polynomial equation(String text) {
    return Expansion.of(Notation.equation(text, List.of(), Map.of()).circuit()).get(0).numerator();
  }

  private static RationalMap map(String... xyz) {
    return RationalMap.of(Expansion.of(Notation.map(List.of(xyz), List.of(), Map.of()).circuit()));
  }

  private static ReducedForm lines(String... minors) {
    List<Univariate> forms =
        Expansion.of(Notation.curve(List.of(minors), List.of("s"), Map.of()).circuit()).stream()
            .map(minor -> minor.numerator().univariate())
            .toList();
    return new ReducedForm(new PluckerCurve(forms), 1);
  }

  private final ReducedForm umbrella = lines("0", "s^3", "s", "s^2", "1", "0");

  @Test
  void acceptsTheLinesOfTheSurface() {
    assertThat(Proof.parametrizes(umbrella, equation("x^2-y^2*z"), new Draws(1))).isTrue();
    assertThat(
            Proof.parametrizes(
                umbrella, map("u*v", "u", "v^2"), new Pencil(V, Polynomial.ONE), new Draws(1)))
        .isTrue();
  }

  @Test
  void refusesAnEquationThatIsRightModuloTheFirstPrimesItWillDraw() {
    StringBuilder product = new StringBuilder("1");
    Draws same = new Draws(1);
    product.append('*').append(same.prime().p);
    same.residue(new Draws(1).prime());
    for (int i = 0; i < 5; i++) {
      product.append('*').append(same.prime().p);
    }

    assertThat(Proof.parametrizes(umbrella, equation("x^2-y^2*z+" + product), new Draws(1)))
        .isFalse();
  }

  @Test
  void refusesLinesThatRunThroughTheSurfaceTwice() {
    ReducedForm twice = lines("0", "s^6", "s^2", "s^4", "1", "0");

    assertThat(Proof.parametrizes(twice, equation("(x^2-y^2*z)^2"), new Draws(1))).isFalse();
  }

  @Test
  void refusesAPencilThatNamesOtherLines() {
    assertThat(
            Proof.parametrizes(
                umbrella, map("u*v", "u", "v^2"), new Pencil(U, Polynomial.ONE), new Draws(1)))
        .isFalse();
  }
}
