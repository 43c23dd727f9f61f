package org.regulus.worker.quality;

import java.util.Locale;

/** What it means that a rule is broken. Only an error fails a check. */
public enum Severity {
  ERROR,
  WARNING,
  OFF;

  /** The word in a rules file and in every output. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
