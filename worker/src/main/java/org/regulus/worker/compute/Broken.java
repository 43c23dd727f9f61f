package org.regulus.worker.compute;

/** The job cannot go on, for a reason that lies in no row. The message is written for the user. */
public final class Broken extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Broken(String message) {
    super(message);
  }

  public Broken(String message, Throwable cause) {
    super(message, cause);
  }
}
