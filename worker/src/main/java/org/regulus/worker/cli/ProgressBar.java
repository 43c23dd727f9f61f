package org.regulus.worker.cli;

import java.util.OptionalLong;
import java.util.function.LongSupplier;
import org.regulus.worker.run.Progress;

/**
 * A line on standard error that is redrawn, if that is a terminal. Java cannot tell which streams
 * are, so the launcher names them in a property.
 */
final class ProgressBar implements Progress, AutoCloseable {
  private static final String TERMINALS = System.getProperty("regulus.terminals", "");
  private static final String ERASE = "\r\033[K";
  private static final long FRAME_NANOS = 100_000_000;
  private static final int WIDTH = 24;

  // There is one terminal, whoever writes to it.
  private static boolean drawn;
  private static boolean displaced;

  private final LongSupplier estimate;
  private long lastFrame = System.nanoTime();

  /** The estimate stands for the total while that is unknown; it is 0 if there is none. */
  ProgressBar(LongSupplier estimate) {
    this.estimate = estimate;
    draw("starting");
  }

  /** Makes room for a line on standard error. */
  static synchronized void erase() {
    if (drawn) {
      System.err.print(ERASE);
      drawn = false;
    }
  }

  /** Results that scroll by on the terminal take the place of the bar. */
  static synchronized void yieldToResults() {
    if (TERMINALS.contains("out")) {
      erase();
      displaced = true;
    }
  }

  @Override
  public void update(long done, OptionalLong total) {
    if (System.nanoTime() - lastFrame >= FRAME_NANOS) {
      lastFrame = System.nanoTime();
      draw(line(done, total.orElseGet(estimate), total.isPresent()));
    }
  }

  @Override
  public void close() {
    erase();
  }

  static String line(long done, long total, boolean exact) {
    if (total <= 0) {
      return done + " rows";
    }
    int filled = (int) Math.min(WIDTH, WIDTH * done / total);
    return "[%s%s] %d of %s%d rows"
        .formatted(
            "#".repeat(filled), "-".repeat(WIDTH - filled), done, exact ? "" : "about ", total);
  }

  private static synchronized void draw(String line) {
    if (TERMINALS.contains("err") && !displaced) {
      System.err.print(ERASE + line);
      drawn = true;
    }
  }
}
