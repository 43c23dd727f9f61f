package org.regulus.internal.stage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.regulus.internal.algebra.Unlucky;
import org.regulus.schema.Classification;
import org.regulus.schema.Job;
import org.regulus.schema.Options;
import org.regulus.schema.Verdict;
import org.regulus.schema.Work;

class RequestsTest {
  private static Work work() {
    Work work = new Work();
    work.setOptions(new Options(List.of("implicit"), 60_000L, null, null));
    return work;
  }

  @Test
  void representationOutOfTimeIsLeftOutAndTheVerdictStands() {
    Job job = Rows.job(Rows.equation("x^3+y^3+z^3-1"));
    job.getOptions().setRepresentations(List.of("implicit"));
    assertThat(Stages.all(job).getClassification().getImplicit()).isEqualTo("x^3+y^3+z^3-1");

    Work screened = ((Outcome.Next) Stages.screen(job)).work();
    screened.getOptions().setTimeoutMillis(0L);
    Classification late =
        ((Outcome.Finished) Stages.reparametrize(screened)).result().getClassification();
    assertThat(late.getVerdict()).isEqualTo(Verdict.NOT_RULED);
    assertThat(late.getImplicit()).isNull();
    assertThat(late.getWarnings())
        .containsExactly("implicit is left out: it ran out of time; raise --timeout");
  }

  @Test
  void unknownNameIsWarnedOfAndTheKnownOnesAreGiven() {
    Job job = Rows.job(Rows.equation("z-x*y"));
    job.getOptions().setRepresentations(List.of("muBasis", "implicit"));

    Classification result = Stages.all(job).getClassification();

    assertThat(result.getImplicit()).isEqualTo("x*y-z");
    assertThat(result.getWarnings()).singleElement().asString().contains("unknown", "mu-basis");
  }

  @Test
  void failureOfOneRepresentationSparesTheNext() {
    Requests requests = new Requests(work());
    Classification result = new Classification();
    requests.attempt(
        "inverse",
        result,
        false,
        draws -> {
          throw new Unlucky("a special point");
        });
    requests.attempt("implicit", result, true, draws -> result.setImplicit("x"));
    assertThat(result.getImplicit()).isEqualTo("x");
    assertThat(result.getWarnings()).singleElement().asString().startsWith("inverse is left out");
  }
}
