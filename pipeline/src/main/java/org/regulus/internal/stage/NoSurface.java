package org.regulus.internal.stage;

/** A row can be read, but describes no surface. */
final class NoSurface extends RuntimeException {
  private static final long serialVersionUID = 1;

  NoSurface(String message) {
    super(message, null, false, false);
  }
}
