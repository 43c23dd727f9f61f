package org.regulus.internal.curve;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Samples;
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

    assertThat(bitsAfterShortening(forms, scramble, draws)).isLessThanOrEqualTo(8);
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11})
  void undoesAChangeOfParameterOverANumberField(long seed) {
    Draws draws = new Draws(seed);
    NumberField field = Samples.FIELDS.get(1 + (int) (seed % 3));
    int degree = 3 + (int) (seed % 4);
    List<Univariate> forms =
        IntStream.range(0, 4).mapToObj(i -> Samples.univariate(field, degree, draws)).toList();
    Algebraic[] entries = new Algebraic[4];
    Arrays.setAll(entries, i -> Samples.number(field, draws).pow(3));

    assertThat(
            bitsAfterShortening(
                forms, new Mobius(entries[0], entries[1], entries[2], entries[3]), draws))
        .isLessThanOrEqualTo(14);
  }

  @Test
  void takesAllButOnePowerOfAUnitOutOfSparseForms() {
    Algebraic unit = Samples.SQRT2.generator().add(Rational.ONE);
    List<Univariate> forms =
        List.of(
            Univariate.ofIntegers(1, 0, 0, 0, 2, 1),
            Univariate.ONE.shift(7).scale(unit),
            Univariate.ofIntegers(0, 3, 0, 1));

    assertThat(bitsAfterShortening(forms, Mobius.affine(unit.pow(9), Rational.ZERO), new Draws(0)))
        .isLessThanOrEqualTo(10);
  }

  private static int bitsAfterShortening(List<Univariate> forms, Mobius scramble, Draws draws) {
    int degree = Forms.degree(forms);
    List<Univariate> scrambled = Forms.shortest(scramble.apply(forms, degree));
    return Vectors.bits(
        Forms.coefficients(
            Forms.shortest(Shortening.of(scrambled, draws).apply(scrambled, degree))));
  }

  private static Rational large(Draws draws) {
    return Rational.of(BigInteger.valueOf(draws.next()).multiply(BigInteger.valueOf(draws.next())));
  }
}
