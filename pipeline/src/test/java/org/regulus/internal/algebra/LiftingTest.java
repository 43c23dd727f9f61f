package org.regulus.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.regulus.internal.algebra.Samples.FIELDS;
import static org.regulus.internal.algebra.Samples.Q;
import static org.regulus.internal.algebra.Samples.number;

import java.util.List;
import org.junit.jupiter.api.Test;

class LiftingTest {
  private final Draws draws = new Draws(11);

  @Test
  void aReductionIsAHomomorphism() {
    for (NumberField field : FIELDS) {
      Reduction r = Reduction.draw(field, draws);
      Algebraic a = number(field, draws);
      Algebraic b = number(field, draws);
      assertThat(r.of(a.divide(b).add(a)))
          .isEqualTo(r.zp().add(r.zp().div(r.of(a), r.of(b)), r.of(a)));
    }
  }

  @Test
  void aPrimeThatSplitsGivesEveryConjugate() {
    for (NumberField field : FIELDS) {
      Algebraic a = number(field, draws);
      assertThat(Reduction.drawAll(field, draws).stream().map(r -> r.of(a)))
          .hasSize(field.degree())
          .doesNotHaveDuplicates();
    }
  }

  @Test
  void vectorsOfEverySizeAreRecovered() {
    for (NumberField field : FIELDS) {
      for (int power : new int[] {0, 1, 5, 10, 40}) {
        List<Algebraic> vector =
            List.of(
                Rational.ZERO,
                Rational.ONE,
                number(field, draws).pow(power),
                number(field, draws).pow(-power),
                number(field, draws).divide(Rational.of(3).pow(power)));
        assertThat(Lifting.lift(field, draws, r -> r.of(vector))).isEqualTo(vector);
      }
    }
  }

  @Test
  void shortEntriesDoNotVouchForAnAccidentalFraction() {
    List<Algebraic> vector =
        List.of(Rational.ONE, Rational.of(3).pow(50), Rational.ZERO, Rational.of(-3));
    for (int trial = 0; trial < 1000; trial++) {
      assertThat(Lifting.lift(Q, draws, r -> r.of(vector)).get(1).denominator().bitLength())
          .isLessThanOrEqualTo(12);
    }
  }

  @Test
  void luckThatNeverTurnsIsReported() {
    assertThatThrownBy(() -> Lifting.lift(Q, draws, r -> new long[] {r.zp().inv(0)}))
        .isInstanceOf(Unlucky.class);
  }
}
