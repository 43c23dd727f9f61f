package org.regulus.worker.kafka;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.jspecify.annotations.Nullable;

/**
 * The records of one partition that have been read and are not yet committed. They may finish in
 * any order. A commit is proposed, and then either confirmed or forgotten, so that a failed
 * transaction changes nothing here.
 *
 * @param <T> what the worker keeps for each record
 */
final class Ledger<T> {
  /** A record, with the offsets just before it that hold only markers and aborted records. */
  private record Line<T>(long from, long to, T item) {}

  /** The items whose outputs belong in a transaction, and the offsets to commit with them. */
  final class Proposal {
    final List<T> items = new ArrayList<>();
    private final List<Line<T>> rest = new ArrayList<>();
    private final DoneOffsets after = done.copy();

    OffsetAndMetadata commit() {
      return after.commit();
    }

    boolean isNews() {
      return !items.isEmpty() || !commit().equals(committed);
    }

    /** The transaction has been committed, and no record was admitted meanwhile. */
    void confirm() {
      open = rest;
      done = after;
      committed = commit();
    }
  }

  private List<Line<T>> open = new ArrayList<>();
  private DoneOffsets done;
  private OffsetAndMetadata committed;
  private long position;

  /** Starts from the group's commit, which is null if it has made none. */
  Ledger(@Nullable OffsetAndMetadata commit) {
    done = DoneOffsets.of(commit);
    committed = done.commit();
    position = done.firstOpen();
  }

  /** Whether nobody has committed since we last did, so that the open records are still ours. */
  boolean continues(@Nullable OffsetAndMetadata commit) {
    return DoneOffsets.of(commit).commit().equals(committed);
  }

  /** The next offset to read. */
  long position() {
    return position;
  }

  /** Passes over the next record if an earlier owner has committed it, and says whether so. */
  boolean skip(long offset) {
    if (!done.contains(offset)) {
      return false;
    }
    done.add(position, offset + 1);
    position = offset + 1;
    return true;
  }

  void admit(long offset, T item) {
    open.add(new Line<>(position, offset + 1, item));
    position = offset + 1;
  }

  /** No record is left below this offset. Committing past markers brings the lag to zero. */
  void reach(long offset) {
    if (open.isEmpty() && offset > position && done.add(position, offset)) {
      position = offset;
    }
  }

  List<T> items() {
    return open.stream().map(Line::item).toList();
  }

  int size() {
    return open.size();
  }

  /** Proposes finished items, the oldest first and no more than {@code most}. */
  Proposal propose(Predicate<T> finished, int most) {
    Proposal proposal = new Proposal();
    for (Line<T> line : open) {
      if (proposal.items.size() < most
          && finished.test(line.item())
          && proposal.after.add(line.from(), line.to())) {
        proposal.items.add(line.item());
      } else {
        proposal.rest.add(line);
      }
    }
    return proposal;
  }
}
