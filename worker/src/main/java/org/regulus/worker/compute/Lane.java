package org.regulus.worker.compute;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A compute process and the tasks that it owes an answer. Guarded by the pool. */
final class Lane {
  /** Why the pool killed the process. */
  enum End {
    OVERDUE,
    CLOGGED,
    IDLE
  }

  final ComputeProcess process;

  /** Whether it runs one row at a time, so that a death can be blamed on that row. */
  final boolean solitary;

  @Nullable End end;

  private final Map<Long, Assignment> held = new LinkedHashMap<>();
  private long tickets;

  Lane(ComputeProcess process, boolean solitary) {
    this.process = process;
    this.solitary = solitary;
  }

  void give(Assignment assignment) {
    assignment.lane = this;
    assignment.ticket = ++tickets;
    held.put(assignment.ticket, assignment);
    process.send(new Request.Run(assignment.ticket, assignment.task, assignment.dropped));
  }

  /** Ends the debt for a ticket, and returns its task unless it has been taken before. */
  @Nullable Assignment take(long ticket) {
    Assignment assignment = held.remove(ticket);
    if (assignment != null) {
      assignment.lane = null;
    }
    return assignment;
  }

  void withdraw(Assignment assignment) {
    take(assignment.ticket);
    process.send(new Request.Withdraw(assignment.ticket));
  }

  List<Assignment> assignments() {
    return new ArrayList<>(held.values());
  }

  int load() {
    return held.size();
  }

  void kill(End reason) {
    if (end == null) {
      end = reason;
      process.kill();
    }
  }
}
