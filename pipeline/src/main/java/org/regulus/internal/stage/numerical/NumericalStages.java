package org.regulus.internal.stage.numerical;

import org.regulus.schema.Classification;
import org.regulus.schema.Job;
import org.regulus.schema.NumericalWork;
import org.regulus.schema.Row;
import org.regulus.schema.Verdict;

/** The four stages for a row that is decided within a tolerance. */
public final class NumericalStages {
  private NumericalStages() {}

  /** Whether the row is decided numerically. Rows given by their lines are always exact. */
  public static boolean applies(Job job) {
    Row row = job.getRow();
    boolean lines =
        row.getPlucker() != null || row.getMuBasis() != null || row.getMinimal() != null;
    return row.getPatch() != null || (job.getOptions().getTolerance() != null && !lines);
  }

  /** Reads the row, measures it, and looks for a point through which no line passes. */
  public static Step screen(Job job) {
    return undecided();
  }

  /** Follows curves across the lines, and so finds the ruled surface. */
  public static Step section(NumericalWork work) {
    return undecided();
  }

  /** Measures the distance to the ruled surface, and finds its kind. */
  public static Step characterize(NumericalWork work) {
    return undecided();
  }

  /** Writes the answer. Always finishes. */
  public static Step reparametrize(NumericalWork work) {
    return undecided();
  }

  private static Step undecided() {
    Classification answer = new Classification();
    answer.setVerdict(Verdict.UNDECIDED);
    answer.setMessage("this build decides no surface numerically");
    return new Step.Done(answer);
  }
}
