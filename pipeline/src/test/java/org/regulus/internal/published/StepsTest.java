package org.regulus.internal.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Deadline;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.RationalFunction;
import org.regulus.internal.algebra.Reduction;
import org.regulus.internal.algebra.Vectors;
import org.regulus.internal.algebra.Zp;
import org.regulus.internal.curve.CurveImage;
import org.regulus.internal.curve.Forms;
import org.regulus.internal.notation.Notation;
import org.regulus.internal.surface.EquationImage;
import org.regulus.internal.surface.Expansion;
import org.regulus.internal.surface.PluckerCurve;
import org.regulus.internal.surface.RationalMap;
import org.regulus.internal.surface.Ruling;
import org.regulus.schema.Kind;

/** The intermediate results that the papers state. */
class StepsTest {
  private final Draws draws = new Draws(1);

  private static List<RationalFunction> functions(String... xyz) {
    return Expansion.of(Notation.map(List.of(xyz), List.of("s", "t"), Map.of()).circuit());
  }

  private static RationalMap map(String... xyz) {
    return RationalMap.of(functions(xyz));
  }

  private static Polynomial equation(String text) {
    return Expansion.of(Notation.equation(text, List.of(), Map.of()).circuit()).get(0).numerator();
  }

  private static Support support(RationalMap map) {
    return Support.of(map.part(1, 0), map.part(1, 1));
  }

  private ProperReparametrization proper(RationalMap map) {
    return ProperReparametrization.of(map.part(1, 0), map.part(1, 1), draws);
  }

  @Test
  void supportStepHalvesTheDegreeOfExample311() {
    Support found =
        support(map("(s+s^3+(1+s^2)*t)/(s+t)", "(s+2*s^3+(1-s^2)*t)/(s+t)", "(s^3+t)/(s+t)"));
    Support printed = support(map("(1+s+(1+s)*t)/(1+t)", "(1+2*s+(1-s)*t)/(1+t)", "(s+t)/(1+t)"));
    assertThat(printed.gap()).isEqualTo(1);
    assertThat(found).isEqualTo(new Support(printed.first(), printed.second(), 2));
  }

  @Test
  void supportWithConstantTermIsShiftedToo() {
    Support halved = support(map("s+t", "s*t", "s"));
    assertThat(support(map("s^2+s*t", "s^3*t", "s^2")))
        .isEqualTo(new Support(halved.first(), halved.second(), 2));
  }

  @Test
  void example41GetsThePapersResult() {
    ProperReparametrization found =
        proper(map("(2*s^3+2*s^2-2*s)*t-s^4+s^2-2*s+1", "s*t+s-1", "s*t-s^2"));
    assertThat(found.parameter()).isEqualTo(functions("-s-s^2", "s", "t").get(0));
    assertThat(found.coordinates()).isEqualTo(functions("-2*(1+s)*t+1+2*s+s^2", "t-s-1", "t"));
  }

  @Test
  void planeOfExample21NeedsNewParameterThatDependsOnT() {
    ProperReparametrization found = proper(map("3*s+(s+1)*t", "2*s+s*t", "s-1+t"));
    assertThat(found.parameter()).isEqualTo(functions("3*s-s^2+t*s", "s", "t").get(0));
    assertThat(found.coordinates()).isEqualTo(functions("s+1+t", "s", "t"));
  }

  @ParameterizedTest
  @CsvSource({
    "s, s^2, t, 2",
    "(s+t)^3, s*t, 1/(s+t), 1",
    "s-t, s*t, (s*t)^2, 0",
    "s+t, s^2+t, t, -1",
    "s, t, s*t, -1"
  })
  void cylinderCriterionFindsExactlyTheCoordinateCylinders(String x, String y, String z, int axis) {
    assertThat(CoordinateCylinder.of(map(x, y, z), draws).map(CoordinateCylinder::axis).orElse(-1))
        .isEqualTo(axis);
  }

