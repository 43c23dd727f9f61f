package org.regulus.worker.run;

import java.io.IOException;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.regulus.schema.Result;
import org.regulus.worker.compute.Broken;
import org.regulus.worker.compute.Wire;

/** Puts the results of a run in input order. */
public final class Collation {
  static final long MEMORY_BYTES = 16 << 20;

  /** Takes results in input order. */
  @FunctionalInterface
  public interface Reader {
    void accept(Result result) throws IOException;
  }

  private final Shelf shelf;
  private long arrived;

  private Collation(Shelf shelf) {
    this.shelf = shelf;
  }

  /**
   * Returns when the reader has had every result.
   *
   * @param rows the size of the run, as soon as it is known
   */
  public static void collate(
      Arrivals arrivals, Supplier<OptionalLong> rows, Reader reader, Progress progress)
      throws IOException, InterruptedException {
    try (Shelf shelf = new Shelf(MEMORY_BYTES)) {
      Collation collation = new Collation(shelf);
      long delivered = 0;
      while (true) {
        OptionalLong total = rows.get();
        progress.update(collation.arrived, total);
        if (total.isPresent() && delivered >= total.getAsLong()) {
          return;
        }
        arrivals.receive(collation::arrive);
        for (byte[] result = shelf.take(); result != null; result = shelf.take()) {
          reader.accept(decode(result, delivered++));
        }
      }
    }
  }

  private void arrive(long sequence, byte[] result) throws IOException {
    shelf.put(sequence, result);
    arrived++;
  }

  private static Result decode(byte[] result, long sequence) {
    try {
      return Wire.RESULT.decode(result);
    } catch (Wire.Unreadable e) {
      throw new Broken(
          "cannot read result %d: %s; use a release at least as new as the workers'"
              .formatted(sequence, e.getMessage()));
    }
  }
}
