package org.regulus.worker.compute;

import java.math.BigDecimal;
import java.util.Locale;

/** Why a row was stopped, or a process ended. */
public enum Failure {
  TIMEOUT,
  MEMORY,
  CRASH;

  /** What the stage did, as the predicate of a sentence. */
  String cause(long timeoutMillis) {
    return switch (this) {
      case TIMEOUT ->
          "ran out of time after "
              + BigDecimal.valueOf(timeoutMillis, 3).stripTrailingZeros().toPlainString()
              + " s";
      case MEMORY -> "ran out of memory";
      case CRASH -> "crashed its process";
    };
  }

  String mend() {
    return switch (this) {
      case TIMEOUT -> "allow more with --timeout";
      case MEMORY -> "allow more with --memory";
      case CRASH -> "please report this row as a fault";
    };
  }

  /** The name in metrics and logs. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
