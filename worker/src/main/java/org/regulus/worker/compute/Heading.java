package org.regulus.worker.compute;

import org.regulus.schema.Classification;
import org.regulus.schema.Job;
import org.regulus.schema.Options;
import org.regulus.schema.Result;
import org.regulus.schema.Verdict;
import org.regulus.schema.Work;

/** What jobs and work have in common: which row it is, and what is asked. */
record Heading(String run, long sequence, String id, Options options) {
  Heading {
    if (run.length() > RowKey.MAX_RUN_LENGTH) {
      throw new Wire.Unreadable(
          "the name of the run is longer than " + RowKey.MAX_RUN_LENGTH + " characters");
    }
  }

  static Heading of(Job job) {
    return new Heading(job.getRun(), job.getSequence(), job.getId(), job.getOptions());
  }

  static Heading of(Work work) {
    return new Heading(work.getRun(), work.getSequence(), work.getId(), work.getOptions());
  }

  static Heading of(Task task) {
    return task.first() == Stage.SCREEN
        ? of(Wire.JOB.decode(task.message()))
        : of(Wire.WORK.decode(task.message()));
  }

  byte[] key() {
    return RowKey.of(run, sequence);
  }

  Answer.Finished finished(Stage stage, Result result) {
    Classification answer = result.getClassification();
    return new Answer.Finished(
        stage, key(), Wire.RESULT.encode(result), answer.getVerdict(), answer.getKind());
  }

  Answer.Finished undecided(Stage stage, String cause, String mend) {
    Classification answer = new Classification();
    answer.setVerdict(Verdict.UNDECIDED);
    answer.setMessage("the " + stage + " stage " + cause + "; " + mend);
    return finished(stage, new Result(run, sequence, id, answer));
  }
}
