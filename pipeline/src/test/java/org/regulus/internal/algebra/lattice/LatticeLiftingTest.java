package org.regulus.internal.algebra.lattice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Univariate;

class LatticeLiftingTest {
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void recoversLongFractionsOverAFieldWhosePrimesHardlyEverSplit(long seed) {
    NumberField field =
        NumberField.RATIONALS.extend(
            Univariate.ofIntegers(-1, -1, 0, 0, 0, 0, 0, 0, 0, 1), 1.085, 0);
    Draws draws = new Draws(seed);
    List<Algebraic> vector = new ArrayList<>(List.of(Rational.ONE, Rational.ZERO));
    for (int i = 0; i < 2; i++) {
      List<Rational> coordinates =
          Stream.generate(() -> Rational.of(draws.next())).limit(9).toList();
      vector.add(field.fromCoordinates(coordinates).divide(Rational.of(draws.next())));
    }

    assertThat(LatticeLifting.lift(field, draws, at -> at.of(vector))).isEqualTo(vector);
  }
}
