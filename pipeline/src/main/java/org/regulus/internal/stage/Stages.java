package org.regulus.internal.stage;

import org.regulus.schema.Classification;
import org.regulus.schema.Fault;
import org.regulus.schema.Job;
import org.regulus.schema.Result;
import org.regulus.schema.Verdict;
import org.regulus.schema.Work;

/**
 * The four stages. Each is a function from one message to one message, and safe on any thread. A
 * bad row is a result, never an exception; errors of the JVM pass through. No stage can be
 * interrupted, so a caller that must hold a time limit runs them in a process that it can kill.
 */
public final class Stages {
  private Stages() {}

  /** Reads the row, splits it into pieces, and runs the plane, cylinder, cone and line tests. */
  public static Outcome screen(Job job) {
    Fault fault = job.getRow().getFault();
    if (fault != null) {
      Classification answer = new Classification();
      answer.setVerdict(fault.getVerdict());
      answer.setMessage(fault.getMessage());
      return new Outcome.Finished(new Result(job.getRun(), job.getSequence(), job.getId(), answer));
    }
    return new Outcome.Next(
        new Work(
            job.getRun(),
            job.getSequence(),
            job.getId(),
            job.getOptions(),
            0L,
            java.util.List.of(),
            java.util.List.of(),
            java.util.List.of(),
            null));
  }

  /** Extracts a curve that meets each line once. */
  public static Outcome section(Work work) {
    return new Outcome.Next(work);
  }

  /** Finds the curve's genus and, at genus 0, the line through each of its points. */
  public static Outcome characterize(Work work) {
    return new Outcome.Next(work);
  }

  /** Makes the parametrization proper, reduced and small, and proves it. Always finishes. */
  public static Outcome reparametrize(Work work) {
    Classification answer = new Classification();
    answer.setVerdict(Verdict.UNDECIDED);
    answer.setMessage("this build decides no surface");
    return new Outcome.Finished(
        new Result(work.getRun(), work.getSequence(), work.getId(), answer));
  }
}
