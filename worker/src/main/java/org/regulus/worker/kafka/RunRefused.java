package org.regulus.worker.kafka;

/** The name of a run, or its folder, does not suit what was asked. Written for the user. */
public final class RunRefused extends RuntimeException {
  private static final long serialVersionUID = 1;

  RunRefused(String message) {
    super(message);
  }
}
