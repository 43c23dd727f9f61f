package org.regulus.worker.compute;

import java.io.IOException;
import org.regulus.internal.stage.Outcome;
import org.regulus.internal.stage.Stages;
import org.regulus.schema.Job;
import org.regulus.schema.Work;

/** The main class of a compute process. */
public final class ComputeMain implements StageFunctions {
  ComputeMain() {}

  public static void main(String[] arguments) throws IOException {
    ComputeServer.serve(arguments, new ComputeMain());
  }

  @Override
  public Outcome screen(Job job) {
    return Stages.screen(job);
  }

  @Override
  public Outcome apply(Stage stage, Work work) {
    return switch (stage) {
      case SCREEN -> throw new IllegalArgumentException("the screen stage takes a job");
      case SECTION -> Stages.section(work);
      case CHARACTERIZE -> Stages.characterize(work);
      case REPARAMETRIZE -> Stages.reparametrize(work);
    };
  }
}
