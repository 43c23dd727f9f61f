package org.regulus.internal.algebra;

import java.util.function.Supplier;

/** A random prime, point or plane turned out to be special. The cure is to draw again. */
public final class Unlucky extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int ATTEMPTS = 6;

  public Unlucky(String what) {
    super(what, null, false, false);
  }

  /** Runs a randomized step until its luck holds; the last failure passes through. */
  public static <T> T retry(Supplier<T> step) {
    for (int attempt = 1; ; attempt++) {
      try {
        return step.get();
      } catch (Unlucky unlucky) {
        if (attempt == ATTEMPTS) {
          throw unlucky;
        }
      }
    }
  }

  /** Throws unless a condition that holds for general choices does. */
  public static void unless(boolean general, String what) {
    if (!general) {
      throw new Unlucky(what);
    }
  }
}
