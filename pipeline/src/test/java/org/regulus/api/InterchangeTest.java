package org.regulus.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.regulus.internal.stage.Rows.substitute;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.forms.Texts;
import org.regulus.internal.stage.RandomSurfaces;
import org.regulus.internal.surface.RationalMap;

/** Random ruled surfaces, taken round all their forms. */
class InterchangeTest {
  private static final Regulus ALL = new Regulus().with(Representation.values());
  private static final Regulus IMPLICIT = new Regulus().with(Representation.IMPLICIT);
  private static final List<String> SOMEWHERE = List.of("13/7", "-5/11");

  @ParameterizedTest
  @CsvSource({
    "1, SKEW, 3, 0, 0",
    "2, SKEW, 4, 0, 1",
    "3, SKEW, 5, 0, 3",
    "4, SKEW, 6, 0, 0",
    "5, CONE, 4, 0, 2",
    "6, CYLINDER, 3, 0, 5",
    "7, TANGENT_DEVELOPABLE, 4, 0, 0",
    "8, SKEW, 3, sqrt(2), 2",
    "9, SKEW, 4, sqrt(-3), 0",
    "10, CONE, 3, (sqrt(2)+sqrt(3)), 0"
  })
  void everyFormLeadsBackToTheSameSurface(
      long seed, String kind, int degree, String constant, int disguise) {
    List<String> standard =
        new RandomSurfaces(seed, constant)
            .ruled(org.regulus.schema.Kind.valueOf(kind), degree)
            .xyz();
    RandomSurfaces.Change change = RandomSurfaces.CHANGES.get(disguise);
    List<String> input = substitute(standard, "st", change.st());
    Analysis found =
        ALL.classify(Surface.parametrization(input.get(0), input.get(1), input.get(2)));
    assertThat(found.warnings()).isEmpty();

    String equation = found.implicit().orElseThrow();
    for (Surface form :
        List.of(
            Surface.equation(equation),
            Surface.plucker(found.plucker().orElseThrow()),
            Surface.muBasis(found.muBasis().orElseThrow()),
            Surface.minimal(found.minimal().orElseThrow()))) {
      Analysis again = IMPLICIT.classify(form);
      assertThat(again.implicit()).as("%s", form).contains(equation);
      assertThat(again.kind()).contains(Kind.valueOf(kind));
      assertThat(again.degree()).hasValue(degree);
    }

    List<String> point = substitute(input, "uv", SOMEWHERE);
    assertThat(Texts.isZero(substitute(equation, "xyz", point))).isTrue();
    List<String> ours = substitute(found.parameterChange().orElseThrow(), "uv", SOMEWHERE);
    assertThat(Texts.areEqual(substitute(found.parametrization().orElseThrow(), "st", ours), point))
        .isTrue();
    assertThat(
            Texts.areEqual(
                substitute(found.parametrizationInverse().orElseThrow(), "xyz", point), ours))
        .isTrue();
    assertThat(
            found.inverse().map(back -> Texts.areEqual(substitute(back, "xyz", point), SOMEWHERE)))
        .isEqualTo(change.index() == 1 ? Optional.of(true) : Optional.empty());

    List<List<String>> planes = found.muBasis().orElseThrow();
    assertThat(planes.stream().mapToInt(Texts::degree).sum()).isEqualTo(degree);
    assertThat(found.scrollType())
        .contains(found.minimal().orElseThrow().stream().map(Texts::degree).toList());
    assertThat(found.scrollType().orElseThrow().stream().mapToInt(n -> n).sum()).isEqualTo(degree);
  }

  @ParameterizedTest
  @CsvSource({
    "v*(u+sqrt(-1)), v, (u+sqrt(-1))^2",
    "v*(u+1/u), v*(u-1/u)*sqrt(-1), u^3+1/u^3",
    "(u^2+sqrt(-1))^2, (u^2+sqrt(-1))^3, v",
    "v*u^2, v*u*sqrt(-1), v"
  })
  void parameterChangeHoldsForAComplexMapOntoARealSurface(String x, String y, String z) {
    Analysis found = ALL.classify(Surface.parametrization(x, y, z));
    List<String> ours = substitute(found.parameterChange().orElseThrow(), "uv", SOMEWHERE);
    assertThat(
            Texts.areEqual(
                substitute(found.parametrization().orElseThrow(), "st", ours),
                substitute(List.of(x, y, z), "uv", SOMEWHERE)))
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "x+2*y-3",
    "z-x*y",
    "x^2+y^2-z^2-1",
    "x^2-y^2*z",
    "z*(x^2+y^2)-2*x*y",
    "y^2*z-x^2*(z^3+z+1)^2",
    "(x-y*z)*(z^2+1)-z^3",
    "x*z^3+y*(z^2-2)+1",
    "x*y*z+x^3+y^3"
  })
  void outerProductOfTheThreePlanesIsTheParametrization(String equation) {
    Analysis found = ALL.classify(Surface.equation(equation));
    List<List<String>> planes = new ArrayList<>(found.muBasis().orElseThrow());
    planes.add(found.muBasisThird().orElseThrow());
    List<String> point = found.parametrization().orElseThrow();
    assertThat(planes).allMatch(plane -> Texts.isZero(Texts.incidence(plane, point)));
    // The product is a multiple of the point, and its w shows which.
    Polynomial denominator =
        RationalMap.of(point.stream().map(Texts::function).toList()).coordinates().get(3);
    assertThat(Texts.function(Texts.minor(planes, 0, 1, 2)).numerator().normalized())
        .isEqualTo(denominator.normalized());
  }

  @Test
  void shortPointsAreFoundAgainBehindLongOnes() {
    List<String> a = List.of("s+2", "3*s-1", "s", "2");
    List<String> b = List.of("s^3-2*s+1", "3*s^2+1", "2*s^3+s", "s^3-s^2+3");
    List<List<String>> mixed =
        Stream.of("(%s)*(1234567*s^3-98765)+(%s)*4321", "(%s)*(777*s+5)+(%s)*(s-31415)")
            .map(
                mix ->
                    IntStream.range(0, 4).mapToObj(i -> mix.formatted(a.get(i), b.get(i))).toList())
            .toList();
    Analysis found = new Regulus().with(Representation.MINIMAL).classify(Surface.minimal(mixed));
    assertThat(found.scrollType()).contains(List.of(1, 3));
    assertThat(found.minimal().orElseThrow().toString()).doesNotContainPattern("\\d{3}");
  }
}
