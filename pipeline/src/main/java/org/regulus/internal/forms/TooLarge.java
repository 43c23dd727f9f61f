package org.regulus.internal.forms;

/** A representation would not fit in memory. The message says why, as a clause. */
public final class TooLarge extends RuntimeException {
  private static final long serialVersionUID = 1;

  TooLarge(String why) {
    super(why, null, false, false);
  }
}
