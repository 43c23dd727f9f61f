package org.regulus.internal.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Arithmetic;
import org.regulus.internal.algebra.Rational;

class LimitsTest {
  private static Algebraic atOnes(Reading reading) {
    List<Algebraic> ones = List.of(Rational.ONE, Rational.ONE, Rational.ONE);
    return reading.circuit().evaluate(Arithmetic.NUMBERS, ones).get(0);
  }

  @Test
  void sumOfFiftyThousandTermsInOverAMegabyteIsOrdinary() {
    String text =
        IntStream.range(0, 50_000)
            .mapToObj(k -> "1000000*x^" + k % 40 + "*y^" + k / 40 % 40 + "*z^" + k / 1600)
            .collect(Collectors.joining(" + "));

    assertThat(text.length()).isGreaterThan(1 << 20);
    assertThat(atOnes(Texts.read(text))).isEqualTo(Rational.of(50_000_000_000L));
  }

  @Test
  void manyFractionsOverOneDenominatorHaveItsDegree() {
    String text = "x/(1+y^50+z)" + " + x/(z+y^50+1)".repeat(299);

    assertThat(atOnes(Texts.read(text))).isEqualTo(Rational.of(100));
  }

  @Test
  void degreeAndNestingReachTheirLimits() {
    String nested = "(1+".repeat(Limits.NESTING) + "x" + ")".repeat(Limits.NESTING);

    assertThat(atOnes(Texts.read(nested))).isEqualTo(Rational.of(Limits.NESTING + 1));
    assertThat(atOnes(Texts.read("(x+y+z+1)^" + Limits.DEGREE)))
        .isEqualTo(Rational.of(4).pow(Limits.DEGREE));
  }

  @ParameterizedTest
  @ValueSource(strings = {"(", "x^", "sin ", "√", "|", "\\frac1", "sin^"})
  void everyKindOfNestingIsBounded(String opening) {
    assertThatThrownBy(() -> Texts.read(opening.repeat(100_000) + "x"))
        .hasMessageContaining("the nesting passes");
  }

  @Test
  void chainOfParametersCountsAsNestingAndEachIsEvaluatedOnce() {
    Map<String, String> chain = new HashMap<>(Map.of("p0", "1"));
    for (int k = 1; k <= 10_000; k++) {
      chain.put("p" + k, "p" + (k - 1) + "+p" + (k - 1));
    }

    assertThat(atOnes(Notation.equation("p200 x", List.of(), chain)))
        .isEqualTo(Rational.of(2).pow(200));
    assertThatThrownBy(() -> Notation.equation("p10000 x", List.of(), chain))
        .hasMessageContaining("the nesting passes");
    assertThatThrownBy(() -> Notation.equation("p200 + p400 x", List.of(), chain))
        .hasMessageContaining("the nesting passes");
  }

  @Test
  void overlongRowIsRefusedBeforeItIsRead() {
    assertThatThrownBy(() -> Texts.read("?".repeat(Limits.LENGTH + 1)))
        .hasMessageStartingWith("row: its length passes");
  }
}
