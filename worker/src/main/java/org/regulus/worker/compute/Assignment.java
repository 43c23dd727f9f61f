package org.regulus.worker.compute;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A task that the pool has accepted, and its history there. Guarded by the pool. */
public final class Assignment {
  final Consumer<Answer> recipient;
  Task task;

  /** The warning to give in place of the further representations, or empty. */
  String dropped = "";

  /** How often a process has died with this row alone in it. */
  int crashes;

  /** Where it is now, and under which ticket; null while it waits for the slow lane. */
  @Nullable Lane lane;

  long ticket;

  Assignment(Task task, Consumer<Answer> recipient) {
    this.task = task;
    this.recipient = recipient;
  }
}
