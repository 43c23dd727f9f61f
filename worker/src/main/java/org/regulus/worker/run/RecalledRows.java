package org.regulus.worker.run;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import org.regulus.schema.Result;
import org.regulus.schema.Row;
import org.regulus.worker.catalog.Entry;
import org.regulus.worker.compute.Wire;

/** Finds the row of each result of a run that another process submitted, in bounded memory. */
public final class RecalledRows implements Closeable {
  private static final byte[] GONE = {};

  /** Jobs expire in long stretches, within which the topic is asked only once in so many rows. */
  private static final int ASK_EVERY = 256;

  private final Arrivals jobs;
  private final Shelf shelf = new Shelf(Collation.MEMORY_BYTES);
  private long missed;

  /** Takes the run's jobs from a source that hands over all that it has on each call. */
  public RecalledRows(Arrivals jobs) {
    this.jobs = jobs;
  }

  /** The row of the next result, in input order; an empty one if its job is gone. */
  public Entry next(Result result) throws IOException {
    byte[] job = shelf.take();
    if (job == null && missed++ % ASK_EVERY == 0) {
      try {
        jobs.receive(shelf::put);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException("stopped while reading the jobs");
      }
      job = shelf.take();
    }
    if (job != null) {
      missed = 0;
      try {
        return Jobs.entry(Wire.JOB.decode(job));
      } catch (Wire.Unreadable e) {
        return without(result, "cannot be read");
      }
    }
    shelf.put(result.getSequence(), GONE);
    shelf.take();
    return without(result, "is no longer on its topic");
  }

  private static Entry without(Result result, String cause) {
    return new Entry(result.getId(), "a job that " + cause, new Row());
  }

  @Override
  public void close() throws IOException {
    shelf.close();
  }
}
