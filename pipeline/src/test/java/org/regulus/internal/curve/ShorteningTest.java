package org.regulus.internal.curve;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Univariate;
import org.regulus.internal.algebra.Vectors;

class ShorteningTest {
  static LongStream seeds() {
    return LongStream.range(0, 40);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void undoesAChangeOfParameterWhoseDeterminantCannotBeFactored(long seed) {
    Draws draws = new Draws(seed);
    int degree = 2 + (int) (seed % 7);
    List<Univariate> forms = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      forms.add(
          Univariate.ofIntegers(
              IntStream.rangeClosed(0, degree).mapToLong(k -> draws.small(30)).toArray()));
    }
    Mobius scramble =
        new Mobius(large(draws), large(draws), large(draws), large(draws))
            .then(Mobius.affine(Rational.of(72, 25), Rational.of(1, 7)));
    List<Univariate> scrambled = Forms.primitive(scramble.apply(forms, degree));

    List<Univariate> back =
        Forms.primitive(Shortening.of(scrambled, draws).apply(scrambled, degree));

    assertThat(Vectors.bits(Forms.coefficients(back))).isLessThanOrEqualTo(8);
  }

  private static Rational large(Draws draws) {
    return Rational.of(BigInteger.valueOf(draws.next()).multiply(BigInteger.valueOf(draws.next())));
  }
}
