package org.regulus.worker.quality;

import java.util.Locale;

/** The rules, each with the severity that it has unless a rules file says otherwise. */
public enum Rule {
  EXPECTATION(Severity.ERROR),
  INVALID(Severity.ERROR),
  UNDECIDED(Severity.ERROR),
  REPEATED_ID(Severity.ERROR),
  CHANGED_VERDICT(Severity.ERROR),
  THRESHOLD(Severity.ERROR),
  EMPTY(Severity.ERROR),
  UNSUPPORTED(Severity.WARNING),
  IMPROPER(Severity.WARNING),
  REDUCIBLE(Severity.WARNING),
  REPEATED_FACTOR(Severity.WARNING),
  DUPLICATE(Severity.WARNING),
  ADDED_ROW(Severity.WARNING),
  REMOVED_ROW(Severity.WARNING),
  UNKNOWN_EXPECTATION(Severity.WARNING);

  final Severity usual;

  Rule(Severity usual) {
    this.usual = usual;
  }

  /** The name in a rules file and in every output, such as {@code repeated-id}. */
  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
