package org.regulus.internal.stage.numerical;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Function;
import org.regulus.schema.Classification;
import org.regulus.schema.Job;
import org.regulus.schema.NumericalWork;
import org.regulus.schema.Options;
import org.regulus.schema.Row;
import org.regulus.schema.Tolerance;

/** Takes a row through the four stages. */
final class Runs {
  private Runs() {}

  static Job job(Row row, Tolerance tolerance) {
    Options options =
        Options.newBuilder().setTimeoutMillis(600_000).setTolerance(tolerance).build();
    return Job.newBuilder()
        .setRun("test")
        .setSequence(0)
        .setId("row")
        .setRow(row)
        .setOptions(options)
        .build();
  }

  static Classification classify(Row row, double tolerance) {
    return classify(job(row, new Tolerance(tolerance, false)));
  }

  static Classification classify(Job job) {
    List<Function<NumericalWork, Step>> stages =
        List.of(
            NumericalStages::section,
            NumericalStages::characterize,
            NumericalStages::reparametrize);
    Step step = NumericalStages.screen(job);
    for (Function<NumericalWork, Step> stage : stages) {
      if (step instanceof Step.Next next) {
        step = run(stage, next.work());
      }
    }
    return ((Step.Done) step).classification();
  }

  /** A stage must leave its message as it was, or a second delivery would give another answer. */
  private static Step run(Function<NumericalWork, Step> stage, NumericalWork work) {
    try {
      ByteBuffer before = work.toByteBuffer();
      Step step = stage.apply(work);
      assertThat(work.toByteBuffer()).isEqualTo(before);
      return step;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
