package org.regulus.internal.stage;

import org.regulus.schema.Result;
import org.regulus.schema.Work;

/** What a stage makes of a message. */
public sealed interface Outcome {
  /** The row needs the next stage. */
  record Next(Work work) implements Outcome {}

  /** The row has its answer. */
  record Finished(Result result) implements Outcome {}
}
