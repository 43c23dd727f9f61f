package org.regulus.internal.stage;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.published.Method;
import org.regulus.schema.Classification;
import org.regulus.schema.Job;
import org.regulus.schema.Kind;
import org.regulus.schema.Row;
import org.regulus.schema.Tolerance;
import org.regulus.schema.Verdict;

/** Each published algorithm against the default route. */
class RouteTest {
  private static final String NOT_APPLIED = "does not apply, so the default route answered";
  private static final List<Kind> KINDS =
      List.of(Kind.SKEW, Kind.CONE, Kind.CYLINDER, Kind.TANGENT_DEVELOPABLE);

  /** Steiner's Roman surface: every plane section is rational, yet it holds only three lines. */
  private static final String ROMAN = "x^2*y^2+y^2*z^2+z^2*x^2-x*y*z";

  private static Classification classify(Row row, Method method) {
    Job job = Rows.job(row);
    job.getOptions().setMethod(method.label());
    return Stages.all(job).getClassification();
  }

  private static Classification assertAnswersLikeTheDefault(Row row, Method method) {
    Classification expected = Rows.classify(row);
    Classification found = classify(row, method);
    for (String field :
        List.of("verdict", "kind", "degree", "genus", "real", "index", "warnings")) {
      assertThat(found.get(field))
          .as("%s by %s of %s: %s", field, method, row, found)
          .isEqualTo(expected.get(field));
    }
    if (found.getVerdict() == Verdict.RATIONAL_RULED) {
      Rows.assertParametrizes(found, row);
      assertThat(found.getParametrization().toString().contains("sqrt"))
          .as("%s", found)
          .isEqualTo(expected.getParametrization().toString().contains("sqrt"));
    }
    return found;
  }

  static List<Named<JsonNode>> papers() throws IOException {
    return KnownSurfacesTest.rows("papers.jsonl");
  }

