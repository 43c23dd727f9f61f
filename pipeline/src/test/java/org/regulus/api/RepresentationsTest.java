package org.regulus.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.regulus.internal.stage.Rows.substitute;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.RationalFunction;
import org.regulus.internal.algebra.factor.Fractions;
import org.regulus.internal.algebra.factor.Gcd;
import org.regulus.internal.forms.Texts;
import org.regulus.internal.notation.Notation;
import org.regulus.internal.stage.RandomSurfaces;
import org.regulus.internal.surface.Expansion;

/** Surfaces whose representations are known. */
class RepresentationsTest {
  private static final Regulus ALL = new Regulus().with(Representation.values());

  private static Analysis equation(String text) {
    return ALL.classify(Surface.equation(text));
  }

  private static Analysis map(String x, String y, String z) {
    return ALL.classify(Surface.parametrization(x, y, z));
  }

  @ParameterizedTest
  @CsvSource({
    "u-u^3/3+u*v^2, -v+v^3/3-v*u^2, u^2-v^2, 9",
    "2*u/(1+u^2+v^2), 2*v/(1+u^2+v^2), (u^2+v^2-1)/(1+u^2+v^2), 2",
    "u/(1+u^2+v^2), v/(1+u^2+v^2), sqrt(2)*u*v/(1+u^2+v^2), 4",
    "u+v, u-v+(u+v)^3, 7, 1",
    "u^3*v^2+u+2*v, u^3+v^2*u-v+1, u^2*v^2+3*u^3*v-v^2+u, 12"
  })
  void properMapsHaveAnEquationAndAnInverse(String x, String y, String z, int degree) {
    Analysis found = map(x, y, z);
    List<String> parameters = List.of("3/2", "-5");
    List<String> point = substitute(List.of(x, y, z), "uv", parameters);
    String implicit = found.implicit().orElseThrow();
    assertThat(Texts.isZero(substitute(implicit, "xyz", point))).isTrue();
    assertThat(Texts.degree(List.of(substitute(implicit, "xyz", List.of("2*s", "3*s", "7*s")))))
        .isEqualTo(degree);
    assertThat(Texts.areEqual(substitute(found.inverse().orElseThrow(), "xyz", point), parameters))
        .isTrue();
  }

  @Test
  void improperMapHasItsEquationAndNoInverse() {
    Analysis found = map("u^2", "v^3", "u^6+v^9");
    assertThat(found.implicit()).contains("x^3+y^3-z");
    assertThat(found.inverse()).isEmpty();
    assertThat(found.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "x^2+sqrt(6)*y^2-z, sqrt(2)*x^2+2*sqrt(3)*y^2-sqrt(2)*z",
    "x^3+sqrt(2)*y+sqrt(3)*z^2, (sqrt(3)+1)*(sqrt(3)*z^2+sqrt(8)/2*y+x^3)",
    "x^3+(1+sqrt(5))/2*y*z+1, cbrt(2)*(2*x^3+y*z+sqrt(5)*y*z+2)",
    "x+sqrt(3+2*sqrt(2))*y, (sqrt(2)-1)*x+y",
    "x^3+y^3+z^3-1, sqrt(-7)*(1-z^3-y^3-x^3)^2"
  })
  void equalSurfacesHaveEqualImplicitText(String one, String other) {
    assertThat(equation(one).implicit()).isPresent().isEqualTo(equation(other).implicit());
  }

  @Test
  void conjugateSurfacesKeepTheirOwnText() {
    assertThat(equation("z-(1+sqrt(2)/10^40)*x*y").implicit().orElseThrow())
        .isNotEqualTo(equation("z-(1-sqrt(2)/10^40)*x*y").implicit().orElseThrow());
    assertThat(equation("x^3-sqrt(2)*y+sqrt(-1)*z").implicit())
        .contains("x^3-sqrt(2)*y+sqrt(-1)*z");
  }

  @Test
  void componentsAndIrrationalSurfacesHaveAnEquation() {
    assertThat(equation("(2*y^2-2*x^3-2)*(z-x)").components())
        .map(part -> part.implicit().orElseThrow())
        .containsExactlyInAnyOrder("x^3-y^2+1", "x-z");
  }

