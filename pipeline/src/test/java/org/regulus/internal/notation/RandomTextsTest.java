package org.regulus.internal.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Arithmetic;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.RealFormula;
import org.regulus.internal.algebra.field.Embedding;

/** Seeded random texts. Raise {@code -Dfuzz} for a longer run. */
class RandomTextsTest {
  private static final int ROUNDS = Integer.getInteger("fuzz", 100);
  private static final List<String> UV = List.of("u", "v");
  private static final List<String> SCRAPS =
      List.of(
          ("x y z u v w a p e i pi 0 1 2 3 12 . 1e 9^9 + - + - * / ^ ** ( ) ( ) [ ] { } | , = ; _"
                  + " _{ ² ⁻ ₁ √ ∛ ° ½ θ 𝑥 \uD835 % \\ \\frac \\sqrt \\left \\text{ \\pi sin cos tan"
                  + " cot exp cosh sqrt pow min abs log atan2 np. \n \t")
              .split(" "));

  @Test
  void scrapsAreReadOrRefusedButNeverCrash() {
    Random random = new Random(1);
    int read = 0;
    for (int round = 0; round < 30 * ROUNDS; round++) {
      StringBuilder scraps = new StringBuilder();
      for (int n = 1 + random.nextInt(7); n > 0; n--) {
        scraps.append(pick(random, SCRAPS)).append(random.nextInt(4) == 0 ? " " : "");
      }
      String text = scraps.toString();
      List<String> map = List.of(text, "cos(2u)", "v");
      Map<String, String> values = Map.of("p", "1/3");
      for (Runnable reader :
          List.<Runnable>of(
              () -> Notation.equation(text, List.of(), values),
              () -> Notation.equation("q x", List.of(), Map.of("q", text)),
              () -> Notation.curve(List.of(text), List.of(), values),
              () -> Notation.map(map, List.of(), values),
              () -> Notation.realMap(map, List.of(), values),
              () -> Notation.general(List.of("1"), List.of(text)),
              () -> Latex.ofInput(List.of(text), List.of(), values))) {
        try {
          reader.run();
          read++;
        } catch (NotationException refusal) {
          assertThat(refusal.getMessage()).as(text).contains(": ").doesNotContain("\n", "\t");
        } catch (RuntimeException crash) {
          throw new AssertionError(text, crash);
        }
      }
    }
    assertThat(read).isGreaterThan(ROUNDS);
  }

  @Test
  void exactRealAndLatexReadingsAgree() {
    Random random = new Random(2);
    List<String> atoms =
        List.of("u", "v", "3", "0.7", "sqrt(2)", "sqrt(6)", "cos(pi/6)", "tan(pi/8)");
    for (int round = 0; round < ROUNDS; round++) {
      List<String> texts = List.of(formula(random, atoms, 3), "u", "v");
      double expected = real(texts, 0.3, 1.7);

      assertAgrees(Notation.map(texts, UV, Map.of()), texts, expected, 0.3, 1.7);
      assertThat(real(Latex.ofInput(texts, UV, Map.of()), 0.3, 1.7))
          .as(texts.get(0))
          .isCloseTo(expected, within(1e-9 * (1 + Math.abs(expected))));
    }
  }

  /** The warning's substitution is evaluated too, so it must be the one that was made. */
  @Test
  void disguisedMapAgreesWithItsTextUnderTheStatedSubstitution() {
    Random random = new Random(3);
    List<List<String>> families =
        List.of(
            List.of("sin(u)", "cos(u)", "tan(u)", "cos(2u)", "sin(u/2)", "v", "cos(pi/3-u)"),
            List.of("sin(u)", "cos(3u)", "cos(v)", "sin(u+v)", "cos(u-2v)", "cot(v)", "sec(2v)"),
            List.of("cosh(u)", "sinh(2u)", "tanh(u)", "e^(-u)", "cos(2pi v+1)", "sin(4pi v+2)"),
            List.of("exp(u+v)", "sinh(u-v)", "cosh(2v)", "sech(u)"));
    for (int round = 0; round < ROUNDS; round++) {
      List<String> atoms = pick(random, families);
      List<String> texts = List.of(formula(random, atoms, 2), pick(random, atoms), "1");
      Reading reading = Notation.map(texts, UV, Map.of());
      double[] point = {0.31, 0.73};
      for (String warning : reading.warnings()) {
        for (String definition : warning.replaceFirst(".* substituting ", "").split(" and ", -1)) {
          int variable = reading.variables().indexOf(definition.substring(0, 1));
          point[variable] = real(List.of(definition.substring(4)), 0.31, 0.73);
        }
      }

      assertAgrees(reading, texts, real(texts, 0.31, 0.73), point[0], point[1]);
    }
  }

  private static void assertAgrees(
      Reading reading, List<String> texts, double expected, double u, double v) {
    List<Algebraic> point = List.of(nearly(u), nearly(v));
    Algebraic exact = reading.circuit().evaluate(Arithmetic.NUMBERS, point).get(0);
    assertThat(Embedding.complex(exact).getReal())
        .as("%s %s", texts, reading.warnings())
        .isCloseTo(expected, within(1e-6 * (1 + Math.abs(expected))));
  }

  private static Rational nearly(double value) {
    return Rational.of(Math.round(value * 0x1p44), 1L << 44);
  }

  private static double real(List<String> texts, double... point) {
    RealFormula formula = Notation.realMap(texts, UV, Map.of()).formula();
    List<Double> values = new ArrayList<>();
    for (RealFormula.Step step : formula.steps()) {
      int operands = step.operation().operands();
      if (operands == 0) {
        boolean constant = step.operation() == RealFormula.Operation.CONSTANT;
        values.add(constant ? step.value() : point[step.left()]);
      } else {
        double right = operands > 1 ? values.get(step.right()) : step.right();
        values.add(step.operation().apply(values.get(step.left()), right));
      }
    }
    return values.get(formula.outputs().get(0));
  }

  private static String formula(Random random, List<String> atoms, int depth) {
    if (depth == 0) {
      return pick(random, atoms);
    }
    String a = formula(random, atoms, depth - 1);
    String b = formula(random, atoms, random.nextInt(depth));
    return switch (random.nextInt(7)) {
      case 0 -> a + "+" + b;
      case 1 -> a + "-(" + b + ")";
      case 2 -> "-" + a + "*" + b;
      case 3 -> "(" + a + ")(" + b + ")";
      case 4 -> a + "/(1+(" + b + ")^2)";
      case 5 -> "(" + a + ")/" + pick(random, atoms);
      default -> "(" + a + ")^" + random.nextInt(4);
    };
  }

  private static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
