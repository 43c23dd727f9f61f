package org.regulus.worker.compute;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.regulus.internal.stage.Outcome;
import org.regulus.schema.Job;
import org.regulus.schema.Work;

/**
 * The real stages, but for rows whose equation or id names a misdeed. The property {@code
 * pace.millis} slows every stage down.
 */
public final class MisbehavingStages implements StageFunctions {
  private static final long PACE_NANOS = Long.getLong("pace.millis", 0) * 1_000_000;

  private final StageFunctions real = new ComputeMain();

  public static void main(String[] arguments) throws IOException {
    ComputeServer.serve(arguments, new MisbehavingStages());
  }

  public static ComputeSettings settings(int threads) {
    return new ComputeSettings(
        threads, 96, Duration.ofMillis(700), MisbehavingStages.class.getName());
  }

  @Override
  public Outcome screen(Job job) {
    LockSupport.parkNanos(PACE_NANOS);
    switch (String.valueOf(job.getRow().getEquation())) {
      case "runaway" -> hang();
      case "greedy" -> exhaustMemory();
      case "crash" -> crash();
      case "throw" -> throw new IllegalStateException("a bug");
      case "recurse" -> throw new StackOverflowError();
      default -> {}
    }
    return real.screen(job);
  }

  @Override
  public Outcome apply(Stage stage, Work work) {
    LockSupport.parkNanos(PACE_NANOS);
    boolean extras =
        stage == Stage.REPARAMETRIZE && !work.getOptions().getRepresentations().isEmpty();
    if (extras && work.getId().equals("slow extras")) {
      hang();
    }
    work.setId(work.getId().strip());
    Outcome outcome = real.apply(stage, work);
    if (work.getId().equals("large extras") && outcome instanceof Outcome.Finished finished) {
      finished.result().getClassification().setImplicit("x".repeat(100_000));
    } else if (work.getId().equals("large work") && outcome instanceof Outcome.Next next) {
      next.work().setId(work.getId() + " ".repeat(100_000));
    }
    return outcome;
  }

  private static void hang() {
    while (true) {
      Thread.onSpinWait();
    }
  }

  private static void exhaustMemory() {
    List<long[]> hoard = new ArrayList<>();
    while (hoard.size() < Integer.MAX_VALUE) {
      hoard.add(new long[1 << 17]);
    }
  }

  /** As a JVM does: a report on standard output, then the end. */
  private static void crash() {
    try {
      new FileOutputStream(FileDescriptor.out)
          .write(new byte[] {'#', ' ', 'f', 'a', 't', 'a', 'l'});
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Runtime.getRuntime().halt(134);
  }
}
