package org.regulus.worker.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.regulus.schema.Result;
import org.regulus.worker.compute.Broken;
import org.regulus.worker.compute.Daemons;
import org.regulus.worker.compute.Wire;

/** Sends jobs along a route, and gives a sink each row with its result, in bounded memory. */
public final class CatalogRun {
  private final Shelf sent;
  private volatile OptionalLong rows = OptionalLong.empty();
  private volatile @Nullable Throwable failure;

  private CatalogRun(Shelf sent) {
    this.sent = sent;
  }

  /** Returns when the sink has had every row. What reading the jobs throws is thrown here. */
  public static void classify(
      Iterator<Parcel> jobs, Route route, ResultSink sink, Progress progress)
      throws IOException, InterruptedException {
    try (Shelf sent = new Shelf(Collation.MEMORY_BYTES)) {
      CatalogRun run = new CatalogRun(sent);
      Thread sender = Daemons.start("regulus-sender", () -> run.send(jobs, route));
      try {
        Collation.collate(route, run::rows, result -> run.pair(result, sink), progress);
      } finally {
        sender.interrupt();
      }
    }
  }

  private void send(Iterator<Parcel> jobs, Route route) {
    var shelving =
        new Iterator<Parcel>() {
          long count;

          @Override
          public boolean hasNext() {
            return jobs.hasNext();
          }

          @Override
          public Parcel next() {
            Parcel parcel = jobs.next();
            try {
              sent.put(count++, parcel.bytes());
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
            return parcel;
          }
        };
    try {
      route.send(shelving);
      rows = OptionalLong.of(shelving.count);
    } catch (IOException | InterruptedException | RuntimeException | Error e) {
      failure = e;
    }
  }

  private OptionalLong rows() {
    Throwable cause = failure;
    if (cause instanceof RuntimeException unchecked) {
      throw unchecked;
    } else if (cause instanceof Error error) {
      throw error;
    } else if (cause != null) {
      throw new Broken("cannot send the jobs: " + cause, cause);
    }
    return rows;
  }

  private void pair(Result result, ResultSink sink) throws IOException {
    byte[] job = sent.take();
    if (job == null) {
      throw new Broken("result " + result.getSequence() + " belongs to no row of this catalog");
    }
    sink.accept(Jobs.entry(Wire.JOB.decode(job)), result);
  }
}
