package org.regulus.worker.run;

import java.io.IOException;

/** The results of one run, in no particular order. */
public interface Arrivals {
  /** Takes encoded results. */
  @FunctionalInterface
  interface Recipient {
    void accept(long sequence, byte[] result) throws IOException;
  }

  /** Hands over the results that have come, after waiting a moment if there are none. */
  void receive(Recipient recipient) throws IOException, InterruptedException;
}
