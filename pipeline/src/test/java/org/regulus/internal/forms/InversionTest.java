package org.regulus.internal.forms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.RationalFunction;
import org.regulus.internal.algebra.Reduction;
import org.regulus.internal.notation.Notation;
import org.regulus.internal.stage.RandomSurfaces;
import org.regulus.internal.surface.Expansion;
import org.regulus.internal.surface.RationalMap;
import org.regulus.schema.Kind;

class InversionTest {
  private static List<RationalFunction> read(List<String> variables, String... texts) {
    return Expansion.of(Notation.general(List.of(texts), variables).circuit());
  }

  private static boolean givesU(String fraction) {
    RationalMap map = RationalMap.of(read(List.of("u", "v"), "u*v", "v", "u^2"));
    RationalFunction claim = Quotients.shortest(read(List.of("x", "y", "z"), fraction).get(0));
    return Inversion.undoes(claim, map.coordinates(), 0, new Draws(1));
  }

  @Test
  void checkAcceptsEveryTrueInverse() {
    assertThat(givesU("x/y")).isTrue();
    assertThat(givesU("y*z/x")).isTrue();
  }

  @Test
  void checkRefusesFalseInversesAndZeroOverZero() {
    assertThat(givesU("y")).isFalse();
    assertThat(givesU("x/y+1/10^60")).isFalse();
    RationalMap map = RationalMap.of(read(List.of("u", "v"), "u*v", "v", "u^2"));
    Polynomial equation = read(List.of("x", "y", "z"), "x^2-y^2*z").get(0).numerator();
    RationalFunction undefined = new RationalFunction(equation, equation);
    assertThat(Inversion.undoes(undefined, map.coordinates(), 0, new Draws(1))).isFalse();
  }

  @Test
  void minorsOfMovingPlanesInvertARuledSurface() {
    List<String> xyz = new RandomSurfaces(4, "0").ruled(Kind.SKEW, 7).xyz();
    RationalMap map = RationalMap.of(xyz.stream().map(Texts::function).toList());
    Draws draws = new Draws(2);
    for (int parameter = 0; parameter < 2; parameter++) {
      RationalFunction inverse =
          MovingPlanes.forInverse(map, parameter, Reduction.draw(map.field(), draws), draws)
              .orElseThrow()
              .inverse(draws);
      assertThat(Inversion.undoes(Quotients.shortest(inverse), map.coordinates(), parameter, draws))
          .isTrue();
    }
  }
}
