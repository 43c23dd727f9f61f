package org.regulus.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.regulus.internal.algebra.Samples.CBRT2;
import static org.regulus.internal.algebra.Samples.FIELDS;
import static org.regulus.internal.algebra.Samples.GAUSS;
import static org.regulus.internal.algebra.Samples.NESTED;
import static org.regulus.internal.algebra.Samples.Q;
import static org.regulus.internal.algebra.Samples.SQRT2;
import static org.regulus.internal.algebra.Samples.number;

import org.junit.jupiter.api.Test;

class NumberFieldTest {
  private final Draws draws = new Draws(5);

  @Test
  void everyTowerIsAField() {
    for (NumberField field : FIELDS) {
      Algebraic a = number(field, draws);
      Algebraic b = number(field, draws).divide(Rational.of(7));
      Algebraic c = number(field, draws);
      assertThat(a.multiply(b.add(c))).isEqualTo(b.multiply(a).add(c.multiply(a)));
      assertThat(a.multiply(b).multiply(c)).isEqualTo(a.multiply(b.multiply(c)));
      assertThat(a.multiply(b).divide(a)).isEqualTo(b);
      assertThat(field.minimalPolynomial().evaluate(field.generator())).isEqualTo(Rational.ZERO);
    }
  }

  @Test
  void aNumberSinksToTheLowestLevelThatHoldsIt() {
    assertThat(NESTED.generator().pow(2).field()).isEqualTo(SQRT2);
    assertThat(CBRT2.generator().pow(3)).isEqualTo(Rational.of(2));
  }

  @Test
  void coordinatesWeighTheBasis() {
    for (NumberField field : FIELDS) {
      Algebraic a = number(field, draws).inverse();
      assertThat(Vectors.dot(field.coordinates(a), field.basis())).isEqualTo(a);
      assertThat(field.fromCoordinates(field.coordinates(a))).isEqualTo(a);
    }
  }

  @Test
  void numbersOfDifferentTowersDoNotMix() {
    assertThatThrownBy(() -> SQRT2.generator().add(GAUSS.generator()))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void aGeneratorMustBeAnAlgebraicInteger() {
    assertThatThrownBy(() -> Q.extend(Univariate.ofIntegers(-1, 0, 2), 0.7, 0))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
