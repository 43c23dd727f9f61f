package org.regulus.worker.kafka;

import java.util.Set;
import org.apache.avro.Schema;
import org.regulus.schema.Classification;
import org.regulus.schema.Result;
import org.regulus.schema.Verdict;
import org.regulus.worker.catalog.Terminal;
import org.regulus.worker.catalog.Warnings;
import org.regulus.worker.compute.Answer;
import org.regulus.worker.compute.Wire;

/** Makes a result small enough for its topic, and says what that cost. */
final class ResultTrimming {
  /** All other fields are representations that a result can do without. */
  private static final Set<String> ESSENTIAL =
      Set.of(
          "verdict",
          "message",
          "equation",
          "multiplicity",
          "conjugates",
          "kind",
          "degree",
          "genus",
          "real",
          "index",
          "parametrization",
          "field",
          "fieldRoot",
          "components",
          "witness",
          "distance",
          "approximation",
          "warnings");

  private static final String MEND = "raise max.message.bytes on the results topic";
  private static final int ID_LENGTH = 200;

  private ResultTrimming() {}

  static Answer.Finished fit(Answer.Finished finished, int room) {
    int size = finished.result().length;
    if (size <= room) {
      return finished;
    }
    Result result = Wire.RESULT.decode(finished.result());
    String cause = "the result has %d bytes and its topic takes %d".formatted(size, room);
    Classification answer = result.getClassification();
    strip(answer);
    String warning = "the further representations were left out, because " + cause + "; " + MEND;
    answer.setWarnings(Warnings.plus(answer.getWarnings(), warning));
    if (Wire.RESULT.encode(result).length > room) {
      answer = new Classification();
      answer.setVerdict(Verdict.UNDECIDED);
      answer.setMessage(cause + "; " + MEND);
      result.setClassification(answer);
      result.setId(Terminal.shorten(result.getId(), ID_LENGTH));
    }
    return new Answer.Finished(
        finished.stage(),
        finished.key(),
        Wire.RESULT.encode(result),
        answer.getVerdict(),
        answer.getKind());
  }

  private static void strip(Classification answer) {
    for (Schema.Field field : answer.getSchema().getFields()) {
      if (!ESSENTIAL.contains(field.name()) && field.schema().isNullable()) {
        answer.put(field.pos(), null);
      }
    }
    if (answer.getApproximation() != null) {
      answer.getApproximation().setRails(null);
    }
    if (answer.getComponents() != null) {
      answer.getComponents().forEach(ResultTrimming::strip);
    }
  }
}
