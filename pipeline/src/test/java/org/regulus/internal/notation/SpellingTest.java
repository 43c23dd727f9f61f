package org.regulus.internal.notation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Arithmetic;
import org.regulus.internal.algebra.Monomials;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.RationalFunction;
import org.regulus.internal.algebra.Univariate;
import org.regulus.internal.algebra.field.Embedding;

class SpellingTest {
  private static final List<String> NAMES = List.of("x", "y", "z");
  private static final List<Algebraic> POINT =
      List.of(Rational.of(3, 7), Rational.of(-11, 5), Rational.of(2, 13));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1",
        "√5",
        "√-3 x+√2",
        "sqrt(5-√5)",
        "sqrt(1-√2)",
        "sqrt(1+2i)",
        "∛2",
        "∛2 x+√-1",
        "√3 x+∛2",
        "sqrt(1-∛2)"
      })
  void printedFractionReadsBackToTheSameValue(String generators) {
    NumberField field = Texts.read(generators).circuit().field();
    Random random = new Random(generators.hashCode());
    for (int round = 0; round < 8; round++) {
      assertReadsBack(field, new RationalFunction(draw(field, random), draw(field, random)));
    }
  }

  @Test
  void generatorThatIsNoPrincipalSquareRootIsSpelledAsItself() {
    NumberField golden = NumberField.RATIONALS.extend(Univariate.ofIntegers(-1, -1, 1), -0.618, 0);
    NumberField lower = NumberField.RATIONALS.extend(Univariate.ofIntegers(2, 0, 1), 0, -1.414);

    assertThat(Spelling.of(golden).number(golden.generator())).isEqualTo("1/2-1/2*sqrt(5)");
    assertThat(Spelling.of(lower).number(lower.generator())).isEqualTo("-sqrt(-2)");
    assertThat(Spelling.of(golden).field()).isEmpty();
  }

  @Test
  void cubeRootIsTheConstantA() {
    Spelling spelling = Spelling.of(Texts.read("∛2").circuit().field());

    assertThat(spelling.field()).contains("a^3-2");
    assertThat(spelling.root()).contains("1.259921049894873");
  }

  @Test
  void squareRootsAboveTheConstantStaySquareRoots() {
    NumberField field = Texts.read("sqrt(1+∛2)").circuit().field();
    Spelling spelling = Spelling.of(field);

    assertThat(spelling.field()).contains("a^3-2");
    assertThat(spelling.number(field.generator().multiply(field.base().generator())))
        .isEqualTo("a*sqrt(a+1)");
  }

  private static void assertReadsBack(NumberField field, RationalFunction function) {
    Spelling spelling = Spelling.of(field);
    String text = spelling.fraction(function, NAMES);
    Reading back =
        Notation.equation(text, NAMES, spelling.root().map(a -> Map.of("a", a)).orElse(Map.of()));
    Complex actual = Embedding.complex(back.circuit().evaluate(Arithmetic.NUMBERS, POINT).get(0));
    Algebraic above = function.numerator().evaluate(Arithmetic.NUMBERS, POINT);
    Complex expected =
        Embedding.complex(above.divide(function.denominator().evaluate(Arithmetic.NUMBERS, POINT)));

    assertThat(actual.subtract(expected).norm()).as(text).isLessThan(1e-10 * expected.norm());
  }

  private static Polynomial draw(NumberField field, Random random) {
    Polynomial sum = Polynomial.ZERO;
    for (int terms = 1 + random.nextInt(3); sum.size() < terms; ) {
      List<Rational> coordinates = new ArrayList<>();
      for (int i = 0; i < field.degree(); i++) {
        coordinates.add(
            Rational.of(random.nextBoolean() ? 0 : random.nextInt(7) - 3, 1 + random.nextInt(2)));
      }
      long monomial = Monomials.of(random.nextInt(3), random.nextInt(2), random.nextInt(2));
      sum = sum.add(Polynomial.term(field.fromCoordinates(coordinates), monomial));
    }
    return sum;
  }
}
