package org.regulus.internal.stage;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.regulus.schema.Classification;
import org.regulus.schema.Job;
import org.regulus.schema.Kind;
import org.regulus.schema.ProposedLines;
import org.regulus.schema.Row;
import org.regulus.schema.Verdict;
import org.regulus.schema.Witness;
import org.regulus.schema.Work;

class StagesTest {
  private static Work passed(Outcome outcome) {
    return ((Outcome.Next) outcome).work();
  }

  private static Work characterized(Row row) {
    return passed(
        Stages.characterize(passed(Stages.section(passed(Stages.screen(Rows.job(row)))))));
  }

  @Test
  void eachVerdictLeavesAtTheStageThatFindsIt() {
    assertThat(Stages.screen(Rows.job(Rows.equation("x+2*y"))))
        .isInstanceOf(Outcome.Finished.class);
    assertThat(Stages.screen(Rows.job(Rows.equation("x*y*z-1"))))
        .isInstanceOf(Outcome.Finished.class);
    Work cut = passed(Stages.section(passed(Stages.screen(Rows.job(Rows.equation("y^2-x^3-1"))))));
    assertThat(Stages.characterize(cut)).isInstanceOf(Outcome.Finished.class);
  }

  @Test
  void wrongLinesNeverLeaveAndAreFoundAgain() {
    for (Row row : List.of(Rows.equation("x^2-y^2*z"), Rows.map(List.of("u*v", "u", "v^2")))) {
      Work work = characterized(row);
      ProposedLines foreign =
          (ProposedLines)
              characterized(Rows.equation("x^2-y^2*z+y^3")).getPieces().get(0).getProgress();
      ((ProposedLines) work.getPieces().get(0).getProgress()).setMinors(foreign.getMinors());

      Outcome.Finished outcome = (Outcome.Finished) Stages.reparametrize(work);

      Rows.assertParametrizes(outcome.result().getClassification(), row);
    }
  }

  @Test
  void witnessIsAPointOfTheSurfaceModuloAPrime() {
    Witness witness = Rows.classify("x*y*z-7").getWitness();
    BigInteger prime = new BigInteger(witness.getPrime());

    assertThat(prime.isProbablePrime(50)).isTrue();
    assertThat(
            witness.getPoint().stream()
                .map(BigInteger::new)
                .reduce(BigInteger.ONE, BigInteger::multiply)
                .mod(prime))
        .isEqualTo(7);
  }

  @Test
  void witnessNamesTheResidueOfEachConstant() {
    Witness witness = Rows.classify("x*y*z-sqrt(2)").getWitness();
    BigInteger root = new BigInteger(witness.getConstants().get("sqrt(2)"));

    assertThat(root.pow(2).mod(new BigInteger(witness.getPrime()))).isEqualTo(2);
  }

  @Test
  void resultDoesNotDependOnTheRowsIdOrPlace() {
    Job moved = Rows.job(Rows.equation("x*y*z-7"));
    moved.setId("other");
    moved.setSequence(99);

    assertThat(Stages.all(moved).getClassification()).isEqualTo(Rows.classify("x*y*z-7"));
  }

  @Test
  void badRowNamesItsPlaceColumnAndCause() {
    Job job = Rows.job(Rows.equation("x^2+y^2-k*z"));
    job.setOrigin("catalog.csv:12");

    Classification result = Stages.all(job).getClassification();

    assertThat(result.getVerdict()).isEqualTo(Verdict.INVALID);
    assertThat(result.getMessage()).contains("catalog.csv:12", "'k'");
  }

  @Test
  void rowNeedsExactlyOneSurface() {
    assertThat(Rows.classify(Row.newBuilder().build()).getMessage()).contains("no surface");
    assertThat(Rows.classify(Row.newBuilder().setX("u").setZ("v").build()).getMessage())
        .contains("y is missing");
    assertThat(Rows.classify(Row.newBuilder().setEquation("x").setX("u").build()).getMessage())
        .contains("several surfaces");
  }

