package org.regulus.internal.algebra.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.regulus.internal.algebra.Samples.CBRT2;
import static org.regulus.internal.algebra.Samples.FIELDS;
import static org.regulus.internal.algebra.Samples.GAUSS;
import static org.regulus.internal.algebra.Samples.NESTED;
import static org.regulus.internal.algebra.Samples.SQRT2;
import static org.regulus.internal.algebra.Samples.number;

import java.util.List;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Rational;

class EmbeddingTest {
  private static final Algebraic TINY = SQRT2.generator().subtract(Rational.ONE).pow(301);

  @Test
  void approximationsHaveTheBitsAskedFor() {
    Algebraic error =
        Embedding.approximate(CBRT2.generator(), 1000).realPart().pow(3).subtract(Rational.of(2));
    assertThat(((Rational) error.multiply(Rational.of(2).pow(997))).doubleValue())
        .isCloseTo(0, within(1.0));
    assertThat(Embedding.approximate(Rational.ZERO, 50).realPart()).isEqualTo(Rational.ZERO);
    assertThat(Embedding.approximate(GAUSS.generator(), 50).imaginaryPart().doubleValue())
        .isCloseTo(1, within(1e-15));
  }

  @Test
  void signSurvivesCancellation() {
    assertThat(Embedding.sign(TINY)).isOne();
    assertThat(Embedding.sign(TINY.negate())).isEqualTo(-1);
  }

  @Test
  void realNumbersAreRecognizedInComplexTowers() {
    Adjoined eighth = Extensions.sqrt(GAUSS, GAUSS.generator());
    assertThat(Embedding.isReal(eighth.value().add(eighth.value().inverse()))).isTrue();
    assertThat(Embedding.isReal(eighth.value())).isFalse();
    assertThat(Embedding.isReal(NESTED.generator().multiply(TINY).add(Rational.ONE))).isFalse();
  }

  @Test
  void aComplexMultipleOfARealVectorIsRealUpToScale() {
    Algebraic scale = NESTED.generator().add(Rational.ONE);
    Algebraic multiple = scale.multiply(SQRT2.generator());
    assertThat(Embedding.isRealUpToScale(List.of(Rational.ZERO, scale, multiple))).isTrue();
    assertThat(Embedding.isRealUpToScale(List.of(Rational.ONE, scale, multiple))).isFalse();
  }

  @Test
  void eachConjugateRespectsProducts() {
    Draws draws = new Draws(3);
    for (NumberField field : FIELDS) {
      Algebraic a = number(field, draws);
      Algebraic b = number(field, draws);
      List<Complex> first = Embedding.conjugates(field, a);
      List<Complex> second = Embedding.conjugates(field, b);
      List<Complex> products = Embedding.conjugates(field, a.multiply(b));
      assertThat(first).hasSize(field.degree()).doesNotHaveDuplicates();
      for (int i = 0; i < field.degree(); i++) {
        assertThat(first.get(i).multiply(second.get(i)).subtract(products.get(i)).norm())
            .isLessThan(1e-9);
      }
    }
  }
}
