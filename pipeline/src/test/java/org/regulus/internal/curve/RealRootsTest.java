package org.regulus.internal.curve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.regulus.internal.algebra.Deadline;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Univariate;

class RealRootsTest {
  static LongStream seeds() {
    return LongStream.range(0, 30);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyGapBetweenRootsGetsASeparator(long seed) {
    Draws draws = new Draws(seed);
    TreeSet<Rational> roots = new TreeSet<>();
    Univariate polynomial =
        Univariate.ofIntegers(1 + seed, 1, 1).multiply(Univariate.ofIntegers(1, 0, 3 + seed));
    assertThat(RealRoots.exist(polynomial)).isFalse();
    while (roots.size() < seed % 6) {
      Rational root = Rational.of(draws.small(seed % 2 == 0 ? 4 : 4000), 2 + draws.small(1));
      if (roots.add(root)) {
        polynomial = polynomial.multiply(Univariate.of(root.negate(), Rational.ONE));
      }
    }

    List<Integer> gaps = new ArrayList<>();
    for (Rational separator : RealRoots.separators(polynomial, Deadline.NEVER)) {
      assertThat(roots).doesNotContain(separator);
      gaps.add(roots.headSet(separator).size());
    }

    assertThat(gaps).hasSize(roots.size() + 1).doesNotHaveDuplicates();
    assertThat(RealRoots.exist(polynomial)).isEqualTo(!roots.isEmpty());
  }
}
