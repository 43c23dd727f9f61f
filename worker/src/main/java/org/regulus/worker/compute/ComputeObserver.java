package org.regulus.worker.compute;

/** Is told what a pool does, from any thread. */
public interface ComputeObserver {
  ComputeObserver NONE = new ComputeObserver() {};

  /** A stage has returned. */
  default void ran(Stage stage, long nanos) {}

  /** A row was stopped in a stage. */
  default void stopped(Stage stage, Failure failure) {}

  /** A compute process was killed for a row's time, or died. */
  default void restarted(Failure failure) {}

  /** A slow row was moved out of the way of the quick ones. */
  default void movedAside() {}
}
