package org.regulus.worker.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.regulus.internal.stage.Request;
import org.regulus.internal.stage.Stages;
import org.regulus.internal.stage.json.PlainJson;
import org.regulus.schema.Job;
import org.regulus.schema.Options;
import org.regulus.schema.Row;

class ExplanationTest {
  private static String explain(Explanation format, Row row) {
    Options options = Options.newBuilder().setRepresentations(Request.LABELS).build();
    return format.of(row, Stages.all(new Job("test", 0L, "surface", null, row, options)));
  }

  private static Row equation(String text) {
    return Row.newBuilder().setEquation(text).build();
  }

  private static Row umbrella() {
    return Row.newBuilder().setX("p*q").setY("q").setZ("p^2").build();
  }

  @Test
  void textGivesEveryFormAndTheInverseInTheInputsVariables() {
    assertThat(explain(Explanation.TEXT, umbrella()))
        .contains("Kind: skew. Degree: 3.", "y^2*z-x^2 = 0", "p12 = ", "  r = (", "type (1, 2)")
        .contains("Inverse of the input\n  p = x/y\n  q = y\n", "Base points", "Sections", "Self-");
  }

  @Test
  void sphereIsRuledOnlyByComplexLines() {
    for (Explanation format : List.of(Explanation.TEXT, Explanation.LATEX)) {
      assertThat(explain(format, equation("x^2+y^2+z^2=1")))
          .contains("only by complex lines", "Second family");
    }
  }

  @Test
  void eachFactorIsExplained() {
    assertThat(explain(Explanation.TEXT, equation("(x^2-2*y^2)*(x^3+y^3+z^3-1)^2")))
        .contains("Factor 2 of 2", "2 conjugate pieces", "multiplicity 2", "Not ruled.");
  }

  @Test
  void jsonIsTheResultOnOneLine() {
    String json = explain(Explanation.JSON, umbrella());
    assertThat(json).hasLineCount(1);
    assertThat(PlainJson.parse(json).get("inverse").get(0).asText()).isEqualTo("x/y");
  }

  @Test
  void latexSetsFormulasAndIsAscii() {
    assertThat(explain(Explanation.LATEX, umbrella()))
        .contains("\\frac{x}{y}", "p_{12}", "Pl\\\"ucker")
        .doesNotContain("\\texttt")
        .matches("\\p{ASCII}*");
  }

  @Test
  void quotedInputActsAsNoCommand() {
    List<Statement> message = List.of(new Statement.Prose("\\input{a}^^5c $%\033[2J"));
    assertThat(TextLayout.of(message)).doesNotContain("\033");
    assertThat(LatexLayout.of(message))
        .contains("\\textbackslash{}input\\{a\\}", "\\$\\%")
        .doesNotContain("^", "\033");
  }
}
