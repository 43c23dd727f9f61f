package org.regulus.worker.compute;

/** Threads that do not keep the JVM alive. */
public final class Daemons {
  private Daemons() {}

  public static Thread start(String name, Runnable body) {
    Thread thread = new Thread(body, name);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }
}
