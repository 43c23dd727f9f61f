package org.regulus.worker.cad;

import org.regulus.schema.Verdict;

/** An entity that yields no geometry. It spoils the surfaces that use it, and not the file. */
final class BadEntity extends RuntimeException {
  private static final long serialVersionUID = 1;
  private final Verdict verdict;

  private BadEntity(Verdict verdict, String message) {
    super(message, null, false, false);
    this.verdict = verdict;
  }

  static BadEntity damaged(String cause) {
    return new BadEntity(Verdict.INVALID, cause + "; export the file again");
  }

  static BadEntity unsupported(String what) {
    return new BadEntity(
        Verdict.UNSUPPORTED, what + " is not handled; export the model with B-spline surfaces");
  }

  Verdict verdict() {
    return verdict;
  }
}
