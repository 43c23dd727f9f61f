package org.regulus.internal.surface.quadric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.regulus.internal.algebra.lattice.Samples.Q;
import static org.regulus.internal.algebra.lattice.Samples.diagonal;
import static org.regulus.internal.algebra.lattice.Samples.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Univariate;
import org.regulus.internal.algebra.Vectors;
import org.regulus.internal.algebra.field.Embedding;
import org.regulus.internal.algebra.lattice.Matrices;
import org.regulus.internal.algebra.lattice.Samples;
import org.regulus.internal.curve.conic.SumOfSquares;

class QuadricTest {
  private static final List<List<Algebraic>> SADDLE =
      Samples.square(0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 0, -1, 0, 0, -1, 0);

  static Polynomial equation(List<List<Algebraic>> gram) {
    List<Polynomial> x =
        List.of(
            Polynomial.variable(0), Polynomial.variable(1), Polynomial.variable(2), Polynomial.ONE);
    Polynomial f = Polynomial.ZERO;
    for (int i = 0; i < 16; i++) {
      f = f.add(x.get(i / 4).multiply(x.get(i % 4)).scale(gram.get(i / 4).get(i % 4)));
    }
    return f;
  }

  private static List<List<Algebraic>> line(Quadric.Lines lines, int s) {
    return List.of(lines.first(), lines.second()).stream()
        .map(point -> point.stream().map(v -> v.evaluate(Rational.of(s))).toList())
        .toList();
  }

  private static int rank(List<List<Algebraic>> a, List<List<Algebraic>> b) {
    return Matrices.rank(List.of(a.get(0), a.get(1), b.get(0), b.get(1)));
  }

  private static int degree(List<Univariate> point) {
    return point.stream().mapToInt(Univariate::degree).max().orElseThrow();
  }

  static List<Algebraic> coefficients(Quadric quadric) {
    List<Algebraic> all = new ArrayList<>();
    quadric.lines().first().forEach(v -> all.addAll(v.coefficients()));
    quadric.lines().second().forEach(v -> all.addAll(v.coefficients()));
    return all;
  }

  static NumberField fieldOf(Quadric quadric) {
    return Vectors.field(coefficients(quadric));
  }

  static Quadric solve(List<List<Algebraic>> gram, NumberField field) {
    Quadric quadric = Quadric.classify(equation(gram), field, new Draws(1));
    boolean smooth = quadric.shape() == Quadric.Shape.SMOOTH;
    assertThat(Quadric.shape(equation(gram))).isEqualTo(quadric.shape());
    assertThat(quadric.otherLines().isPresent()).isEqualTo(smooth);
    Quadric.Lines other = quadric.otherLines().orElse(quadric.lines());
    for (Quadric.Lines lines : List.of(quadric.lines(), other)) {
      assertThat(degree(lines.first()) + degree(lines.second())).isEqualTo(2);
      assertThat(rank(line(lines, 0), line(lines, 1))).isEqualTo(smooth ? 4 : 3);
      for (int s = -2; s <= 2; s++) {
        assertThat(Matrices.entries(Matrices.restrict(gram, line(lines, s))))
            .as("%s", gram)
            .containsOnly(Rational.ZERO);
      }
    }
    assertThat(rank(line(quadric.lines(), 0), line(other, 1))).isEqualTo(3);
    assertThat(!quadric.real() || !field.isReal() || fieldOf(quadric).isReal()).isTrue();
    return quadric;
  }

  @Test
  void textbookQuadricsGetCoefficientsOfOneBit() {
    for (List<List<Algebraic>> gram : List.of(SADDLE, diagonal(1, 1, -1, -1))) {
      Quadric quadric = solve(gram, Q);
      assertThat(quadric.real()).isTrue();
      assertThat(coefficients(quadric)).allMatch(c -> c instanceof Rational && c.bits() <= 1);
    }
    for (List<List<Algebraic>> gram : List.of(diagonal(1, 1, 1, -1), diagonal(1, 1, 1, 1))) {
      Quadric quadric = solve(gram, Q);
      assertThat(quadric.real()).isFalse();
      assertThat(fieldOf(quadric)).hasToString("Q/[1, 0, 1]");
      assertThat(Vectors.bits(coefficients(quadric))).isEqualTo(1);
    }
  }

  @Test
  void secondRootIsAdjoinedOnlyWithoutARationalPoint() {
    assertThat(fieldOf(solve(diagonal(1, 1, 1, -6), Q)).level()).isEqualTo(1);
    assertThat(fieldOf(solve(diagonal(1, 1, 1, -7), Q)).level()).isEqualTo(2);
    assertThat(fieldOf(solve(diagonal(1, 1, -3, -3), Q))).hasToString("Q/[-2, 0, 1]");
    assertThat(fieldOf(solve(diagonal(1, 1, 1, -1007), Q)).level()).isEqualTo(2);
    assertThat(fieldOf(solve(diagonal(1, 1, -3, -3 * 1009), Q)).level()).isEqualTo(2);
    Quadric huge =
        solve(
            diagonal(Rational.ONE, Rational.ONE, Rational.of(-1), Samples.unfactorable().negate()),
            Q);
    assertThat(huge.real() && !huge.doubtful() && fieldOf(huge).level() == 1).isTrue();
  }

