package org.regulus.worker.compute;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Answers for the rows that were stopped. */
final class Casualties {
  private static final Logger LOG = LoggerFactory.getLogger(Casualties.class);

  private final ComputeObserver observer;

  Casualties(ComputeObserver observer) {
    this.observer = observer;
  }

  /**
   * Makes the row undecided, unless its further representations may be to blame.
   *
   * @return whether the task is to run again, with its time renewed and without them
   */
  boolean stop(Assignment assignment, Stage stage, Failure failure) {
    Task task = assignment.task;
    Heading row;
    try {
      row = Heading.of(task);
    } catch (Wire.Unreadable e) {
      assignment.recipient.accept(new Answer.Unreadable(String.valueOf(e.getMessage())));
      return false;
    }
    String cause = failure.cause(row.options().getTimeoutMillis());
    observer.stopped(stage, failure);
    LOG.atInfo()
        .addKeyValue("run", row.run())
        .addKeyValue("row", row.id())
        .log("the {} stage {}", stage, cause);
    if (stage == Stage.REPARAMETRIZE
        && assignment.dropped.isEmpty()
        && !row.options().getRepresentations().isEmpty()) {
      assignment.dropped =
          "the further representations were left out, because with them the row "
              + cause
              + "; "
              + failure.mend();
      assignment.task = new Task(task.first(), task.last(), task.message(), 0);
      assignment.crashes = 0;
      return true;
    }
    assignment.recipient.accept(row.undecided(stage, cause, failure.mend()));
    return false;
  }
}
