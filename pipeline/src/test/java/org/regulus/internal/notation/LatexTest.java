package org.regulus.internal.notation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LatexTest {
  @Test
  void resultsGetFractionsRootsAndBracedExponents() {
    assertThat(Latex.of("(-3*s^12*t+sqrt(2))/(2*s)"))
        .isEqualTo("\\frac{-3 s^{12} t + \\sqrt{2}}{2 s}");
    assertThat(Latex.of("3/2*x-(1+a)*y*z*w"))
        .isEqualTo("\\frac{3}{2} x - \\left(1 + a\\right) y z w");
    assertThat(Latex.of("-7")).isEqualTo("-7");
  }

  @Test
  void inputKeepsItsNamesAndDecimals() {
    assertThat(
            Latex.ofInput(
                List.of("0.25θ x2 + r_max*2 = 0"), List.of(), Map.of("theta", "1", "r_max", "2")))
        .containsExactly("0.25 \\theta x^{2} + \\mathit{r\\_max} \\cdot 2");
  }
}
