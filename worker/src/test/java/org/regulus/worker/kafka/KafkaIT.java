package org.regulus.worker.kafka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.regulus.schema.DeadLetter;
import org.regulus.schema.Job;
import org.regulus.schema.Result;
import org.regulus.schema.Verdict;
import org.regulus.worker.Rows;
import org.regulus.worker.compute.Broken;
import org.regulus.worker.compute.ComputeObserver;
import org.regulus.worker.compute.ComputePool;
import org.regulus.worker.compute.ComputeSettings;
import org.regulus.worker.compute.Daemons;
import org.regulus.worker.compute.MisbehavingStages;
import org.regulus.worker.compute.Stage;
import org.regulus.worker.compute.Wire;
import org.regulus.worker.run.CatalogRun;
import org.regulus.worker.run.DirectRoute;
import org.regulus.worker.run.Parcel;
import org.regulus.worker.run.Progress;
import org.regulus.worker.run.Route;

/** Workers and runs in this process, against a real broker. Each test has topics of its own. */
@Timeout(240)
class KafkaIT {
  private static final Set<Stage> ALL = EnumSet.allOf(Stage.class);
  private static final AtomicInteger TESTS = new AtomicInteger();
  private static TestBroker broker;
  private static ComputePool pool;

  private final Cluster cluster =
      TestBroker.cluster(broker.address(), "test" + TESTS.incrementAndGet(), Duration.ofMinutes(1));
  private final Topics topics = cluster.topics();
  private final List<AutoCloseable> open = new ArrayList<>();

  @BeforeAll
  static void start() throws IOException {
    pool = new ComputePool(MisbehavingStages.settings(2), ComputeObserver.NONE);
    broker = TestBroker.start();
  }

  @AfterAll
  static void stop() throws IOException {
    pool.close();
    broker.close();
  }

  @AfterEach
  void close() throws Exception {
    for (AutoCloseable part : open) {
      part.close();
    }
  }

  @Test
  void workersWithDifferentStagesGiveTheResultsOfTheDirectRoute() throws Exception {
    List<Job> jobs = jobs("a", Rows.equations(60, 1));
    serve(EnumSet.of(Stage.SCREEN, Stage.CHARACTERIZE));
    serve(EnumSet.of(Stage.SECTION, Stage.CHARACTERIZE, Stage.REPARAMETRIZE));
    submit(jobs("a.other", Rows.equations(30, 2)));
    List<Result> results = classify(jobs);
    assertThat(results).isEqualTo(classify(jobs, new DirectRoute(MisbehavingStages.settings(1))));
    assertThat(results)
        .extracting(result -> result.getClassification().getVerdict())
        .contains(
            Verdict.RATIONAL_RULED, Verdict.IRRATIONAL_RULED, Verdict.NOT_RULED, Verdict.INVALID);
    for (Stage stage : Stage.ALL) {
      assertThat(watch(topics.input(stage)).readToEnd().keys()).containsOnlyOnce("a/0");
    }
  }

  @Test
  void submittingAgainAddsOnlyWhatIsMissing() throws Exception {
    List<Job> jobs = jobs("a", Stream.generate(() -> "x".repeat(100_000)).limit(50).toList());
    Iterator<Parcel> cutShort =
        jobs.stream()
            .map(
                job -> {
                  if (job.getSequence() == 30) {
                    throw new IllegalStateException("cut short");
                  }
                  return Parcel.of(job);
                })
            .iterator();
    SizeLimits limits = TopicSetup.prepare(cluster);
    assertThatThrownBy(() -> Submission.submit(cluster, limits, "a", cutShort, offsets -> {}))
        .hasMessage("cut short");
    assertThat(submit(jobs).added()).isBetween(20L, 49L);
    assertThat(submit(jobs)).isEqualTo(new Submission.Receipt(50, 0));
    assertThat(watch(topics.input(Stage.SCREEN)).readToEnd().keys())
        .hasSize(50)
        .doesNotHaveDuplicates();
  }

  @Test
  void anotherCatalogUnderAUsedNameIsRefused() throws Exception {
    submit(jobs("a", List.of("x", "y")));
    for (List<String> other : List.of(List.of("x", "z"), List.of("x"), List.of("x", "y", "z"))) {
      assertThatThrownBy(() -> submit(jobs("a", other))).isInstanceOf(RunRefused.class);
    }
    assertThat(watch(topics.input(Stage.SCREEN)).readToEnd().keys()).hasSize(2);
  }

