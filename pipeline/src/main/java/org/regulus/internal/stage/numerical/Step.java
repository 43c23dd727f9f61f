package org.regulus.internal.stage.numerical;

import org.regulus.schema.Classification;
import org.regulus.schema.NumericalWork;

/** What a numerical stage makes of a row. */
public sealed interface Step {
  /** The row needs the next stage. */
  record Next(NumericalWork work) implements Step {}

  /** The row has its answer. */
  record Done(Classification classification) implements Step {}
}
