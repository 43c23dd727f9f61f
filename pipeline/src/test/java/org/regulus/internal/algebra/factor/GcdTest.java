package org.regulus.internal.algebra.factor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.regulus.internal.algebra.Samples.FIELDS;
import static org.regulus.internal.algebra.Samples.Q;
import static org.regulus.internal.algebra.Samples.X;
import static org.regulus.internal.algebra.Samples.Y;
import static org.regulus.internal.algebra.Samples.Z;
import static org.regulus.internal.algebra.Samples.dense;
import static org.regulus.internal.algebra.Samples.univariate;
import static org.regulus.internal.algebra.factor.Fractions.FIELD;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.RationalFunction;
import org.regulus.internal.algebra.Samples;
import org.regulus.internal.algebra.Univariate;

class GcdTest {
  private final Draws draws = new Draws(1);

  @Test
  void plantedFactorIsFoundInEveryFieldAndNumberOfVariables() {
    for (NumberField field : FIELDS) {
      for (int variables = 1; variables <= 4; variables++) {
        Polynomial common = dense(field, variables, 2, draws);
        Polynomial a = dense(field, variables, 2, draws);
        Polynomial b = dense(field, variables, 1, draws);
        assertThat(Gcd.of(a, b)).isEqualTo(Polynomial.ONE);
        assertThat(Gcd.of(a.multiply(common), b.multiply(common))).isEqualTo(common.normalized());
        assertThat(Gcd.of(a.multiply(common), common)).isEqualTo(common.normalized());
      }
    }
  }

  @Test
  void formsMonomialsAndZeroHaveTheirGcd() {
    Polynomial sum = X.add(Y);
    assertThat(Gcd.of(sum.pow(3).multiply(Z), sum.pow(2).multiply(X.subtract(Y)).multiply(Z)))
        .isEqualTo(sum.pow(2).multiply(Z));
    assertThat(Gcd.of(X.pow(2).multiply(Y), X.multiply(sum))).isEqualTo(X);
    assertThat(Gcd.of(Polynomial.ZERO, sum.negate())).isEqualTo(sum);
    assertThat(Gcd.of(Polynomial.ZERO, Polynomial.ZERO)).isEqualTo(Polynomial.ZERO);
  }

  @Test
  void listOfUnivariatesMayHoldZeros() {
    for (NumberField field : FIELDS) {
      Univariate common = univariate(field, 3, draws);
      Univariate a = univariate(field, 4, draws).multiply(common);
      Univariate b = univariate(field, 2, draws).multiply(common);
      assertThat(Gcd.of(List.of(a, Univariate.ZERO, b))).isEqualTo(common.monic());
      assertThat(Gcd.of(List.of(a, b, Univariate.X))).isEqualTo(Univariate.ONE);
    }
    assertThat(Gcd.of(List.of(Univariate.ZERO))).isEqualTo(Univariate.ZERO);
  }

  @Test
  void equalFunctionsAreEqualObjects() {
    for (NumberField field : FIELDS) {
      Polynomial shared = dense(Q, 2, 1, draws);
      RationalFunction a =
          Fractions.of(dense(field, 2, 2, draws), dense(field, 2, 1, draws).multiply(shared));
      RationalFunction b = Fractions.of(dense(field, 2, 1, draws), shared.multiply(X));
      assertThat(FIELD.add(FIELD.add(a, b), FIELD.negate(b))).isEqualTo(a);
      assertThat(FIELD.multiply(FIELD.pow(a, 2), FIELD.inverse(a))).isEqualTo(a);
      assertThat(FIELD.add(a, FIELD.negate(a))).isEqualTo(FIELD.constant(Rational.ZERO));
    }
  }

  @Test
  void zeroHasNoInverse() {
    assertThatThrownBy(() -> Fractions.of(X, Polynomial.ZERO))
        .isInstanceOf(ArithmeticException.class);
  }

  @Test
  void aSparseFactorMultipliesTheGcd() {
    for (int i = 0; i < 120; i++) {
      NumberField field = FIELDS.get(i % FIELDS.size());
      int variables = 2 + i % 3;
      Polynomial common = Samples.sparse(field, variables, draws);
      Polynomial a = Samples.sparse(field, variables, draws);
      Polynomial b = Samples.sparse(field, variables, draws);
      assertThat(Gcd.of(a.multiply(common), b.multiply(common)))
          .as("%s; %s; %s", a, b, common)
          .isEqualTo(Gcd.of(a, b).multiply(common).normalized());
    }
  }

  @Test
  void sparsePolynomialsOfHighDegreeNeedNoDenseArrays() {
    Polynomial common = X.pow(150).multiply(Y).add(Z.pow(140)).add(Polynomial.ONE);
    assertThat(Gcd.of(common.multiply(X.add(Z)), common.multiply(Y.add(Z)))).isEqualTo(common);
  }
}
