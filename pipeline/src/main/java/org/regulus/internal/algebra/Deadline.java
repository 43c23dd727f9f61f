package org.regulus.internal.algebra;

import java.time.Duration;

/** A time after which a computation gives up at its next checkpoint. */
@FunctionalInterface
public interface Deadline {
  Deadline NEVER = () -> false;

  /** Thrown by {@link #check}. */
  final class Passed extends RuntimeException {
    private static final long serialVersionUID = 1;

    Passed() {
      super("out of time", null, false, false);
    }
  }

  static Deadline after(Duration budget) {
    long start = System.nanoTime();
    long millis = budget.toMillis();
    return () -> (System.nanoTime() - start) / 1_000_000 >= millis;
  }

  boolean hasPassed();

  default void check() {
    if (hasPassed()) {
      throw new Passed();
    }
  }
}
