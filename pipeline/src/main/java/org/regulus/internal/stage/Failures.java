package org.regulus.internal.stage;

import org.jspecify.annotations.Nullable;
import org.regulus.internal.algebra.Deadline;
import org.regulus.internal.algebra.Unlucky;
import org.regulus.internal.notation.NotationException;
import org.regulus.schema.Classification;
import org.regulus.schema.Options;
import org.regulus.schema.Verdict;

/** Turns whatever stopped a row into its result. */
final class Failures {
  private Failures() {}

  /**
   * The result of a row that ended in an exception.
   *
   * @param origin where the row was read, if that is known
   */
  static Classification of(RuntimeException failure, Options options, @Nullable String origin) {
    String place = origin == null ? "" : origin + ": ";
    if (failure instanceof NotationException notation && notation.unsupported()) {
      return Answer.refusal(Verdict.UNSUPPORTED, place + failure.getMessage());
    }
    if (failure instanceof NotationException || failure instanceof NoSurface) {
      return Answer.refusal(Verdict.INVALID, place + failure.getMessage());
    }
    return Answer.refusal(Verdict.UNDECIDED, reason(failure, options));
  }

  static String reason(RuntimeException failure, Options options) {
    if (failure instanceof Deadline.Passed) {
      return "out of time after " + options.getTimeoutMillis() + " ms; raise --timeout";
    }
    String cause =
        failure instanceof Unlucky
            ? "every attempt met " + failure.getMessage()
            : failure
                + (failure.getStackTrace().length == 0 ? "" : " at " + failure.getStackTrace()[0]);
    return "internal fault: " + cause + "; please report the row";
  }
}
