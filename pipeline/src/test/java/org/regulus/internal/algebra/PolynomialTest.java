package org.regulus.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.regulus.internal.algebra.Samples.FIELDS;
import static org.regulus.internal.algebra.Samples.SQRT2;
import static org.regulus.internal.algebra.Samples.X;
import static org.regulus.internal.algebra.Samples.Y;
import static org.regulus.internal.algebra.Samples.Z;
import static org.regulus.internal.algebra.Samples.constant;
import static org.regulus.internal.algebra.Samples.dense;
import static org.regulus.internal.algebra.Samples.number;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PolynomialTest {
  private final Draws draws = new Draws(7);

  @Test
  void evaluationRespectsSumsProductsAndPowers() {
    for (NumberField field : FIELDS) {
      Polynomial f = dense(field, 4, 2, draws).scale(Rational.of(1, 6));
      Polynomial g = dense(field, 3, 1, draws);
      List<Algebraic> point = Stream.generate(() -> number(field, draws)).limit(4).toList();
      Algebraic a = f.evaluate(Arithmetic.NUMBERS, point);
      Algebraic b = g.evaluate(Arithmetic.NUMBERS, point);
      assertThat(f.multiply(g).subtract(g.pow(3)).evaluate(Arithmetic.NUMBERS, point))
          .isEqualTo(a.multiply(b).subtract(b.pow(3)));
    }
  }

  @Test
  void onlyAFactorDividesExactly() {
    Polynomial f = dense(SQRT2, 3, 3, draws);
    Polynomial g = dense(SQRT2, 3, 2, draws);
    assertThat(f.multiply(g).divideExactly(g)).contains(f);
    assertThat(f.multiply(g).add(Polynomial.ONE).divideExactly(g)).isEmpty();
  }

  @Test
  void termsMayComeInAnyOrderAndCancel() {
    long[] monomials = {0, Monomials.of(1), Monomials.of(0, 2), Monomials.of(1)};
    assertThat(Polynomial.of(monomials, Univariate.ofIntegers(5, 2, 1, -2).coefficients()))
        .isEqualTo(Y.pow(2).add(constant(5)));
  }

  @Test
  void powersOfOneVariableAreCollectedAndDifferentiated() {
    Polynomial f = X.multiply(Y.pow(2)).add(Z);
    assertThat(f.collect(1)).containsExactly(Z, Polynomial.ZERO, X);
    assertThat(f.derivative(1)).isEqualTo(X.multiply(Y).multiply(constant(2)));
  }

  @Test
  void allMultiplesShareOneNormalForm() {
    for (NumberField field : FIELDS) {
      Polynomial f = dense(field, 2, 2, draws);
      assertThat(f.scale(number(field, draws).inverse()).normalized()).isEqualTo(f.normalized());
    }
  }

  @Test
  void aDegreeThatWouldOverflowIsRefused() {
    assertThatThrownBy(() -> X.pow(Monomials.MAX_DEGREE).multiply(Y))
        .isInstanceOf(ArithmeticException.class);
  }
}
