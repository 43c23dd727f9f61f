package org.regulus.worker.compute;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.regulus.schema.Classification;
import org.regulus.schema.Job;
import org.regulus.schema.Verdict;
import org.regulus.worker.Rows;

@Timeout(120)
class ComputePoolIT {
  private static final String PLANE = "x + y";
  private static final long FOR_EVER = 3_600_000;

  private final List<ProcessHandle> earlier = ProcessHandle.current().children().toList();
  private final AtomicInteger repeatedAnswers = new AtomicInteger();
  private final ComputePool pool =
      new ComputePool(MisbehavingStages.settings(2), ComputeObserver.NONE);

  @AfterEach
  void nothingIsAnsweredTwiceAndNoProcessIsLeft() {
    pool.close();
    assertThat(repeatedAnswers).hasValue(0);
    assertThat(children()).isEmpty();
  }

  @Test
  void rowThatMisbehavesIsUndecidedAndItsNeighboursAreUnharmed() throws Exception {
    List<CompletableFuture<Classification>> neighbours = new ArrayList<>();
    List<CompletableFuture<Classification>> culprits = new ArrayList<>();
    for (String misdeed : List.of("runaway", "greedy", "crash", "throw", "recurse")) {
      culprits.add(submit(job(misdeed, misdeed.equals("runaway") ? 300 : FOR_EVER)));
      for (int i = 0; i < 20; i++) {
        neighbours.add(submit(job(PLANE, FOR_EVER)));
      }
    }
    assertThat(culprits.stream().map(CompletableFuture::join))
        .allMatch(answer -> answer.getVerdict() == Verdict.UNDECIDED)
        .extracting(Classification::getMessage)
        .containsExactly(
            "the screen stage ran out of time after 0.3 s; allow more with --timeout",
            "the screen stage ran out of memory; allow more with --memory",
            "the screen stage crashed its process; please report this row as a fault",
            "the screen stage met an internal fault (java.lang.IllegalStateException: a bug);"
                + " please report this row as a fault",
            "the screen stage ran out of stack; write the row with less nesting");
    assertAllRuled(neighbours);
  }

  @Test
  void quickRowsPassMoreSlowOnesThanThereAreThreads() throws Exception {
    List<CompletableFuture<Classification>> slow = new ArrayList<>();
    for (int i = 0; i < 5; i++) {
      slow.add(submit(job("runaway", FOR_EVER)));
    }
    assertAllRuled(List.of(submit(job(PLANE, FOR_EVER))));
    assertThat(slow).noneMatch(CompletableFuture::isDone);
  }

  @Test
  void representationsThatTakeTooLongAreLeftOutWithAWarning() throws Exception {
    Job job = Rows.job("run", 0, "slow extras", "x*y - z");
    job.getOptions().setRepresentations(List.of("plucker"));
    job.getOptions().setTimeoutMillis(2000);
    Classification answer = submit(job).get();
    assertThat(answer.getVerdict()).isEqualTo(Verdict.RATIONAL_RULED);
    assertThat(answer.getPlucker()).isNull();
    assertThat(answer.getWarnings()).singleElement().asString().contains("left out", "out of time");
  }

  @Test
  void processKilledFromOutsideCostsNoRow() throws Exception {
    assertAllRuled(List.of(submit(job(PLANE, FOR_EVER))));
    List<CompletableFuture<Classification>> rows = new ArrayList<>();
    for (int i = 0; i < 2000; i++) {
      rows.add(submit(job(PLANE, FOR_EVER)));
    }
    rows.get(10).get();
    children().forEach(ProcessHandle::destroyForcibly);
    assertAllRuled(rows);
  }

  @Test
  void timeSpentInEarlierStagesCounts() throws Exception {
    CompletableFuture<Answer> answer = new CompletableFuture<>();
    byte[] job = Wire.JOB.encode(job("runaway", FOR_EVER));
    pool.submit(new Task(Stage.SCREEN, Stage.SCREEN, job, FOR_EVER), answer::complete);
    assertThat(((Answer.Finished) answer.get()).verdict()).isEqualTo(Verdict.UNDECIDED);
  }

  @Test
  void processThatCannotStartBreaksThePoolWithItsLastWords() {
    var settings = new ComputeSettings(1, 64, Duration.ofSeconds(1), "no.such.Main");
    try (ComputePool broken = new ComputePool(settings, ComputeObserver.NONE)) {
      await()
          .atMost(Duration.ofMinutes(1))
          .untilAsserted(
              () -> assertThatThrownBy(broken::check).hasMessageContaining("no.such.Main"));
    }
  }

  private static Job job(String equation, long timeoutMillis) {
    Job job = Rows.job("run", 0, "row", equation);
    job.getOptions().setTimeoutMillis(timeoutMillis);
    return job;
  }

  private CompletableFuture<Classification> submit(Job job) {
    CompletableFuture<Answer> future = new CompletableFuture<>();
    pool.submit(
        new Task(Stage.SCREEN, Stage.REPARAMETRIZE, Wire.JOB.encode(job), 0),
        answer -> repeatedAnswers.addAndGet(future.complete(answer) ? 0 : 1));
    return future.thenApply(
        answer -> Wire.RESULT.decode(((Answer.Finished) answer).result()).getClassification());
  }

  private static void assertAllRuled(List<CompletableFuture<Classification>> rows)
      throws ExecutionException, InterruptedException {
    for (CompletableFuture<Classification> row : rows) {
      assertThat(row.get().getVerdict()).isEqualTo(Verdict.RATIONAL_RULED);
    }
  }

  private List<ProcessHandle> children() {
    return ProcessHandle.current().children().filter(child -> !earlier.contains(child)).toList();
  }
}
