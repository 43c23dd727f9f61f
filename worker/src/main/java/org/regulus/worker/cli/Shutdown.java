package org.regulus.worker.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Turns SIGTERM and Ctrl-C into an interrupt of the main thread, and waits until it has tidied. */
final class Shutdown {
  private static final long PATIENCE_SECONDS = 25;
  private static volatile boolean requested;

  private final Thread main = Thread.currentThread();
  private final CountDownLatch finished = new CountDownLatch(1);
  private volatile int status = Main.BROKEN;

  private Shutdown() {}

  static Shutdown install() {
    Shutdown shutdown = new Shutdown();
    Runtime.getRuntime().addShutdownHook(new Thread(shutdown::stop, "regulus-shutdown"));
    return shutdown;
  }

  static boolean requested() {
    return requested;
  }

  @SuppressWarnings("SystemExitOutsideMain") // It is the last thing that main does.
  void exit(int status) {
    this.status = status;
    finished.countDown();
    if (!requested) {
      System.exit(status);
    }
  }

  private void stop() {
    if (finished.getCount() == 0) {
      return;
    }
    requested = true;
    main.interrupt();
    try {
      // A command that was cut short keeps the status that names the signal.
      if (finished.await(PATIENCE_SECONDS, TimeUnit.SECONDS) && status == 0) {
        Runtime.getRuntime().halt(0);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
