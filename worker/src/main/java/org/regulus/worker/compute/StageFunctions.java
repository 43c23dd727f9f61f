package org.regulus.worker.compute;

import org.regulus.internal.stage.Outcome;
import org.regulus.schema.Job;
import org.regulus.schema.Work;

/** What a compute process computes. */
interface StageFunctions {
  Outcome screen(Job job);

  /** Applies one of the stages that follow the screen. */
  Outcome apply(Stage stage, Work work);
}