  @Test
  void sectionsTellAnEmptyCurveFromAWholePlane() {
    assertThat(map("u*v", "v", "u^2").sections()).contains(List.of("y^2*z", "x^2", "x^2"));
    assertThat(equation("x*y=1").sections()).contains(List.of("1", "1", "x*y-1"));
    assertThat(equation("z").sections()).contains(List.of("z", "z", "0"));
  }

  @Test
  void edgeOfRegressionIsTheCurveWhoseTangentsWereGiven() {
    List<String> edge = map("u+v", "u^2+2*u*v", "u^3+3*u^2*v").edgeOfRegression().orElseThrow();
    assertThat(Texts.degree(edge)).isPositive();
    assertThat(Texts.areEqual(substitute(List.of("x", "x^2", "x^3"), "xyz", edge), edge)).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"z-x*y", "x^2+y^2-z^2-1", "x^2+y^2+z^2-1", "x^2+2*y^2-3*z^2-5"})
  void eachLineOfTheSecondFamilyMeetsThoseOfTheFirst(String quadric) {
    Analysis found = equation(quadric);
    List<String> second = found.secondFamily().orElseThrow();
    assertThat(Texts.isZero(substitute(quadric, "xyz", second))).isTrue();
    // A line of the first family would have one value of s all along it.
    String s = found.parametrizationInverse().orElseThrow().get(0);
    List<String> line = substitute(second, "s", List.of("17/3"));
    RationalFunction along = Texts.function(substitute(s, "xyz", line));
    assertThat(along.numerator().degree() + along.denominator().degree()).isPositive();
  }

  @ParameterizedTest
  @CsvSource({"1, 3", "2, 4", "3, 5"})
  void singularCurveIsWhereTheGradientVanishes(long seed, int degree) {
    List<String> xyz =
        new RandomSurfaces(seed, "0").ruled(org.regulus.schema.Kind.SKEW, degree).xyz();
    Analysis found = map(xyz.get(0), xyz.get(1), xyz.get(2));
    Polynomial equation =
        Expansion.of(
                Notation.equation(found.implicit().orElseThrow(), List.of(), Map.of()).circuit())
            .get(0)
            .numerator();
    List<RationalFunction> point =
        found.parametrization().orElseThrow().stream().map(Texts::function).toList();
    Polynomial common = Polynomial.ZERO;
    for (int axis = 0; axis < 3; axis++) {
      common =
          Gcd.of(common, equation.derivative(axis).evaluate(Fractions.FIELD, point).numerator());
    }
    assertThat(common.degree(1)).isEqualTo(degree - 2);
    assertThat(Texts.function(found.singularCurve().orElseThrow()).numerator()).isEqualTo(common);
  }

  @Test
  void singularCurveHoldsDoubleLinesAndNoRepeatedFactor() {
    Analysis cone = equation("y^2*z-x^2*(x+z)");
    String onCurve = cone.singularCurve().orElseThrow();
    assertThat(Texts.function(onCurve).numerator().degree(0)).isEqualTo(2);
    assertThat(Texts.function(onCurve).numerator().degree(1)).isEqualTo(1);
    assertThat(cone.singularPairs()).contains("0");
    assertThat(equation("z-x*y").singularCurve()).contains("1");
  }

  @Test
  void linesOfWhitneysUmbrellaMeetAtOppositeParameters() {
    Analysis umbrella = map("u*v", "v", "u^2");
    assertThat(umbrella.singularPairs()).contains("m");
    assertThat(umbrella.singularCurve()).contains("t");
  }

  @Test
  void basePointsAccountForTheDegree() {
    // Example 3.4 of Yuan et al.: a quadric by two conics.
    assertThat(map("(1-u^2-2*u*v)/(1+u^2)", "(2*u+v*(1-u^2))/(1+u^2)", "v").toJson())
        .contains(
            "\"basePoints\":{\"variables\":[\"u\",\"v\"],\"degrees\":[2,2],\"count\":2,\"atInfinity\":0,"
                + "\"points\":[{\"polynomial\":\"u^2+1\",\"value\":\"-u\",\"multiplicity\":1}]}");
    assertThat(map("u*v^2", "v", "u*v^3+v^3").toJson())
        .contains("\"variables\":[\"v\",\"u\"],\"degrees\":[3,3],\"count\":2,\"atInfinity\":1");
  }
}
