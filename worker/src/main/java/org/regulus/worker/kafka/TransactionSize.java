package org.regulus.worker.kafka;

import java.time.Duration;

/**
 * How many records a transaction may hold. On a slow cluster a large one would outlast its time-out
 * and be repeated for ever, so the number shrinks until they are short.
 */
final class TransactionSize {
  private static final int LEAST = 16;
  private static final int MOST = 16_384;
  private static final Duration SHORT = Duration.ofSeconds(1);

  private int limit = 512;

  int limit() {
    return limit;
  }

  void record(int records, Duration took, boolean committed) {
    if (took.compareTo(SHORT.multipliedBy(2)) > 0) {
      limit = Math.max(LEAST, limit / (committed ? 2 : 4));
    } else if (committed && records >= limit && took.compareTo(SHORT) < 0) {
      limit = Math.min(MOST, 2 * limit);
    }
  }
}
