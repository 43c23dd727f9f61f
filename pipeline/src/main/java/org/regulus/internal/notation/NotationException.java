package org.regulus.internal.notation;

/** A text that cannot be used. The message names the place, the cause and the mend. */
public final class NotationException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final boolean unsupported;

  NotationException(String message, boolean unsupported) {
    super(message, null, false, false);
    this.unsupported = unsupported;
  }

  /** Whether the text is sound but not rational, as opposed to unreadable or past a limit. */
  public boolean unsupported() {
    return unsupported;
  }
}
