package org.regulus.api;

/** A computation that has no verdict to give passed its time limit, or would not fit in memory. */
public final class LimitException extends RuntimeException {
  private static final long serialVersionUID = 1;

  LimitException(String message) {
    super(message);
  }
}
