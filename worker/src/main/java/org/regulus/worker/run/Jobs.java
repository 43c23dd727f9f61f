package org.regulus.worker.run;

import java.util.Iterator;
import java.util.concurrent.atomic.AtomicLong;
import org.regulus.schema.Job;
import org.regulus.schema.Options;
import org.regulus.worker.catalog.Entry;

/** The rows of a catalog as the jobs of a run. */
public final class Jobs implements Iterator<Parcel> {

  private final Iterator<Entry> entries;
  private final String run;
  private final Options options;
  private final AtomicLong count = new AtomicLong();

  public Jobs(Iterator<Entry> entries, String run, Options options) {
    this.entries = entries;
    this.run = run;
    this.options = options;
  }

  /** How many jobs have been made. Safe on any thread. */
  public long count() {
    return count.get();
  }

  static Entry entry(Job job) {
    return new Entry(job.getId(), job.getOrigin(), job.getRow());
  }

  @Override
  public boolean hasNext() {
    return entries.hasNext();
  }

  @Override
  public Parcel next() {
    Entry entry = entries.next();
    return Parcel.of(
        new Job(run, count.getAndIncrement(), entry.id(), entry.origin(), entry.row(), options));
  }
}