  @Test
  void squaresOfLargePrimesLeaveTheRoot() {
    long p = 1_045_493;
    assertThat(fieldOf(solve(diagonal(p, -p, 1_000_003, -999_983), Q)))
        .hasToString("Q/[-999985999949, 0, 1]");
  }

  @Test
  void disguisedSaddlesComeBackOverQWithShortCoefficients() {
    for (int seed = 0; seed < 40; seed++) {
      int size = 1 + 2 * seed;
      List<List<Algebraic>> map = Matrices.inverse(matrix(4, 4, Q, size, new Random(seed)));
      Quadric quadric = solve(Matrices.restrict(SADDLE, map), Q);
      assertThat(fieldOf(quadric)).as("seed %d", seed).isEqualTo(Q);
      assertThat(Vectors.bits(coefficients(quadric))).isLessThanOrEqualTo(size + 2);
    }
  }

  @Test
  void randomQuadricsAreSettledWithShortCoefficients() {
    for (int seed = 0; seed < 300; seed++) {
      int size = 1 + seed % (seed < 250 ? 5 : 25);
      Quadric quadric = solve(Samples.symmetric(4, Q, size, new Random(seed)), Q);
      assertThat(quadric.doubtful()).as("seed %d", seed).isFalse();
      assertThat(Vectors.bits(coefficients(quadric))).as("seed %d", seed).isLessThan(6 * size + 6);
    }
  }

  @Test
  void conesAndCylindersKeepTheFieldOfTheirConic() {
    for (int seed = 0; seed < 120; seed++) {
      Random random = new Random(seed);
      boolean cone = seed % 2 == 0;
      List<List<Algebraic>> map = Matrices.identity(4);
      List<List<Algebraic>> linear = matrix(3, 3, Q, 4, random);
      for (int i = 0; i < 3; i++) {
        map.set(i, Matrices.entries(List.of(linear.get(i), List.of(Rational.ZERO))));
        map.get(3).set(i, Samples.number(Q, 4, random));
      }
      long c = new long[] {-5, -3, 1}[seed % 3];
      Quadric quadric =
          solve(Matrices.restrict(cone ? diagonal(1, 1, c, 0) : diagonal(1, 1, 0, c), map), Q);
      assertThat(quadric.shape()).isEqualTo(cone ? Quadric.Shape.CONE : Quadric.Shape.CYLINDER);
      assertThat(quadric.real()).isEqualTo(c < 0);
      assertThat(fieldOf(quadric).isRationals()).isEqualTo(c == -5);
    }
  }

  @Test
  void disguisedSaddlesStayInTheirNumberField() {
    for (NumberField field : Samples.fields()) {
      for (int size = 1; size <= 8 / field.degree(); size += 2) {
        List<List<Algebraic>> map = Matrices.inverse(matrix(4, 4, field, size, new Random(size)));
        Quadric quadric = solve(Matrices.restrict(SADDLE, map), field);
        assertThat(fieldOf(quadric)).isEqualTo(field);
        assertThat(quadric.real()).isEqualTo(field.isReal());
        assertThat(Vectors.bits(coefficients(quadric))).as("%s", field).isLessThan(size + 8);
      }
    }
  }

  @Test
  void randomQuadricOverANumberFieldNeedsOnlyTheRootOfItsDeterminant() {
    for (NumberField field : Samples.fields()) {
      for (int seed = 0; seed < 6 / field.degree(); seed++) {
        List<List<Algebraic>> gram = Samples.symmetric(4, field, 2, new Random(seed));
        assertThat(fieldOf(solve(gram, field)).level() - field.level())
            .as("seed %d over %s", seed, field)
            .isEqualTo(SumOfSquares.isDefinite(gram, field) ? 2 : 1);
      }
    }
  }

  @Test
  void rationalQuadricUsesTheRootsThatTheFieldHas() {
    NumberField five = Samples.withRoot(Q, 5);
    assertThat(fieldOf(solve(diagonal(1, 1, -3, -3), five))).isEqualTo(five);
    assertThat(fieldOf(solve(diagonal(1, 1, -1, -5), five))).isEqualTo(five);
    assertThat(fieldOf(solve(diagonal(1, 1, -1, -1), five))).isEqualTo(Q);
    NumberField gauss = Samples.withRoot(Q, -1);
    assertThat(fieldOf(solve(diagonal(1, 1, 1, -1), gauss))).isEqualTo(gauss);
  }

  @Test
  void realEquationInATowerThatIsNotRealGetsRealLines() {
    NumberField gauss = Samples.withRoot(Q, -1);
    NumberField field = Samples.withRoot(gauss, 2);
    Algebraic one = Rational.ONE;
    for (Algebraic c : List.of(Rational.of(-3), field.generator().negate())) {
      for (Algebraic z : List.of(Rational.ZERO, Rational.of(-1), Rational.of(-7))) {
        Quadric quadric =
            solve(Matrices.scale(diagonal(one, one, z, c), gauss.generator().add(one)), field);
        assertThat(quadric.real()).isTrue();
        assertThat(coefficients(quadric)).allMatch(Embedding::isReal);
      }
    }
    assertThat(solve(diagonal(one, one, one.negate(), gauss.generator()), field).real()).isFalse();
  }
}
