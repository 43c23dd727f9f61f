package org.regulus.internal.stage;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.regulus.internal.algebra.Deadline;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.forms.TooLarge;
import org.regulus.schema.Classification;
import org.regulus.schema.Work;

/**
 * The further representations that a row asks for, and the time that is left for them. Each gets a
 * share of it, so that one that is too costly neither starves the rest nor loses the verdict.
 */
final class Requests {
  private final Work work;
  private final long start;
  private final long nanos;

  /** The clock starts now. A fifth of the row's time is kept for writing out and passing on. */
  Requests(Work work) {
    this.work = work;
    this.start = System.nanoTime();
    this.nanos = TimeUnit.MILLISECONDS.toNanos(work.getOptions().getTimeoutMillis()) / 5 * 4;
  }

  boolean isEmpty() {
    return work.getOptions().getRepresentations().isEmpty();
  }

  boolean has(Request request) {
    return work.getOptions().getRepresentations().contains(request.label());
  }

  /** A job from another client can name what this release does not have. */
  List<String> warnings() {
    return Request.LABELS.containsAll(work.getOptions().getRepresentations())
        ? List.of()
        : List.of("the job asks for an unknown representation; the names are " + Request.LABELS);
  }

  /** The names of the input's variables. */
  List<String> variables() {
    return work.getVariables();
  }

  /**
   * Runs the work for one field of a result within half the time that is left, or all of it for the
   * row's last. If it fails, the result gets a warning instead. Its random choices do not depend on
   * what else was asked for.
   */
  void attempt(String field, Classification result, boolean last, Consumer<Draws> writer) {
    Duration share = Duration.ofNanos((nanos - (System.nanoTime() - start)) / (last ? 1 : 2));
    try {
      Draws draws = new Draws(Draws.hash(work.getSeed(), field), Deadline.after(share));
      draws.deadline().check();
      writer.accept(draws);
    } catch (Deadline.Passed late) {
      leaveOut(field, result, "it ran out of time; raise --timeout");
    } catch (TooLarge large) {
      leaveOut(field, result, String.valueOf(large.getMessage()));
    } catch (RuntimeException failure) {
      leaveOut(field, result, Failures.reason(failure, work.getOptions()));
    }
  }

  static void leaveOut(String field, Classification result, String why) {
    Piece.warn(result, List.of(field + " is left out: " + why));
  }
}