  @ParameterizedTest
  @CsvSource({"2, 1, 1", "3, 1, 1", "4, 1, 1", "4, 2, 2", "5, 2, 2", "7, 4, 3"})
  void movingLinesOfMonomialCurveHaveTheDegreesOfItsGaps(int degree, int middle, int mu) {
    Zp zp = draws.prime();
    long[][] curve = {{1}, new long[middle + 1], new long[degree + 1]};
    curve[1][middle] = 1;
    curve[2][degree] = 1;
    MovingLines basis = MovingLines.of(zp, curve);
    assertThat(Moving.degree(basis.low())).isEqualTo(mu);
    assertThat(Moving.degree(basis.high())).isEqualTo(degree - mu);
    for (long[][] line : List.of(basis.low(), basis.high())) {
      assertThat(zp.dot(Moving.at(zp, line, 17), Moving.at(zp, curve, 17))).isZero();
    }
  }

  @Test
  void eachAlgorithmFindsBothFamiliesOfQuadric() {
    Reduction at = Reduction.draw(NumberField.RATIONALS, draws);
    Polynomial saddle = equation("x*y-z");
    EquationImage image = new EquationImage(saddle, at);
    QuadricFamily one = QuadricFamily.of(saddle, NumberField.RATIONALS).orElseThrow();
    for (Families found :
        List.of(
            TwoSections.of(image, draws),
            TiltedPlanes.of(image, draws),
            Secants.of(map("s", "t", "s*t"), 2, at, draws))) {
      assertThat(found.lines()).extracting(CurveImage::degree).containsExactly(2, 2);
      assertThat(one.choose(found).lines()).hasSize(1);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"x*y-z", "x^2+y^2-2*z^2-1", "x*y+y*z+z*x+x"})
  void otherFamilyLiesOnTheQuadricAndMeetsEveryLineOfTheFirst(String text) {
    Polynomial quadric = equation(text).normalized();
    Method.Surface surface = new Method.Surface(Optional.of(quadric), Optional.empty(), 2);
    PluckerCurve first =
        ((Finding.Lines) Method.YUAN.run(surface, NumberField.RATIONALS, draws)).lines();
    PluckerCurve other = QuadricFamily.other(first, quadric).orElseThrow();
    assertThat(Ruling.of(other, quadric, draws).lines().kind()).isEqualTo(Kind.DOUBLY_RULED);
    for (int i = 0; i < 9; i++) {
      List<Algebraic> line = Forms.coefficient(first.minors(), i / 3);
      assertThat(Vectors.dot(line, Forms.coefficient(PluckerCurve.dual(other.minors()), i % 3)))
          .isEqualTo(Rational.ZERO);
    }
  }

  @Test
  void steinerSurfaceHasRationalSectionsButNoLines() {
    Reduction at = Reduction.draw(NumberField.RATIONALS, draws);
    EquationImage roman = new EquationImage(equation("x^2*y^2+y^2*z^2+z^2*x^2-x*y*z"), at);
    RationalMap map = map("s/(1+s^2+t^2)", "t/(1+s^2+t^2)", "s*t/(1+s^2+t^2)");
    assertThat(
            List.of(
                TwoSections.of(roman, draws),
                TiltedPlanes.of(roman, draws),
                Secants.of(map, 4, at, draws)))
        .containsOnly(Families.none(0));
  }

  @ParameterizedTest
  @EnumSource
  void methodStopsAtItsDeadline(Method method) {
    Method.Surface surface =
        method == Method.YUAN
            ? new Method.Surface(Optional.of(equation("x^2-y^2*z")), Optional.empty(), 3)
            : new Method.Surface(
                Optional.empty(), Optional.of(map("(s^2+s)*t", "t", "(s^2+s)^2")), 3);
    assertThatThrownBy(() -> method.run(surface, NumberField.RATIONALS, new Draws(1, () -> true)))
        .isInstanceOf(Deadline.Passed.class);
  }
}
