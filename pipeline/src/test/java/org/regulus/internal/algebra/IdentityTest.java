package org.regulus.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class IdentityTest {
  @ParameterizedTest
  @FieldSource("org.regulus.internal.algebra.Samples#FIELDS")
  void asksEnoughDistinctReductionsToBoundTheNorm(NumberField field) {
    Set<String> asked = new HashSet<>();

    boolean holds =
        Identity.holds(
            field, 500, new Draws(1), at -> asked.add(at.zp().p + Arrays.toString(at.roots())));

    assertThat(holds).isTrue();
    assertThat(asked.size() * Zp.BITS).isGreaterThan(500 * field.degree());
  }

  @ParameterizedTest
  @FieldSource("org.regulus.internal.algebra.Samples#FIELDS")
  void numberThatAllButTheLastPrimeDivideIsNotZero(NumberField field) {
    List<Long> primes = new ArrayList<>();
    assertThat(Identity.holds(field, 500, new Draws(1), at -> primes.add(at.zp().p))).isTrue();
    Algebraic product =
        primes.stream()
            .distinct()
            .filter(p -> !p.equals(primes.get(primes.size() - 1)))
            .map(Rational::of)
            .reduce(Rational.ONE, Rational::times);

    assertThat(Identity.holds(field, 500, new Draws(1), at -> at.of(product) == 0)).isFalse();
  }
}
