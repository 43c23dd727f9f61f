package org.regulus.internal.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class NotationTest {
  static Stream<List<String>> readings() throws IOException {
    return rows("readings.txt");
  }

  static Stream<List<String>> refusals() throws IOException {
    return rows("refusals.txt");
  }

  private static Stream<List<String>> rows(String file) throws IOException {
    try (InputStream in = Objects.requireNonNull(NotationTest.class.getResourceAsStream(file))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(line -> List.of(line.split(" => ", -1)));
    }
  }

  @ParameterizedTest
  @MethodSource("readings")
  void textIsReadAsItsAuthorMeantAndAssumptionsAreStated(List<String> row) {
    Reading reading = Texts.read(row.get(0));

    assertThat(Texts.spell(reading)).isEqualTo(row.get(1));
    if (row.size() > 2) {
      assertThat(reading.warnings()).anyMatch(warning -> warning.contains(row.get(2)));
    } else {
      assertThat(reading.warnings()).isEmpty();
    }
  }

  @ParameterizedTest
  @MethodSource("refusals")
  void refusalNamesThePlaceAndTheCause(List<String> row) {
    NotationException refusal =
        catchThrowableOfType(NotationException.class, () -> Texts.read(row.get(0)));

    assertThat(refusal).hasMessageStartingWith(row.get(2));
    assertThat(refusal.unsupported() ? "UNSUPPORTED" : "INVALID").isEqualTo(row.get(1));
  }

  @Test
  void messageCountsLinesAndHidesControlCharacters() {
    assertThatThrownBy(() -> Texts.read("x +\r\n y\033[2J"))
        .hasMessageStartingWith("equation, line 2, column 3: 'U+001B' has no meaning");
  }

  @Test
  void productAcrossALineBreakIsPointedOut() {
    assertThat(Texts.read("x +\n y\n + z").warnings()).isEmpty();
    assertThat(Texts.read("x + y\r\n  z - 1").warnings())
        .singleElement()
        .asString()
        .startsWith("equation, line 2, column 3: a line that starts with no operator");
  }

  @Test
  void parametersReferToEachOtherAndSpareOnesAreNotRead() {
    Map<String, String> parameters =
        Map.of("a", "2b_1", "b1", "cos(θ)", "theta", "pi/3", "e", "5", "spare", "((");

    assertThat(Texts.spell(Notation.equation("axy + e z", List.of(), parameters)))
        .isEqualTo("x*y+5*z");
  }

  @Test
  void circularParameterIsNamed() {
    assertThatThrownBy(() -> Notation.equation("x-p", List.of(), Map.of("p", "q", "q", "1+p")))
        .hasMessageStartingWith("parameter 'q', column 3: 'p' is defined by itself");
  }

  @Test
  void arcsineBesideAParameterAIsNotGuessed() {
    assertThatThrownBy(() -> Notation.realEquation("asin(x)-z", List.of(), Map.of("a", "2")))
        .hasMessageContaining("write a*sin or arcsin");
  }

  @Test
  void functionWhoseLettersAreAllNamesIsNotGuessed() {
    Map<String, String> values = Map.of("a", "2", "m", "3", "c", "4", "h", "5");

    assertThatThrownBy(() -> Notation.realEquation("z = max + y", List.of(), values))
        .hasMessageContaining("write m*a*x, or max(...)");
    assertThatThrownBy(() -> Notation.realEquation("z = ch(x+1)", List.of(), values))
        .hasMessageContaining("write c*h, or cosh(...)");
    assertThat(Texts.spell(Notation.equation("z = max(a, m)", List.of(), values))).isEqualTo("z-3");
  }

  @ParameterizedTest
  @CsvSource({"√xy, next name alone", "√x², next name alone", "log2x, base", "e^2(x+y), (a^b)*c"})
  void shortReachOfAFunctionIsPointedOut(String text, String warning) {
    assertThat(Notation.realEquation(text, List.of(), Map.of()).warnings())
        .singleElement()
        .asString()
        .contains(warning);
  }

  @Test
  void listedVariablesSettleOrderShortFormAndHomogeneity() {
    Reading reading = Notation.equation("x2 y3 - x t", List.of("y", "x2", "x", "t"), Map.of());

    assertThat(reading.variables()).containsExactly("y", "x2", "x");
    assertThat(Texts.spell(reading)).isEqualTo("y^3*x2-x");
    assertThat(reading.warnings()).anyMatch(warning -> warning.contains("terms differ in degree"));
  }

  @Test
  void missingVariablesGetNamesThatAreFree() {
    assertThat(Notation.equation("y-z", List.of("y"), Map.of("z", "1")).variables())
        .containsExactly("y", "y1", "z1");
  }

  @Test
  void faultyListOfVariablesIsRefused() {
    assertThatThrownBy(() -> Notation.general(List.of("x"), List.of("x", "x")))
        .hasMessageStartingWith("variables: 'x' is listed twice");
    assertThatThrownBy(() -> Notation.general(List.of("x"), List.of("x", "2y")))
        .hasMessageStartingWith("variables: '2y' is not a name");
    assertThatThrownBy(() -> Notation.curve(List.of("s"), List.of("s", "t"), Map.of()))
        .hasMessageStartingWith("variables: 2 names are too many");
    assertThatThrownBy(() -> Notation.curve(List.of("s"), List.of("s"), Map.of("s", "1")))
        .hasMessageStartingWith("variables: 's' is also a parameter");
  }

  @Test
  void generalTextsKeepAllFourVariables() {
    assertThat(Texts.spell(Notation.general(List.of("ad-bc", "1/d"), List.of("a", "b", "c", "d"))))
        .isEqualTo("a*d-b*c ; 1/d");
  }

  @Test
  void circleIsARationalCurveInDisguise() {
    Reading circle = Notation.curve(List.of("cos t", "sin t"), List.of(), Map.of());

    assertThat(circle.disguised()).isTrue();
    assertThat(Texts.spell(circle)).isEqualTo("(-T^2+1)/(T^2+1) ; 2*T/(T^2+1)");
  }

  @Test
  void onlyDecimalsThatLookRoundedAreLong() {
    assertThat(Texts.read("1.4142x").longDecimals()).isTrue();
    assertThat(Texts.read("0.0001x + 1.2500y + 12345.5").longDecimals()).isFalse();
  }
}
