package org.regulus.worker.compute;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.regulus.internal.stage.Outcome;
import org.regulus.schema.Classification;
import org.regulus.schema.Job;
import org.regulus.schema.Result;
import org.regulus.schema.Verdict;
import org.regulus.schema.Work;
import org.regulus.worker.catalog.Terminal;
import org.regulus.worker.catalog.Warnings;

/** One thread of a compute process: takes a row through its stages, and keeps the board current. */
final class Computation {
  /** Holds until the message is decoded and the row's own limit is known. */
  private static final long DECODING_MILLIS = 60_000;

  private static final int REASON_LENGTH = 500;

  private final StageFunctions stages;
  private final Board board;
  private final int slot;
  private final long[] nanos = new long[Stage.ALL.size()];
  private int stagesRun;

  Computation(StageFunctions stages, Board board, int slot) {
    this.stages = stages;
    this.board = board;
    this.slot = slot;
  }

  Reply run(Request.Run request) {
    Task task = request.task();
    board.post(slot, request.ticket(), task.first(), DECODING_MILLIS);
    stagesRun = 0;
    Answer answer;
    try {
      if (task.first() == Stage.SCREEN) {
        Job job = Wire.JOB.decode(task.message());
        answer = advance(request, Heading.of(job), () -> stages.screen(job));
      } else {
        Work work = Wire.WORK.decode(task.message());
        answer = advance(request, Heading.of(work), () -> apply(request, task.first(), work));
      }
    } catch (Wire.Unreadable e) {
      answer =
          new Answer.Unreadable(Terminal.shorten(String.valueOf(e.getMessage()), REASON_LENGTH));
    }
    board.clear(slot);
    return new Reply(request.ticket(), Arrays.copyOf(nanos, stagesRun), answer);
  }

  private @Nullable Answer advance(Request.Run request, Heading row, Supplier<Outcome> first) {
    Task task = request.task();
    long allowance = Math.max(0, row.options().getTimeoutMillis()) - task.spentMillis();
    long start = System.nanoTime();
    Supplier<Outcome> step = first;
    for (Stage stage = task.first(); ; stage = stage.next()) {
      board.post(slot, request.ticket(), stage, allowance);
      try {
        Outcome outcome = timed(step);
        long millis = (System.nanoTime() - start) / 1_000_000;
        if (outcome instanceof Outcome.Finished finished) {
          Result result = finished.result();
          boolean undecided = result.getClassification().getVerdict() == Verdict.UNDECIDED;
          return undecided && millis >= allowance ? null : row.finished(stage, result);
        }
        Work work = ((Outcome.Next) outcome).work();
        Stage next = stage.next();
        if (stage == task.last()) {
          return new Answer.Passed(row.key(), Wire.WORK.encode(work), task.spentMillis() + millis);
        }
        step = () -> apply(request, next, work);
      } catch (StackOverflowError e) {
        return row.undecided(stage, "ran out of stack", "write the row with less nesting");
      } catch (RuntimeException | AssertionError e) {
        String cause =
            "met an internal fault (" + Terminal.shorten(e.toString(), REASON_LENGTH) + ")";
        return row.undecided(stage, cause, Failure.CRASH.mend());
      }
    }
  }

  private Outcome timed(Supplier<Outcome> step) {
    long start = System.nanoTime();
    try {
      return step.get();
    } finally {
      nanos[stagesRun++] = System.nanoTime() - start;
    }
  }

  private Outcome apply(Request.Run request, Stage stage, Work work) {
    if (stage != Stage.REPARAMETRIZE || request.dropped().isEmpty()) {
      return stages.apply(stage, work);
    }
    work.getOptions().setRepresentations(List.of());
    Outcome outcome = stages.apply(stage, work);
    if (outcome instanceof Outcome.Finished finished) {
      Classification answer = finished.result().getClassification();
      answer.setWarnings(Warnings.plus(answer.getWarnings(), request.dropped()));
    }
    return outcome;
  }
}
