package org.regulus.worker.cli;

import java.io.IOException;
import java.util.concurrent.Callable;

/** A command that runs until it is told to stop, which for it is success. */
interface Service extends Callable<Integer> {
  /** Serves until the thread is interrupted. */
  void serve() throws IOException, InterruptedException;

  @Override
  default Integer call() throws IOException {
    try {
      serve();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (IOException | RuntimeException e) {
      // An interrupt during start-up surfaces as whatever the library in hand makes of it.
      if (!Shutdown.requested()) {
        throw e;
      }
    }
    return 0;
  }
}