  @ParameterizedTest
  @MethodSource("papers")
  void papersExampleIsAnsweredByEachMethodThatAppliesAndByNoOther(JsonNode json) {
    Row row = KnownSurfacesTest.row(json);
    Classification expected = Rows.classify(row);
    boolean linear = json.get("id").asText().matches("li-shen-gao.*|yuan-example-(3.*|5.4-result)");
    Map<Method, Boolean> applies =
        Map.of(
            Method.SHEN_PEREZ_DIAZ,
            expected.getKind() != Kind.PLANE,
            Method.LI_SHEN_GAO,
            linear,
            Method.YUAN,
            json.has("equation"));
    for (Method method : Method.values()) {
      if (Boolean.TRUE.equals(applies.get(method))) {
        assertAnswersLikeTheDefault(row, method);
      } else {
        Classification found = classify(row, method);
        assertThat(found.getWarnings()).singleElement().asString().contains(NOT_APPLIED);
        found.setWarnings(null);
        assertThat(found).isEqualTo(expected);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 3", "2, 1, 4", "3, 1, 5", "4, sqrt(2), 3"})
  void randomEquationsGetTheDefaultAnswer(long seed, String constant, int degree) {
    RandomSurfaces surfaces = new RandomSurfaces(seed, constant);
    for (Kind kind : KINDS) {
      RandomSurfaces.Ruled ruled = surfaces.ruled(kind, kind == KINDS.get(3) ? 4 : degree);
      Row row = Rows.equation(Rows.implicit(ruled.xyz(), ruled.degree()));
      for (Method method : List.of(Method.SHEN_PEREZ_DIAZ, Method.YUAN)) {
        assertThat(assertAnswersLikeTheDefault(row, method).getKind()).isEqualTo(kind);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5})
  void randomMapsInAnyParametersGetTheDefaultAnswer(int change) {
    RandomSurfaces.Ruled ruled = new RandomSurfaces(change, "1").ruled(KINDS.get(change % 4), 4);
    Row row = Rows.map(Rows.substitute(ruled.xyz(), "st", RandomSurfaces.CHANGES.get(change).st()));
    assertThat(assertAnswersLikeTheDefault(row, Method.SHEN_PEREZ_DIAZ).getKind())
        .isEqualTo(ruled.kind());
  }

  @ParameterizedTest
  @CsvSource({
    "0, 1, u, v, 1",
    "1, 1, u^2, v/u, 2",
    "2, 1, (v^2+1)/(v-3), (u*v+1)/(u-v), 2",
    "3, 1, u^3-u, v+u, 3",
    "4, sqrt(3), u^4+u^2, u*v, 4"
  })
  void randomStandardFormsAreMadeProper(int seed, String constant, String s, String t, int index) {
    RandomSurfaces.Ruled ruled = new RandomSurfaces(seed, constant).ruled(KINDS.get(seed % 4), 4);
    Row row = Rows.map(Rows.substitute(ruled.xyz(), "st", List.of(s, t)));
    assertThat(assertAnswersLikeTheDefault(row, Method.LI_SHEN_GAO).getIndex()).isEqualTo(index);
  }

  @ParameterizedTest
  @CsvSource({
    "x^2+y^2-z^2, RATIONAL_RULED",
    "x^2+y^2-3, RATIONAL_RULED",
    "x^2+y^2+z^2, RATIONAL_RULED",
    "x*y-z, RATIONAL_RULED",
    "x^2+y^2-2*z^2-1, RATIONAL_RULED",
    "x^2+y^2-z, RATIONAL_RULED",
    "x^2-y^2*z, RATIONAL_RULED",
    "x^3+y^3-1, IRRATIONAL_RULED",
    "x^4+y^4-z^4, IRRATIONAL_RULED",
    "x^3+y^3+z^3-1, NOT_RULED",
    ROMAN + ", NOT_RULED"
  })
  void equationsInSpecialPositionGetTheDefaultAnswer(String equation, Verdict verdict) {
    for (Method method : List.of(Method.SHEN_PEREZ_DIAZ, Method.YUAN)) {
      assertThat(assertAnswersLikeTheDefault(Rows.equation(equation), method).getVerdict())
          .isEqualTo(verdict);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "u, u^2, v, RATIONAL_RULED",
    "(u+v)^3, u*v, (u+v)^2, RATIONAL_RULED",
    "u, v, u^2+v^2, RATIONAL_RULED",
    "u*v, v, (1-v)*(u^2+v^3), NOT_RULED"
  })
  void mapsInSpecialPositionGetTheDefaultAnswer(String x, String y, String z, Verdict verdict) {
    assertThat(
            assertAnswersLikeTheDefault(Rows.map(List.of(x, y, z)), Method.SHEN_PEREZ_DIAZ)
                .getVerdict())
        .isEqualTo(verdict);
  }

  @Test
  void eachComponentSaysWhetherTheMethodApplied() {
    List<Classification> parts =
        classify(Rows.equation("(x+y)*(x^2-y^2*z)"), Method.YUAN).getComponents();
    assertThat(parts).extracting(Classification::getKind).containsExactly(Kind.PLANE, Kind.SKEW);
    assertThat(parts.get(0).getWarnings()).singleElement().asString().contains(NOT_APPLIED);
    assertThat(parts.get(1).getWarnings()).isNull();
  }

  @Test
  void realSurfaceOfAnImaginaryMapIsLeftToTheDefaultRoute() {
    Row row = Rows.map(List.of("u+sqrt(-1)", "v", "(u+sqrt(-1))^2*v"));
    Classification found = classify(row, Method.LI_SHEN_GAO);
    assertThat(found.getReal()).isTrue();
    assertThat(found.getWarnings()).singleElement().asString().contains(NOT_APPLIED);
  }

  @Test
  void numericalVerdictSaysThatNoMethodApplied() {
    Job job = Rows.job(Rows.map(List.of("v*cos(u)", "v*sin(u)", "u")));
    job.getOptions().setMethod(Method.YUAN.label());
    job.getOptions().setTolerance(new Tolerance(1e-4, false));
    Classification result = Stages.all(job).getClassification();
    assertThat(result.getVerdict()).isEqualTo(Verdict.APPROXIMATELY_RULED);
    assertThat(result.getWarnings()).anyMatch(warning -> warning.contains(NOT_APPLIED));
  }

  @Test
  void unknownMethodIsRefused() {
    Job job = Rows.job(Rows.equation("x*y-z"));
    job.getOptions().setMethod("cayley");
    Classification result = Stages.all(job).getClassification();
    assertThat(result.getVerdict()).isEqualTo(Verdict.INVALID);
    assertThat(result.getMessage()).contains("unknown method", "li-shen-gao");
  }

  /** A piece as the screen stage would leave it if the line test had erred. */
  private static Piece misjudged(String equation, Verdict verdict) {
    return Screening.of(Input.of(Rows.equation(equation)), new Draws(1))
        .get(0)
        .knowing(known -> known.setVerdict(verdict));
  }

  @ParameterizedTest
  @EnumSource(names = {"SHEN_PEREZ_DIAZ", "YUAN"})
  void linesThatTheLineTestDeniesLeaveTheRowUndecided(Method method) {
    Piece rejected = misjudged("x^2-y^2*z", Verdict.NOT_RULED);
    Route route = new Route(Optional.of(method));
    assertThat(route.needs(rejected)).isTrue();
    Classification result = route.characterize(rejected, new Draws(2)).known();
    assertThat(result.getVerdict()).isEqualTo(Verdict.UNDECIDED);
    assertThat(result.getMessage()).contains("finds a family of lines", "line test finds no line");
  }

  @ParameterizedTest
  @EnumSource(names = {"SHEN_PEREZ_DIAZ", "YUAN"})
  void failedProposalIsMadeAgainByTheSameMethod(Method method) {
    Piece accepted = misjudged(ROMAN, Verdict.UNDECIDED);
    Classification result =
        Reparametrization.of(accepted, new Route(Optional.of(method)), new Draws(2))
            .piece()
            .known();
    assertThat(result.getVerdict()).isEqualTo(Verdict.UNDECIDED);
    assertThat(result.getMessage())
        .contains(method.label() + " finds no lines", "line test finds a line");
  }
}
