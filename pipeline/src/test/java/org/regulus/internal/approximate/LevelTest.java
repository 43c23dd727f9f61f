package org.regulus.internal.approximate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.regulus.internal.notation.Notation;

class LevelTest {
  /** Each text is (x - root)^4 multiplied out, of which doubles keep nothing at 1e-5. */
  @ParameterizedTest
  @CsvSource({
    "x^4 - 2.8x^3 + 2.94x^2 - 1.372x + 0.2401, 0.7",
    "x^4 - 4x^3/3 + 2x^2/3 - 4x/27 + 1/81, 0.3333333333333333",
    "x^4 - 4sqrt(2)x^3 + 12x^2 - 8sqrt(2)x + 4, 1.4142135623730951",
    "x^4 - 4pi x^3 + 6pi^2 x^2 - 4pi^3 x + pi^4, 3.141592653589793",
    "1 - 4/x + 6/x^2 - 4x^-3 + sqrt(x)^-8, 1"
  })
  void valueAndGradientSurviveTermsThatCancel(String text, double root) {
    Level level = new Level(Notation.realEquation(text, List.of(), Map.of()).formula(), 1);

    Jet jet = level.jet(new Vec(root + 1e-5, 0, 0));

    assertThat(jet.value()).isCloseTo(1e-20, withinPercentage(0.01));
    assertThat(jet.gradient().x()).isCloseTo(4e-15, withinPercentage(0.01));
    assertThat(jet.noise()).isBetween(1e-33, 1e-25);
  }
}