  @Test
  void rowOutOfTimeIsUndecidedWithTheReason() {
    Job job = Rows.job(Rows.equation("x^2-y^2*z"));
    job.getOptions().setTimeoutMillis(0);

    Classification result = Stages.all(job).getClassification();

    assertThat(result.getVerdict()).isEqualTo(Verdict.UNDECIDED);
    assertThat(result.getMessage()).contains("--timeout");
  }

  @Test
  void roundedAndTranscendentalRowsAreToldOfTolerance() {
    assertThat(Rows.classify("x^2-y^2*z+0.000000123457*z^3*x").getWarnings())
        .anyMatch(w -> w.contains("--tolerance"));
    assertThat(Rows.classify("z-atan(y/x)").getMessage()).contains("atan", "--tolerance");
  }

  @Test
  void coneGivesItsVertexAndCylinderItsDirection() {
    assertThat(Rows.classify("(x-1)^3+(2*y-1)^3+z^3").getVertex()).containsExactly("1", "1/2", "0");
    assertThat(Rows.classify("(x-2*z)^2-(y+3*z)^3").getDirection()).containsExactly("2", "-3", "1");
  }

  @Test
  void factorIsDescribedByAPieceWithRealLinesIfItHasOne() {
    for (String equation :
        List.of(
            "(x^2+y^2)^2-2",
            "(x^2+y^2)^6-2",
            "(x^4+y^4)^2-sqrt(3)",
            "(x^2+y^2-z^2)^2-2",
            "(x^2+y^2+2)^4-10*(x^2+y^2+2)^2+1")) {
      assertThat(Rows.classify(equation).getComponents().get(0).getReal()).as(equation).isTrue();
    }
    assertThat(Rows.classify("(x^2+y^2+2)^2-2").getComponents().get(0).getReal()).isFalse();
  }

  @Test
  void smallQuadricHasItsPolesAtZeroAndInfinity() {
    for (String equation : List.of("(x-1)^2+(y-2)^2+(z-3)^2-4", "x^2+y^2-z^2-3", "x^2+y^2-z^2-1")) {
      assertThat(Rows.classify(equation).getParametrization())
          .as(equation)
          .allMatch(text -> text.matches("t|[^/]*/\\(\\d\\*s\\)"));
    }
  }

  @Test
  void repeatedFactorCountsOnceAndIsReported() {
    Classification result = Rows.classify("(x*y-z)^2");

    assertThat(result.getDegree()).isEqualTo(2);
    assertThat(result.getMultiplicity()).isEqualTo(2);
  }

  @Test
  void movingLineIsAcceptedInEachOfItsForms() {
    List<Row> umbrellas =
        List.of(
            Row.newBuilder()
                .setMinimal(List.of(List.of("0", "0", "s^2", "1"), List.of("s", "1", "0", "0")))
                .build(),
            Row.newBuilder()
                .setMuBasis(List.of(List.of("1", "-s", "0", "0"), List.of("0", "0", "1", "-s^2")))
                .build(),
            Row.newBuilder().setPlucker(List.of("0", "s^6", "s^2", "s^4", "1", "0")).build());
    for (Row row : umbrellas) {
      Classification result = Rows.classify(row);

      assertThat(result.getKind()).isEqualTo(Kind.SKEW);
      assertThat(result.getIndex()).isNull();
      Rows.assertParametrizes(result, Rows.equation("x^2-y^2*z"));
    }
  }

  @Test
  void sixPolynomialsOffTheKleinQuadricAreInvalid() {
    Classification result =
        Rows.classify(Row.newBuilder().setPlucker(List.of("1", "0", "0", "0", "0", "s")).build());

    assertThat(result.getVerdict()).isEqualTo(Verdict.INVALID);
    assertThat(result.getMessage()).contains("describes no lines");
  }
}
