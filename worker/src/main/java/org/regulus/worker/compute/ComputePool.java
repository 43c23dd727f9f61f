package org.regulus.worker.compute;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.regulus.worker.compute.ComputeProcess.Running;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Answers every task exactly once, whatever the row does to the process that runs it.
 *
 * <p>All tasks go to one front process with several threads, so that the mathematics is compiled
 * once. The slow lane has as many places again, each normally a process with a single row.
 *
 * <ul>
 *   <li>A row overruns its time: its process is killed, and its neighbours run again.
 *   <li>A shared process dies: the rows that were running are tried again, each alone.
 *   <li>Slow rows occupy every thread of the front while others wait: the front joins the slow lane
 *       with those rows, and a new front takes the rest. If the slow lane is in use, the front is
 *       killed instead, a little later, and the slow rows queue for a place there.
 * </ul>
 */
public final class ComputePool implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(ComputePool.class);
  private static final long TICK_MILLIS = 50;

  /** A longer tick means that this process was frozen, which no row is to pay for. */
  private static final long LONGEST_TICK_MILLIS = 500;

  /** Lets a stage give up by itself, which spares the process. */
  private static final long GRACE_MILLIS = 1000;

  private static final int START_ATTEMPTS = 3;

  private final ComputeSettings settings;
  private final ComputeObserver observer;
  private final Casualties casualties;
  private final Map<ComputeProcess, Lane> lanes = new LinkedHashMap<>();
  private final Deque<Assignment> slowQueue = new ArrayDeque<>();
  private final Thread supervisor;
  private @Nullable Lane front;
  private int failedStarts;
  private boolean closed;
  private volatile @Nullable String breakdown;

  /** Starts the front process at once, so that it is up by the time the first task comes. */
  public ComputePool(ComputeSettings settings, ComputeObserver observer) {
    this.settings = settings;
    this.observer = observer;
    casualties = new Casualties(observer);
    synchronized (this) {
      front = open(false);
    }
    supervisor = Daemons.start("regulus-supervisor", this::supervise);
  }

  /**
   * Accepts a task without waiting; the caller bounds how many are open.
   *
   * @param recipient called from another thread under the pool's lock, so it must not block
   */
  public synchronized Assignment submit(Task task, Consumer<Answer> recipient) {
    Assignment assignment = new Assignment(task, recipient);
    toFront(assignment);
    return assignment;
  }

  /** Gives up a task. No answer to it is delivered after this returns. */
  public synchronized void cancel(Assignment assignment) {
    if (assignment.lane != null) {
      assignment.lane.withdraw(assignment);
    } else {
      slowQueue.remove(assignment);
    }
  }

  /** Throws {@link Broken} if the pool can answer no more tasks. */
  public void check() {
    String reason = breakdown;
    if (reason != null) {
      throw new Broken(reason);
    }
  }

  @Override
  public void close() {
    List<ComputeProcess> processes;
    synchronized (this) {
      closed = true;
      processes = new ArrayList<>(lanes.keySet());
    }
    supervisor.interrupt();
    processes.forEach(ComputeProcess::bury);
  }

  private @Nullable Lane open(boolean solitary) {
    if (closed || breakdown != null) {
      return null;
    }
    try {
      var process = new ComputeProcess(settings, solitary ? 1 : settings.threads());
      Lane lane = new Lane(process, solitary);
      lanes.put(process, lane);
      process.listen(this::replied, this::died);
      return lane;
    } catch (IOException e) {
      breakdown = "cannot start a compute process: " + e;
      return null;
    }
  }

  private void toFront(Assignment assignment) {
    if (front != null) {
      front.give(assignment);
    }
  }

  private synchronized void replied(ComputeProcess process, Reply reply) {
    Lane lane = lanes.get(process);
    Assignment assignment = lane == null ? null : lane.take(reply.ticket());
    if (assignment == null) {
      return;
    }
    Stage stage = assignment.task.first();
    for (int i = 0; i < reply.nanos().length; i++) {
      stage = i == 0 ? stage : stage.next();
      observer.ran(stage, reply.nanos()[i]);
    }
    if (reply.answer() != null) {
      assignment.recipient.accept(reply.answer());
    } else if (casualties.stop(assignment, stage, Failure.TIMEOUT)) {
      toFront(assignment);
    }
  }

  private synchronized void died(ComputeProcess process) {
    Lane lane = lanes.remove(process);
    if (lane == null || closed) {
      return;
    }
    failedStarts = process.started() || lane.end != null ? 0 : failedStarts + 1;
    if (failedStarts == START_ATTEMPTS) {
      breakdown = "cannot start a compute process: " + process.obituary();
    }
    if (lane.end == null) {
      LOG.info("a compute process died with {}", process.obituary());
      observer.restarted(process.failure());
    } else if (lane.end != Lane.End.IDLE) {
      observer.restarted(Failure.TIMEOUT);
    }
    if (lane.equals(front)) {
      front = open(false);
    }
    for (Running row : process.look(0)) {
      Assignment assignment = lane.take(row.post().ticket());
      if (assignment != null) {
        interrupted(lane, row, assignment);
      }
    }
    lane.assignments().forEach(lane.solitary ? this::toSlowLaneFirst : this::toFront);
  }

  /** Decides what becomes of a row that was running when its process ended. */
  private void interrupted(Lane lane, Running row, Assignment assignment) {
    Stage stage = row.post().stage();
    if (isOverdue(row)) {
      if (casualties.stop(assignment, stage, Failure.TIMEOUT)) {
        toFront(assignment);
      }
    } else if (lane.end == null) {
      Failure failure = lane.process.failure();
      // One crash proves nothing, since the process may have been killed from outside.
      boolean guilty = lane.solitary && (failure == Failure.MEMORY || ++assignment.crashes > 1);
      if (!guilty || casualties.stop(assignment, stage, failure)) {
        toSlowLaneFirst(assignment);
      }
    } else if (isSlow(row, 1)) {
      observer.movedAside();
      slowQueue.addLast(assignment);
    } else {
      toFront(assignment);
    }
  }

  private void toSlowLaneFirst(Assignment assignment) {
    assignment.lane = null;
    slowQueue.addFirst(assignment);
  }

  private void supervise() {
    try {
      for (long before = System.nanoTime(); ; ) {
        Thread.sleep(TICK_MILLIS);
        long millis = (System.nanoTime() - before) / 1_000_000;
        before += millis * 1_000_000;
        tick(Math.min(millis, LONGEST_TICK_MILLIS));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void tick(long millis) {
    for (Lane lane : List.copyOf(lanes.values())) {
      List<Running> running = lane.process.look(millis);
      if (running.stream().anyMatch(ComputePool::isOverdue)) {
        lane.kill(Lane.End.OVERDUE);
      } else if (lane.equals(front)) {
        unclog(lane, running);
      } else if (lane.load() == 0 && lane.end == null) {
        if (lane.solitary && running.isEmpty() && !slowQueue.isEmpty()) {
          lane.give(slowQueue.removeFirst());
        } else {
          lane.kill(Lane.End.IDLE);
        }
      }
    }
    while (!slowQueue.isEmpty() && slowLoad() < settings.threads()) {
      Lane lane = open(true);
      if (lane == null) {
        return;
      }
      lane.give(slowQueue.removeFirst());
    }
  }

  private void unclog(Lane lane, List<Running> running) {
    if (lane.end != null
        || running.stream().filter(row -> isSlow(row, 1)).count() < settings.threads()) {
      return;
    }
    List<Assignment> waiting = lane.assignments();
    waiting.removeIf(
        assignment -> running.stream().anyMatch(row -> row.post().ticket() == assignment.ticket));
    if (waiting.isEmpty()) {
      return;
    }
    if (slowLoad() == 0 && slowQueue.isEmpty()) {
      running.forEach(row -> observer.movedAside());
      front = open(false);
      waiting.forEach(lane::withdraw);
      waiting.forEach(this::toFront);
    } else if (running.stream().allMatch(row -> isSlow(row, 2))) {
      lane.kill(Lane.End.CLOGGED);
    }
  }

  private int slowLoad() {
    return lanes.values().stream().filter(lane -> !lane.equals(front)).mapToInt(Lane::load).sum();
  }

  private boolean isSlow(Running row, int times) {
    return row.cpuMillis() >= times * settings.patience().toMillis();
  }

  private static boolean isOverdue(Running row) {
    return row.millis() - GRACE_MILLIS >= row.post().allowanceMillis();
  }
}
