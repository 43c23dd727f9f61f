package org.regulus.worker.run;

import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.regulus.api.Representation;
import org.regulus.schema.Job;
import org.regulus.schema.Options;
import org.regulus.worker.catalog.Entry;

/** The rows of a catalog as the jobs of a run. */
public final class Jobs implements Iterator<Parcel> {
  /** The further representations that a job can ask for, such as {@code mu-basis}. */
  public static final List<String> REPRESENTATIONS =
      Stream.of(Representation.values())
          .map(each -> each.name().toLowerCase(Locale.ROOT).replace('_', '-'))
          .toList();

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
