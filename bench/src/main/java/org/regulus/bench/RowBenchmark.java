package org.regulus.bench;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.regulus.internal.stage.Stages;
import org.regulus.schema.Classification;
import org.regulus.schema.Job;
import org.regulus.schema.Options;
import org.regulus.schema.Result;
import org.regulus.schema.Verdict;

/** One row of the ladder through all four stages, from its text to the text of its result. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class RowBenchmark {
  @Param({"scroll-6", "scroll-7"})
  public String id;

  @Param("default")
  public String method;

  private Job job;

  /** Refuses to time a row that the method gives up on, or leaves to the default route. */
  @Setup
  public void read() throws IOException {
    Options options =
        Options.newBuilder()
            .setMethod(method.equals("default") ? null : method)
            .setTimeoutMillis(20_000)
            .build();
    job = new Job("bench", 0L, id, null, Ladder.row(id), options);
    Classification answer = classify().getClassification();
    if (answer.getVerdict() == Verdict.UNDECIDED || answer.getWarnings() != null) {
      throw new IllegalStateException("no answer of its own: " + answer);
    }
  }

  @Benchmark
  public Result classify() {
    return Stages.all(job);
  }
}
