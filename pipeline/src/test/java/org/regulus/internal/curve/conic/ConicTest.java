package org.regulus.internal.curve.conic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.regulus.internal.algebra.lattice.Samples.Q;
import static org.regulus.internal.algebra.lattice.Samples.diagonal;
import static org.regulus.internal.algebra.lattice.Samples.matrix;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Univariate;
import org.regulus.internal.algebra.Vectors;
import org.regulus.internal.algebra.lattice.Matrices;
import org.regulus.internal.algebra.lattice.Samples;

class ConicTest {
  /** The discriminant of a x^2 + b x y + c y^2. */
  static final List<List<Algebraic>> DISCRIMINANT = Samples.square(0, 0, -2, 0, 1, 0, -2, 0, 0);

  static List<List<Algebraic>> frame(List<Univariate> point) {
    return IntStream.range(0, 3).mapToObj(k -> point.stream().map(v -> v.get(k)).toList()).toList();
  }

  static NumberField fieldOf(ConicParametrization conic) {
    return Vectors.field(Matrices.entries(frame(conic.point())));
  }

  static int bits(ConicParametrization conic) {
    return Vectors.bits(Matrices.entries(frame(conic.point())));
  }

  static void assertParametrizes(List<List<Algebraic>> gram, List<Univariate> point) {
    assertThat(point).hasSize(3).allMatch(v -> v.degree() <= 2);
    assertThat(Matrices.rank(frame(point))).as("%s", gram).isEqualTo(3);
    for (int s = -2; s <= 2; s++) {
      Rational value = Rational.of(s);
      List<Algebraic> at = point.stream().map(v -> v.evaluate(value)).toList();
      assertThat(Matrices.pair(gram, at, at)).as("%s", gram).isEqualTo(Rational.ZERO);
    }
  }

  static ConicParametrization solve(
      List<List<Algebraic>> gram, List<List<Algebraic>> more, NumberField field) {
    ConicParametrization conic = Conic.parametrize(gram, more, field, new Draws(1));
    assertParametrizes(gram, conic.point());
    return conic;
  }

  static ConicParametrization solve(List<List<Algebraic>> gram, NumberField field) {
    return solve(gram, List.of(), field);
  }

  @Test
  void circleAndParabolaGetTheTextbookAnswers() {
    assertThat(solve(diagonal(1, 1, -1), Q).point().toString())
        .isIn(
            "[[1, 0, -1], [0, 2], [1, 0, 1]]",
            "[[-1, 0, 1], [0, 2], [1, 0, 1]]",
            "[[0, 2], [1, 0, -1], [1, 0, 1]]",
            "[[0, 2], [-1, 0, 1], [1, 0, 1]]");
    assertThat(solve(Samples.square(2, 0, 0, 0, 0, -1, 0, -1, 0), Q).point().toString())
        .isEqualTo("[[0, 1], [0, 0, 1], [1]]");
  }

  @Test
  void rootIsAdjoinedExactlyWhenHolzersBoxHoldsNoPoint() {
    for (long a = 1; a <= 6; a++) {
      for (long b = a; b <= 12; b++) {
        for (long c = 1; c <= 24; c++) {
          ConicParametrization conic = solve(diagonal(a, b, -c), Q);
          assertThat(fieldOf(conic).isRationals()).isEqualTo(hasSmallPoint(a, b, c));
          assertThat(fieldOf(conic).isReal() && conic.real() && !conic.doubtful()).isTrue();
        }
      }
    }
  }

  private static boolean hasSmallPoint(long a, long b, long c) {
    for (long x = 0; x <= 60; x++) {
      for (long y = x == 0 ? 1 : 0; y <= 60; y++) {
        long square = (a * x * x + b * y * y) * c;
        long root = Math.round(Math.sqrt((double) square));
        if (root * root == square) {
          return true;
        }
      }
    }
    return false;
  }

  @Test
  void theRootIsTheSmallestThatServes() {
    assertThat(fieldOf(solve(diagonal(1, 1, -3), Q))).hasToString("Q/[-2, 0, 1]");
    assertThat(fieldOf(solve(diagonal(1, 1, -7), Q))).hasToString("Q/[-3, 0, 1]");
    assertThat(fieldOf(solve(diagonal(1, 1, -1_000_003), Q))).hasToString("Q/[-2, 0, 1]");
    ConicParametrization empty = solve(diagonal(1, 1, 1), Q);
    assertThat(fieldOf(empty)).hasToString("Q/[1, 0, 1]");
    assertThat(empty.real()).isFalse();
  }

  @Test
  void randomConicsGetShortCoefficientsAndSmallRoots() {
    for (int seed = 0; seed < 200; seed++) {
      int size = 1 + seed % 20;
      ConicParametrization conic = solve(Samples.symmetric(3, Q, size, new Random(seed)), Q);
      assertThat(conic.doubtful()).isFalse();
      assertThat(fieldOf(conic).isReal()).isEqualTo(conic.real());
      assertThat(fieldOf(conic).minimalPolynomial().get(0).bits()).isLessThan(9);
      assertThat(bits(conic)).as("seed %d", seed).isLessThanOrEqualTo(2 * size + 4);
    }
  }

  @Test
  void coordinatesOfAHiddenFrameComeBackWithoutFactoring() {
    for (int seed = 0; seed < 100; seed++) {
      int size = 5 + 3 * seed;
      List<List<Algebraic>> forms = matrix(3, 3, Q, size, new Random(seed));
      ConicParametrization conic = solve(Matrices.restrict(DISCRIMINANT, forms), Q);
      assertThat(fieldOf(conic)).as("seed %d", seed).isEqualTo(Q);
      assertThat(bits(conic)).as("seed %d", seed).isLessThanOrEqualTo(2 * size + 4);
    }
  }

  @Test
  void theFrameGeneratesTheNaturalLattice() {
    for (int seed = 0; seed < 100; seed++) {
      List<List<Algebraic>> forms = matrix(3, 3, Q, 30, new Random(seed));
      ConicParametrization conic =
          solve(Matrices.restrict(DISCRIMINANT, forms), Matrices.inverse(forms), Q);
      List<List<Algebraic>> halved =
          Matrices.multiply(diagonal(2, 1, 2), Matrices.multiply(frame(conic.point()), forms));
      assertThat(Matrices.determinant(Matrices.primitive(halved)).bits()).isEqualTo(1);
    }
  }

  @Test
  void numberThatWillNotFactorCostsARootAndADoubtUnlessAPointShows() {
    Rational n = Samples.unfactorable();
    ConicParametrization circle = solve(diagonal(Rational.ONE, Rational.ONE, n.negate()), Q);
    assertThat(circle.doubtful() && circle.real() && fieldOf(circle).isReal()).isTrue();
    ConicParametrization hyperbola = solve(diagonal(Rational.ONE, Rational.of(-4), n), Q);
    assertThat(fieldOf(hyperbola)).isEqualTo(Q);
    assertThat(hyperbola.doubtful()).isFalse();
  }
}
