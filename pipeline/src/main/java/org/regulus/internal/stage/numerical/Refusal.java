package org.regulus.internal.stage.numerical;

import org.regulus.schema.Verdict;

/** A row that has no numerical verdict, and why. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  final Verdict verdict;

  Refusal(Verdict verdict, String message) {
    super(message, null, false, false);
    this.verdict = verdict;
  }

  static Refusal invalid(String message) {
    return new Refusal(Verdict.INVALID, message);
  }
}
