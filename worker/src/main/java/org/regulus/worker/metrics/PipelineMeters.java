package org.regulus.worker.metrics;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.binder.kafka.KafkaClientMetrics;
import java.time.Duration;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.DoubleStream;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.producer.Producer;
import org.jspecify.annotations.Nullable;
import org.regulus.schema.Kind;
import org.regulus.schema.Verdict;
import org.regulus.worker.compute.Answer;
import org.regulus.worker.compute.ComputeObserver;
import org.regulus.worker.compute.Failure;
import org.regulus.worker.compute.Stage;
import org.regulus.worker.kafka.WorkerObserver;

/** A worker's meters. Every series exists from the start, and no label names a run or a row. */
public final class PipelineMeters implements ComputeObserver, WorkerObserver {
  private record Ending(Verdict verdict, @Nullable Kind kind) {}

  /** The meters that each stage has. */
  private final class OfStage {
    final Timer time;
    final Counter passed;
    final Counter deadLetters;
    final AtomicLong lag = new AtomicLong();
    final Map<Failure, Counter> stopped = new EnumMap<>(Failure.class);
    final Map<Ending, Counter> finished = new HashMap<>();

    OfStage(Stage stage) {
      String[] label = {"stage", stage.toString()};
      time =
          Timer.builder("regulus.stage")
              .description("Time that a stage took for a row")
              .tags(label)
              .serviceLevelObjectives(
                  seconds(1e-4, 3e-4, 1e-3, 3e-3, 0.01, 0.03, 0.1, 0.3, 1, 3, 10, 30, 100))
              .register(registry);
      passed = counter("regulus.rows.passed", "Rows passed on to the next stage", label);
      deadLetters = counter("regulus.dead.letters", "Records that could not be decoded", label);
      Gauge.builder("regulus.lag", lag, AtomicLong::get)
          .description("Records in this worker's partitions that wait for a stage or are in it")
          .tags(label)
          .register(registry);
      for (Failure failure : Failure.values()) {
        stopped.put(
            failure,
            counter(
                "regulus.rows.stopped",
                "Rows stopped for time, memory or a crash",
                "stage",
                stage.toString(),
                "reason",
                failure.toString()));
      }
      for (Verdict verdict : Verdict.values()) {
        finished(stage, new Ending(verdict, null));
        if (verdict.name().endsWith("_RULED") && verdict != Verdict.NOT_RULED) {
          for (Kind kind : Kind.values()) {
            finished(stage, new Ending(verdict, kind));
          }
        }
      }
    }

    Counter finished(Stage stage, Ending ending) {
      return finished.computeIfAbsent(
          ending,
          unused ->
              counter(
                  "regulus.rows.finished",
                  "Results committed",
                  "stage",
                  stage.toString(),
                  "verdict",
                  ending.verdict().name(),
                  "kind",
                  ending.kind() == null ? "NONE" : ending.kind().name()));
    }
  }

  private final MeterRegistry registry;
  private final Map<Stage, OfStage> stages = new EnumMap<>(Stage.class);
  private final Map<Failure, Counter> restarts = new EnumMap<>(Failure.class);
  private final Timer delay;
  private final Counter slowRows;
  private final Counter aborts;
  private final Counter rebalances;

  public PipelineMeters(MeterRegistry registry) {
    this.registry = registry;
    delay =
        Timer.builder("regulus.delay")
            .description("Time from a job's submission to the commit of its result")
            .serviceLevelObjectives(seconds(0.1, 0.3, 1, 3, 10, 30, 100, 300, 1e3, 3e3, 1e4, 1e5))
            .register(registry);
    slowRows = counter("regulus.rows.slow", "Rows moved to the slow lane");
    aborts = counter("regulus.transactions.failed", "Transactions that had to be repeated");
    rebalances = counter("regulus.rebalances", "Assignments of partitions to this worker");
    for (Failure failure : Failure.values()) {
      String description = "Compute processes killed for a row's time, or dead";
      restarts.put(
          failure, counter("regulus.compute.restarts", description, "reason", failure.toString()));
    }
    for (Stage stage : Stage.ALL) {
      stages.put(stage, new OfStage(stage));
    }
  }

  @Override
  public void ran(Stage stage, long nanos) {
    of(stage).time.record(nanos, TimeUnit.NANOSECONDS);
  }

  @Override
  public void stopped(Stage stage, Failure failure) {
    Objects.requireNonNull(of(stage).stopped.get(failure)).increment();
  }

  @Override
  public void restarted(Failure failure) {
    Objects.requireNonNull(restarts.get(failure)).increment();
  }

  @Override
  public void movedAside() {
    slowRows.increment();
  }

  @Override
  public void committed(Stage stage, Answer answer, long delayMillis) {
    if (answer instanceof Answer.Finished row) {
      of(row.stage()).finished(row.stage(), new Ending(row.verdict(), row.kind())).increment();
      delay.record(Math.max(0, delayMillis), TimeUnit.MILLISECONDS);
    } else if (answer instanceof Answer.Passed) {
      of(stage).passed.increment();
    } else {
      of(stage).deadLetters.increment();
    }
  }

  @Override
  public void aborted() {
    aborts.increment();
  }

  @Override
  public void rebalanced() {
    rebalances.increment();
  }

  @Override
  public void lag(Stage stage, long records) {
    of(stage).lag.set(records);
  }

  @Override
  public Runnable connected(Consumer<?, ?> consumer, Producer<?, ?> producer) {
    KafkaClientMetrics consumed = new KafkaClientMetrics(consumer);
    KafkaClientMetrics produced = new KafkaClientMetrics(producer);
    consumed.bindTo(registry);
    produced.bindTo(registry);
    return () -> {
      consumed.close();
      produced.close();
    };
  }

  private OfStage of(Stage stage) {
    return Objects.requireNonNull(stages.get(stage));
  }

  private Counter counter(String name, String description, String... labels) {
    return Counter.builder(name).description(description).tags(labels).register(registry);
  }

  private static Duration[] seconds(double... bounds) {
    return DoubleStream.of(bounds)
        .mapToObj(bound -> Duration.ofNanos(Math.round(bound * 1e9)))
        .toArray(Duration[]::new);
  }
}
