package org.regulus.internal.algebra.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.regulus.internal.algebra.Samples.CBRT2;
import static org.regulus.internal.algebra.Samples.FIELDS;
import static org.regulus.internal.algebra.Samples.GAUSS;
import static org.regulus.internal.algebra.Samples.Q;
import static org.regulus.internal.algebra.Samples.SQRT2;
import static org.regulus.internal.algebra.Samples.number;
import static org.regulus.internal.algebra.Samples.univariate;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Univariate;

class ExtensionsTest {
  private final Draws draws = new Draws(2);

  private static void assertNear(Algebraic number, Complex expected) {
    assertThat(Embedding.complex(number).subtract(expected).norm())
        .isCloseTo(0, within(1e-9 * expected.norm()));
  }

  private static List<Integer> degrees(NumberField field) {
    return field.levels().stream().map(level -> level.minimalPolynomial().degree()).toList();
  }

  @Test
  void squareRootsArePrincipalAndExtendOnlyWhenNeeded() {
    for (NumberField field : FIELDS) {
      for (int i = 0; i < 6; i++) {
        Algebraic a = number(field, draws).divide(Rational.of(6));
        Adjoined root = Extensions.sqrt(field, a);
        assertThat(root.value().pow(2)).isEqualTo(a);
        assertNear(root.value(), Embedding.complex(a).sqrt());
        assertThat(Extensions.sqrt(root.field(), a)).isEqualTo(root);
        assertThat(Extensions.sqrtWithin(field, a.pow(2)).orElseThrow()).isIn(a, a.negate());
      }
    }
  }

  @Test
  void squaresLeaveTheRadicand() {
    assertThat(Extensions.sqrt(Q, Rational.of(-75 * 1009 * 1009, 98)).field().minimalPolynomial())
        .isEqualTo(Univariate.ofIntegers(6, 0, 1));
    Algebraic disguised = number(SQRT2, draws).pow(2).multiply(Rational.of(6));
    assertThat(Extensions.sqrt(SQRT2, disguised).field().minimalPolynomial())
        .isEqualTo(Univariate.ofIntegers(-3, 0, 1));
    assertThat(Extensions.sqrtWithin(SQRT2, disguised)).isEmpty();
  }

  @Test
  void rootsBeyondFloatingPointKeepTheirSign() {
    Algebraic huge = Rational.of(10).pow(701).add(Rational.of(3));
    Algebraic tiny = SQRT2.generator().subtract(Rational.ONE).pow(2001);
    for (Algebraic a : List.of(huge, tiny)) {
      Adjoined root = Extensions.sqrt(SQRT2, a);
      assertThat(root.value().pow(2)).isEqualTo(a);
      assertThat(root.field().isReal()).isTrue();
      assertThat(Embedding.sign(root.value())).isOne();
    }
  }

  @Test
  void oddRootsOfRealNumbersAreReal() {
    assertThat(Extensions.nthRoot(Q, Rational.of(-8, 27), 3).value()).isEqualTo(Rational.of(-2, 3));
    assertThat(Extensions.nthRoot(Q, Rational.of(16, 125), 3).field().minimalPolynomial())
        .isEqualTo(CBRT2.minimalPolynomial());
    assertThat(Extensions.nthRoot(CBRT2, Rational.of(4), 3).field()).isEqualTo(CBRT2);
    for (NumberField field : FIELDS) {
      for (int n : new int[] {3, 4, 5, 6}) {
        Algebraic a = number(field, draws).pow(2);
        Algebraic root = Extensions.nthRoot(field, a, n).value();
        assertThat(root.pow(n)).isEqualTo(a);
        assertNear(root, Embedding.complex(a).pow(1.0 / n));
      }
    }
  }

  @Test
  void constructibleRootsArriveAsSquareRoots() {
    Univariate cosines = Univariate.ofIntegers(1, -4, -10, 10, 15, -6, -7, 1, 1);
    for (int k = 1; k <= 3; k++) {
      double value = 2 * Math.cos(2 * Math.PI * k / 17);
      Adjoined root = Extensions.root(Q, cosines, value, 0);
      assertThat(degrees(root.field())).containsExactly(2, 2, 2);
      assertThat(root.field().isReal()).isTrue();
      assertThat(cosines.evaluate(root.value()).isZero()).isTrue();
      assertNear(root.value(), new Complex(value));
    }
    Adjoined eighth = Extensions.root(Q, Univariate.ofIntegers(1, 0, 0, 0, 1), -1, -1);
    assertThat(degrees(eighth.field())).containsExactly(2, 2);
    assertNear(eighth.value(), new Complex(-Math.sqrt(0.5), -Math.sqrt(0.5)));
  }