  @Test
  void bytesThatAreNoJobBecomeDeadLettersWithTheirOrigin() throws Exception {
    String jobs = topics.input(Stage.SCREEN);
    byte[] job = Wire.JOB.encode(Rows.job("a", 0, "misplaced", "x"));
    try (Producer<byte[], byte[]> producer =
        cluster.producer("test", TopicSetup.prepare(cluster))) {
      producer.initTransactions();
      producer.beginTransaction();
      producer.send(new ProducerRecord<>(jobs, 1, new byte[] {9}, new byte[] {1, 2})).get();
      producer.send(new ProducerRecord<>(jobs, 1, null, null)).get();
      producer.send(new ProducerRecord<>(topics.input(Stage.SECTION), 2, null, job)).get();
      producer.commitTransaction();
    }
    serve(ALL);
    assertThat(classify(jobs("b", Rows.equations(6, 1)))).hasSize(6);
    List<DeadLetter> letters = watch(topics.deadLetters()).readAtLeast(3).deadLetters();
    assertThat(letters)
        .extracting(
            letter -> letter.getTopic() + "/" + letter.getPartition() + "/" + letter.getOffset())
        .containsExactlyInAnyOrder(
            jobs + "/1/0", jobs + "/1/1", topics.input(Stage.SECTION) + "/2/0");
    assertThat(letters).extracting(DeadLetter::getValue).contains(ByteBuffer.wrap(job));
  }

  @Test
  void quickRowsPassASlowOneAndAreNotRepeatedByTheNextWorker() throws Exception {
    List<Job> jobs = jobs("a", Rows.equations(40, 1));
    jobs.get(0).getRow().setEquation("runaway");
    jobs.get(0).getOptions().setTimeoutMillis(3_600_000);
    submit(jobs);
    TopicWatcher results = watch(topics.results());
    Worker first = serve(ALL);
    assertThat(results.readAtLeast(39).keys()).doesNotContain("a/0");
    first.close();
    try (var sound = new ComputePool(new ComputeSettings(1, 96), ComputeObserver.NONE)) {
      serve(ALL, sound);
      results.readUntil(() -> results.keys().contains("a/0"));
      classify(jobs("b", Rows.equations(30, 2)));
    }
    assertThat(results.readToEnd().keys()).hasSize(70).doesNotHaveDuplicates();
    pool.close();
    pool = new ComputePool(MisbehavingStages.settings(2), ComputeObserver.NONE);
  }

  @Test
  void smallTopicsOfAnAdministratorLoseNoRow() throws Exception {
    try (Admin admin = cluster.admin()) {
      Map<String, String> small = Map.of("max.message.bytes", "20000");
      List<NewTopic> made =
          topics.all().stream()
              .map(name -> new NewTopic(name, 2, (short) 1).configs(small))
              .toList();
      admin.createTopics(made).all().get();
    }
    serve(ALL);
    List<Result> results =
        classify(
            List.of(
                Rows.job("a", 0, "large extras", "x*y - z"),
                Rows.job("a", 1, "large work", "x^2 - y^2*z"),
                Rows.job("a", 2, "large job", "x" + " + x".repeat(10_000))));
    assertThat(results)
        .extracting(result -> result.getClassification().getVerdict())
        .containsExactly(Verdict.RATIONAL_RULED, Verdict.RATIONAL_RULED, Verdict.INVALID);
    assertThat(results.get(0).getClassification().getWarnings().toString()).contains("left out");
    assertThat(results.get(2).getClassification().getMessage()).contains("max.message.bytes");
  }

  @Test
  void runThatNoWorkerServesNamesTheMissingStages() throws Exception {
    serve(EnumSet.of(Stage.SCREEN, Stage.SECTION));
    classify(jobs("a", List.of("(")));
    Cluster hasty = TestBroker.cluster(broker.address(), topics.prefix(), Duration.ofSeconds(3));
    Route route = new KafkaRoute(hasty, TopicSetup.prepare(cluster), "b");
    assertThatThrownBy(() -> classify(jobs("b", List.of("x^2 - y^2*z")), route))
        .isInstanceOf(Broken.class)
        .hasMessageContaining("no worker serves characterize, reparametrize");
  }

