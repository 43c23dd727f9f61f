package org.regulus.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.regulus.internal.algebra.Samples.FIELDS;
import static org.regulus.internal.algebra.Samples.GAUSS;
import static org.regulus.internal.algebra.Samples.SQRT2;
import static org.regulus.internal.algebra.Samples.number;
import static org.regulus.internal.algebra.Samples.univariate;

import org.junit.jupiter.api.Test;

class UnivariateTest {
  private final Draws draws = new Draws(6);

  @Test
  void divisionReturnsThePlantedQuotientAndRemainder() {
    for (NumberField field : FIELDS) {
      Univariate divisor = univariate(field, 3, draws);
      Univariate quotient = univariate(field, 4, draws);
      Univariate remainder = univariate(field, 2, draws);
      assertThat(divisor.multiply(quotient).add(remainder).divide(divisor))
          .isEqualTo(new Univariate.Division(quotient, remainder));
    }
  }

  @Test
  void euclidFindsGcdsAndInverses() {
    Univariate a = univariate(GAUSS, 3, draws);
    Univariate b = univariate(GAUSS, 4, draws);
    Univariate common = univariate(GAUSS, 2, draws);
    assertThat(a.multiply(common).gcd(b.multiply(common))).isEqualTo(common.monic());
    assertThat(a.inverseModulo(b).multiply(a).remainder(b)).isEqualTo(Univariate.ONE);
    assertThatThrownBy(() -> a.inverseModulo(a.multiply(b)))
        .isInstanceOf(ArithmeticException.class);
  }

  @Test
  void compositionObeysTheChainRule() {
    Univariate outer = univariate(SQRT2, 3, draws);
    Univariate inner = univariate(SQRT2, 2, draws);
    Algebraic x = number(SQRT2, draws);
    assertThat(outer.compose(inner).evaluate(x)).isEqualTo(outer.evaluate(inner.evaluate(x)));
    assertThat(outer.compose(inner).derivative())
        .isEqualTo(outer.derivative().compose(inner).multiply(inner.derivative()));
  }

  @Test
  void thePrimitiveMultipleHasCoprimeIntegersAndAPositiveLead() {
    assertThat(Univariate.of(Rational.of(4, 3), Rational.of(-6, 5)).primitive())
        .isEqualTo(Univariate.ofIntegers(-10, 9));
  }
}