  @Test
  void theNearestRootComesFromItsOwnFactor() {
    Univariate quartic = Univariate.ofIntegers(-1, -1, 0, 0, 3);
    Univariate product = quartic.multiply(Univariate.ofIntegers(-2, 0, 1).pow(2));
    assertThat(Extensions.root(SQRT2, product, -1.4, 0))
        .isEqualTo(new Adjoined(SQRT2, SQRT2.generator().negate()));
    Adjoined root = Extensions.root(GAUSS, product, 0.9, 0);
    assertThat(degrees(root.field())).containsExactly(2, 4);
    assertThat(root.field().rootImaginary()).isZero();
    assertThat(quartic.evaluate(root.value()).isZero()).isTrue();
  }

  @Test
  void rootsThatCrowdFarFromZeroAreToldApart() {
    Algebraic far = Rational.of(10).pow(40);
    Univariate moved = PowerSums.shiftRoots(CBRT2.minimalPolynomial(), far);
    Adjoined root = Extensions.anyRoot(Q, moved, draws);
    assertThat(root.field().isReal()).isTrue();
    assertNear(root.value().subtract(far), new Complex(Math.cbrt(2)));
  }

  @Test
  void rootsOfVeryDifferentSizesAreToldApart() {
    Algebraic large = Rational.of(10).pow(23);
    Univariate cubic = Univariate.of(Rational.of(-2), Rational.ONE, large, Rational.ONE);
    Adjoined root = Extensions.root(Q, cubic, 1e-11, 0);
    assertThat(cubic.evaluate(root.value()).isZero()).isTrue();
    assertNear(root.value(), new Complex(Math.sqrt(2e-23)));
  }

  @Test
  void productsSplitIntoTheirFactors() {
    for (NumberField field : FIELDS) {
      List<Univariate> factors =
          List.of(1, 2, 3).stream().map(n -> univariate(field, n, draws).monic()).toList();
      Univariate product = factors.stream().reduce(factors.get(1), Univariate::multiply);
      assertThat(UnivariateFactors.of(product, field, draws)).isEqualTo(factors);
    }
  }

  @Test
  void polynomialThatSplitsModuloEveryPrimeSplitsOnlyWithItsField() {
    Univariate swinnertonDyer = Univariate.ofIntegers(576, 0, -960, 0, 352, 0, -40, 0, 1);
    NumberField field = Q;
    int count = 1;
    for (int prime : new int[] {2, 3, 5}) {
      assertThat(UnivariateFactors.of(swinnertonDyer, field, draws)).hasSize(count);
      field = Extensions.sqrt(field, Rational.of(prime)).field();
      count *= 2;
    }
    assertThat(UnivariateFactors.of(swinnertonDyer, field, draws)).hasSize(8);
  }

  @Test
  void dozensOfFactorsModuloEveryPrimeAreRecombined() {
    NumberField field = Q;
    Algebraic sum = Rational.ZERO;
    for (int prime : new int[] {2, 3, 5, 7}) {
      Adjoined root = Extensions.sqrt(field, Rational.of(prime));
      field = root.field();
      sum = sum.add(root.value());
    }
    List<Univariate> factors =
        new ArrayList<>(List.of(Univariate.X, univariate(Q, 9, draws).monic()));
    for (int k = 1; k <= 3; k++) {
      factors.add(PowerSums.characteristic(sum.divide(Rational.of(k)), field, Q));
    }
    Univariate product = factors.stream().reduce(Univariate.ONE, Univariate::multiply);
    assertThat(UnivariateFactors.of(product, Q, draws))
        .containsExactlyInAnyOrderElementsOf(factors);
  }

  @Test
  void oneGeneratorExpressesEveryNumberOfATower() {
    NumberField mixed = Extensions.sqrt(CBRT2, Rational.of(-3)).field();
    for (NumberField field : List.of(Q, CBRT2, mixed, FIELDS.get(4))) {
      PrimitiveElement primitive = PrimitiveElement.of(field);
      assertThat(primitive.minimalPolynomial().degree()).isEqualTo(field.degree());
      assertThat(primitive.minimalPolynomial().evaluate(primitive.generator()).isZero()).isTrue();
      Algebraic a = number(field, draws);
      assertThat(primitive.express(a).field()).isEqualTo(Q);
      assertThat(primitive.express(a).evaluate(primitive.generator())).isEqualTo(a);
    }
  }
}
