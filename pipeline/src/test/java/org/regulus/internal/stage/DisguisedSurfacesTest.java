package org.regulus.internal.stage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.regulus.internal.stage.RandomSurfaces.Change;
import org.regulus.internal.stage.RandomSurfaces.Ruled;
import org.regulus.schema.Classification;
import org.regulus.schema.Kind;
import org.regulus.schema.Row;
import org.regulus.schema.Verdict;

/** Builds a ruled surface at random, disguises it, and demands it back. */
class DisguisedSurfacesTest {
  record Case(long seed, Kind kind, int degree, String constant) {
    RandomSurfaces random() {
      return new RandomSurfaces(seed, constant);
    }
  }

  static List<Case> cases() {
    List<Case> cases = new ArrayList<>();
    long seed = Long.getLong("regulus.seed", 1) * 1000;
    for (Kind kind : List.of(Kind.SKEW, Kind.CONE, Kind.CYLINDER, Kind.TANGENT_DEVELOPABLE)) {
      int step = kind == Kind.TANGENT_DEVELOPABLE ? 2 : 1;
      for (int degree = 2 + step; degree <= 6; degree += step) {
        cases.add(new Case(seed++, kind, degree, "0"));
      }
      cases.add(new Case(seed++, kind, 2 + step, "sqrt(2)"));
    }
    cases.add(new Case(seed, Kind.SKEW, 3, "sqrt(-1)"));
    return cases;
  }

  @ParameterizedTest
  @MethodSource("cases")
  void movedEquationGivesBackItsLinesWithShortCoefficients(Case c) {
    RandomSurfaces random = c.random();
    Ruled built = random.ruled(c.kind(), c.degree());
    Row row =
        Rows.equation(
            Rows.substitute(Rows.implicit(built.xyz(), c.degree()), "xyz", random.motion()));

    Classification result = Rows.classify(row);

    Rows.assertParametrizes(result, row);
    assertSameSurface(result, c);
    if (c.constant().equals("0")) {
      assertThat(Rows.digits(result)).isLessThanOrEqualTo(6);
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void changeOfParametersIsUndoneAndItsIndexFound(Case c) {
    Ruled built = c.random().ruled(c.kind(), c.degree());
    Change change = RandomSurfaces.CHANGES.get((int) (c.seed() % RandomSurfaces.CHANGES.size()));
    Row row = Rows.map(Rows.substitute(built.xyz(), "st", change.st()));

    Classification result = Rows.classify(row);

    Rows.assertParametrizes(result, row);
    assertSameSurface(result, c);
    assertThat(result.getIndex()).isEqualTo(change.index());
  }

  @ParameterizedTest
  @MethodSource("cases")
  void slightlyBentSurfaceIsNotRuled(Case c) {
    Ruled built = c.random().ruled(c.kind(), c.degree());
    List<String> bent = new ArrayList<>(Rows.substitute(built.xyz(), "st", List.of("u", "v")));
    bent.set(0, bent.get(0) + "+u*v^3/10^30");
    String equation = Rows.implicit(built.xyz(), c.degree()) + "+(x^3+y^2*z+z)/10^30";

    assertThat(Rows.classify(Rows.map(bent)).getVerdict()).isEqualTo(Verdict.NOT_RULED);
    assertThat(Rows.classify(equation).getVerdict()).isEqualTo(Verdict.NOT_RULED);
  }

  private static void assertSameSurface(Classification result, Case c) {
    assertThat(result.getKind()).isEqualTo(c.kind());
    assertThat(result.getDegree()).isEqualTo(c.degree());
    assertThat(result.getReal()).isEqualTo(!c.constant().equals("sqrt(-1)"));
    assertThat(String.join(" ", result.getParametrization()).replace(c.constant(), ""))
        .doesNotContain("sqrt");
  }
}
