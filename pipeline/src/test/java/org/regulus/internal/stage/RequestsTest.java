package org.regulus.internal.stage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Unlucky;
import org.regulus.schema.Classification;
import org.regulus.schema.Options;
import org.regulus.schema.Verdict;
import org.regulus.schema.Work;

class RequestsTest {
  private static Work work(long timeoutMillis) {
    Work work = new Work();
    work.setOptions(new Options(List.of("implicit"), timeoutMillis, null, null));
    return work;
  }

  @Test
  void representationOutOfTimeIsLeftOutAndTheVerdictStands() {
    Work work = work(60_000);
    Piece piece = Screening.of(Input.of(Rows.equation("x+y")), new Draws(1)).get(0);
    Reparametrization found = Reparametrization.of(piece, new Draws(1));
    assertThat(Answer.of(found, new Requests(work)).getImplicit()).isEqualTo("x+y");

    Classification late = Answer.of(found, new Requests(work(0)));
    assertThat(late.getVerdict()).isEqualTo(Verdict.RATIONAL_RULED);
    assertThat(late.getImplicit()).isNull();
    assertThat(late.getWarnings())
        .containsExactly("implicit is left out: it ran out of time; raise --timeout");
  }

  @Test
  void failureOfOneRepresentationSparesTheNext() {
    Requests requests = new Requests(work(60_000));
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
