package org.regulus.worker.kafka;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.regulus.schema.Classification;
import org.regulus.schema.Result;
import org.regulus.schema.Verdict;
import org.regulus.worker.compute.Answer;
import org.regulus.worker.compute.Stage;
import org.regulus.worker.compute.Wire;

class ResultTrimmingTest {
  private static final int ROOM = 2000;
  private static final String LONG = "1".repeat(ROOM);

  @Test
  void componentsLoseTheirRepresentationsAndKeepTheirParametrization() {
    Classification piece = ruled("s");
    piece.setImplicit(LONG);
    Classification whole =
        Classification.newBuilder()
            .setVerdict(Verdict.REDUCIBLE)
            .setComponents(List.of(piece))
            .build();
    Classification fitted = fit("id", whole).getClassification();
    assertThat(fitted.getComponents()).containsExactly(ruled("s"));
    assertThat(fitted.getWarnings()).singleElement().asString().contains("max.message.bytes");
  }

  @Test
  void resultThatCannotFitBecomesUndecided() {
    for (Result fitted : List.of(fit("id", ruled(LONG)), fit(LONG, ruled("s")))) {
      assertThat(fitted.getClassification().getVerdict()).isEqualTo(Verdict.UNDECIDED);
      assertThat(fitted.getSequence()).isEqualTo(5);
    }
  }

  private static Classification ruled(String x) {
    return Classification.newBuilder()
        .setVerdict(Verdict.RATIONAL_RULED)
        .setParametrization(List.of(x, "0", "t"))
        .build();
  }

  private static Result fit(String id, Classification answer) {
    byte[] bytes = Wire.RESULT.encode(new Result("run", 5L, id, answer));
    var finished = new Answer.Finished(Stage.SCREEN, new byte[0], bytes, answer.getVerdict(), null);
    byte[] fitted = ResultTrimming.fit(finished, ROOM).result();
    assertThat(fitted.length).isLessThanOrEqualTo(ROOM);
    return Wire.RESULT.decode(fitted);
  }
}
