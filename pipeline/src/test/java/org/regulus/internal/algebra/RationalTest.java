package org.regulus.internal.algebra;

import static java.math.BigInteger.ONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RationalTest {
  /** Integers on both sides of each place where a machine word ends. */
  private static final List<BigInteger> EDGES =
      Stream.of(0, 31, 61, 62, 63, 64, 130)
          .map(ONE::shiftLeft)
          .flatMap(n -> Stream.of(n.subtract(ONE), n, n.add(ONE)))
          .flatMap(n -> Stream.of(n, n.negate()))
          .toList();

  @Test
  void integersAgreeWithBigIntegerAcrossTheWordBoundary() {
    for (BigInteger a : EDGES) {
      assertThat(Rational.of(a).negate()).isEqualTo(Rational.of(a.negate()));
      assertThat(Rational.of(a).bits()).isEqualTo(a.abs().bitLength());
      for (BigInteger b : EDGES) {
        assertThat(Rational.of(a).plus(Rational.of(b))).isEqualTo(Rational.of(a.add(b)));
        assertThat(Rational.of(a).times(Rational.of(b))).isEqualTo(Rational.of(a.multiply(b)));
        assertThat(Rational.of(a).compareTo(Rational.of(b))).isEqualTo(a.compareTo(b));
        assertThat(Euclid.gcd(a, b)).isEqualTo(a.gcd(b));
      }
    }
  }

  @Test
  void fractionsAreInLowestTermsWithAPositiveDenominator() {
    assertThat(Rational.of(6, -4)).hasToString("-3/2");
    assertThat(Rational.of(1, 6).plus(Rational.of(5, 6))).isEqualTo(Rational.ONE);
    assertThat(Rational.of(0, -7)).isEqualTo(Rational.ZERO);
    assertThat(Rational.of(-2, 3).pow(-3)).isEqualTo(Rational.of(-27, 8));
    assertThatThrownBy(Rational.ZERO::inverse).isInstanceOf(ArithmeticException.class);
  }

  @Test
  void aQuotientOfHugeIntegersHasAFloatingPointValue() {
    BigInteger huge = BigInteger.TEN.pow(500);
    assertThat(Rational.of(huge.add(ONE), huge.shiftLeft(2)).doubleValue()).isEqualTo(0.25);
    assertThat(Rational.of(huge).doubleValue()).isInfinite();
  }
}