  @Test
  void compressedTopicsAreWrittenAndRead() throws Exception {
    serve(ALL);
    for (String codec : List.of("gzip", "snappy", "lz4", "zstd")) {
      Route route =
          new KafkaRoute(
              with(Map.of("compression.type", codec)), TopicSetup.prepare(cluster), codec);
      assertThat(classify(jobs(codec, List.of("(")), route)).hasSize(1);
    }
  }

  @Test
  void openTransactionThatHoldsTheResultsIsNamedAndWaitedFor() throws Exception {
    serve(ALL);
    classify(jobs("a", List.of("(")));
    Cluster lasting = with(Map.of("transaction.timeout.ms", "200000"));
    try (Warned log = new Warned(Vigil.class);
        var producer = lasting.producer("test", TopicSetup.prepare(cluster))) {
      producer.initTransactions();
      producer.beginTransaction();
      for (int partition = 0; partition < topics.partitions(); partition++) {
        producer.send(new ProducerRecord<>(topics.results(), partition, null, new byte[1])).get();
      }
      var run = new FutureTask<>(() -> classify(jobs("b", List.of("("))));
      Daemons.start("run", run);

      log.says(
          "waiting: an open transaction holds partition 0 of .*results at offset \\d+; Kafka ends .*");
      assertThat(run).isNotDone();
      producer.abortTransaction();
      assertThat(run.get()).hasSize(1);
    }
  }

  /** The setting stands in for a broker's name that does not resolve for a while. */
  @Test
  void clientThatCannotBeMadeEndsANewWorkerButNotOneThatHasServed() throws Exception {
    Map<String, String> settings = new ConcurrentHashMap<>();
    SizeLimits limits = TopicSetup.prepare(cluster);
    var duty = new Worker.Duty(ALL, "fenced");
    open.add(new Worker(with(settings), limits, duty, pool, WorkerObserver.NONE));
    classify(jobs("a", List.of("(")));

    settings.put("interceptor.classes", "no.Such");
    try (var fresh = new Worker(with(settings), limits, duty, pool, WorkerObserver.NONE)) {
      assertThatThrownBy(fresh::await).hasMessageContainingAll("no.Such", "client settings");
    }
    try (Warned log = new Warned(Worker.class);
        var rival = cluster.producer("worker.fenced", limits)) {
      rival.initTransactions();
      submit(jobs("b", List.of("(")));
      log.says("connecting anew: .*no.Such.*");
    }
    settings.clear();
    assertThat(classify(jobs("b", List.of("(")))).hasSize(1);
  }

  private Cluster with(Map<String, String> settings) {
    return new Cluster(broker.address(), topics, settings, cluster.patience());
  }

  private Worker serve(Set<Stage> stages) throws InterruptedException {
    return serve(stages, pool);
  }

  private Worker serve(Set<Stage> stages, ComputePool compute) throws InterruptedException {
    var duty = new Worker.Duty(stages, null);
    Worker worker =
        new Worker(cluster, TopicSetup.prepare(cluster), duty, compute, WorkerObserver.NONE);
    open.add(worker);
    return worker;
  }

  private TopicWatcher watch(String topic) throws InterruptedException {
    TopicWatcher watcher = new TopicWatcher(cluster, topic);
    open.add(watcher);
    return watcher;
  }

  private Submission.Receipt submit(List<Job> jobs) throws InterruptedException {
    Iterator<Parcel> parcels = jobs.stream().map(Parcel::of).iterator();
    return Submission.submit(
        cluster, TopicSetup.prepare(cluster), jobs.get(0).getRun(), parcels, offsets -> {});
  }

  private List<Result> classify(List<Job> jobs) throws IOException, InterruptedException {
    return classify(
        jobs, new KafkaRoute(cluster, TopicSetup.prepare(cluster), jobs.get(0).getRun()));
  }

  private static List<Result> classify(List<Job> jobs, Route route)
      throws IOException, InterruptedException {
    List<Result> results = new ArrayList<>();
    try (route) {
      Iterator<Parcel> parcels = jobs.stream().map(Parcel::of).iterator();
      CatalogRun.classify(parcels, route, (entry, result) -> results.add(result), Progress.SILENT);
    }
    return results;
  }

  private static List<Job> jobs(String run, List<String> equations) {
    return IntStream.range(0, equations.size())
        .mapToObj(i -> Rows.job(run, i, "row-" + i, equations.get(i)))
        .toList();
  }
}
