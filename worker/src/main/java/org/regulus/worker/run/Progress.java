package org.regulus.worker.run;

import java.util.OptionalLong;

/** Is told often, on one thread, how far a run has come. */
@FunctionalInterface
public interface Progress {
  Progress SILENT = (done, total) -> {};

  /** The total is empty until the last row has been read. */
  void update(long done, OptionalLong total);
}
