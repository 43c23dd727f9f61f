package org.regulus.internal.algebra;

import java.util.HashMap;
import java.util.Map;

/**
 * The random choices made for one row. The generator (SplitMix64) is spelled out so that the same
 * seed gives the same result on every JDK.
 */
public final class Draws {
  private static final long GOLDEN = 0x9e3779b97f4a7c15L;

  private final Deadline deadline;
  private final Map<NumberField, Reduction> kept = new HashMap<>();
  private long state;

  /** Choices with no limit on time. */
  public Draws(long seed) {
    this(seed, Deadline.NEVER);
  }

  /** Choices that stop at a deadline: every search draws, so every search notices it. */
  public Draws(long seed, Deadline deadline) {
    this.state = seed;
    this.deadline = deadline;
  }

  /** Folds a value into a hash. */
  public static long hash(long hash, long value) {
    long z = (hash ^ value) + GOLDEN;
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }

  /** Folds a text into a hash. */
  public static long hash(long hash, String text) {
    long folded = hash;
    for (int i = 0; i < text.length(); i++) {
      folded = Long.rotateLeft((folded ^ text.charAt(i)) * GOLDEN, 29);
    }
    return hash(folded, text.length());
  }

  public Deadline deadline() {
    return deadline;
  }

  public long next() {
    state += GOLDEN;
    return hash(state, 0);
  }

  /** An integer from {@code -bound} to {@code bound}. */
  public int small(int bound) {
    return (int) Math.floorMod(next(), 2L * bound + 1) - bound;
  }

  /** A residue other than zero. */
  public long residue(Zp zp) {
    long value;
    do {
      value = next() >>> 3;
    } while (value == 0 || value >= zp.p);
    return value;
  }

  public long[] residues(Zp zp, int count) {
    long[] values = new long[count];
    for (int i = 0; i < count; i++) {
      values[i] = residue(zp);
    }
    return values;
  }

  /** The residues modulo a prime drawn evenly from those between 2^60 and 2^61. */
  public Zp prime() {
    deadline.check();
    while (true) {
      long candidate = (next() >>> 4) | 1L << 60 | 1;
      if (!hasSmallFactor(candidate)) {
        Zp zp = new Zp(candidate);
        if (zp.isField()) {
          return zp;
        }
      }
    }
  }

  /** One random reduction that is drawn once and then reused, where any will do. */
  public Reduction kept(NumberField field) {
    deadline.check();
    return kept.computeIfAbsent(field, key -> Reduction.draw(key, this));
  }

  private static boolean hasSmallFactor(long n) {
    // Constant divisors compile to multiplications.
    return n % 3 == 0
        || n % 5 == 0
        || n % 7 == 0
        || n % 11 == 0
        || n % 13 == 0
        || n % 17 == 0
        || n % 19 == 0
        || n % 23 == 0
        || n % 29 == 0
        || n % 31 == 0
        || n % 37 == 0
        || n % 41 == 0
        || n % 43 == 0
        || n % 47 == 0
        || n % 53 == 0
        || n % 59 == 0
        || n % 61 == 0
        || n % 67 == 0;
  }
}
