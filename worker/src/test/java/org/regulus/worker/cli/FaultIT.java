package org.regulus.worker.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.regulus.worker.Rows;
import org.regulus.worker.compute.Stage;
import org.regulus.worker.kafka.Cluster;
import org.regulus.worker.kafka.TestBroker;
import org.regulus.worker.kafka.TopicSetup;
import org.regulus.worker.kafka.TopicWatcher;

/**
 * Three workers and a broker, as processes, suffer faults in an order drawn from a seed. With
 * {@code -Dfault.seeds=1,2,3} it runs its long form on each seed. A failure keeps the logs.
 */
class FaultIT {
  private static final String SEEDS = System.getProperty("fault.seeds");
  private static final int ROWS = SEEDS == null ? 1500 : 20_000;
  private static final int ROUNDS = SEEDS == null ? 1 : 3;
  private static final Duration SESSION = Duration.ofSeconds(SEEDS == null ? 4 : 6);
  private static final String TIMEOUT = SEEDS == null ? "8s" : "15s";
  private static final Map<String, String> WORKER_SETTINGS =
      Map.of(
          "REGULUS_COMPUTE_OPTS",
              "-XX:TieredStopAtLevel=1 -Dpace.millis=" + (SEEDS == null ? 10 : 2),
          "REGULUS_KAFKA_INTERCEPTOR_CLASSES", SlowSends.class.getName(),
          "REGULUS_KAFKA_SESSION_TIMEOUT_MS", "" + SESSION.toMillis(),
          "REGULUS_KAFKA_TRANSACTION_TIMEOUT_MS", "" + SESSION.toMillis());

  private enum Fault {
    KILL_WORKER,
    FREEZE_WORKER,
    KILL_COMPUTE_PROCESS,
    KILL_BROKER
  }

  @TempDir(cleanup = CleanupMode.ON_SUCCESS)
  Path folder;

  private final List<Program> started = new ArrayList<>();
  private final List<Program> workers = new ArrayList<>();
  private Program broker;
  private Cluster cluster;
  private TopicWatcher results;
  private Random random;

  static Stream<Long> seeds() {
    return Stream.of((SEEDS == null ? "1" : SEEDS).split(",", -1)).map(Long::valueOf);
  }

  @AfterEach
  void stopAll() {
    started.forEach(Program::close);
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void everyJobHasExactlyOneResultAndItIsThatOfNoBroker(long seed) throws Exception {
    random = new Random(seed);
    List<String> equations = new ArrayList<>(Rows.equations(ROWS, seed));
    equations.set(random.nextInt(ROWS / 10), "runaway");
    Path catalog = Rows.catalog(folder.resolve("rows.jsonl"), equations);
    Program direct = start("classify", catalog, "--out", "-", "--no-broker", "--timeout", TIMEOUT);
    String address = startBroker("0");
    cluster = TestBroker.cluster(address, "regulus", Program.PATIENCE);
    TopicSetup.prepare(cluster);
    for (int i = 0; i < 3; i++) {
      workers.add(startWorker());
    }
    List<Fault> faults = new ArrayList<>();
    Collections.nCopies(ROUNDS, List.of(Fault.values())).forEach(faults::addAll);
    Collections.shuffle(faults, random);

    try (var watcher = new TopicWatcher(cluster, cluster.topics().results());
        var deadLetters = new TopicWatcher(cluster, cluster.topics().deadLetters())) {
      results = watcher;
      workers.forEach(worker -> worker.says("serving \\d+ partitions"));
      Program classify =
          start(
              "classify",
              catalog,
              "--out",
              "-",
              "--timeout",
              TIMEOUT,
              "--run",
              "r",
              "--bootstrap-servers",
              address,
              "--patience",
              "5m");
      for (int i = 0; i < faults.size(); i++) {
        int due = 1 + i * ROWS / (2 * faults.size());
        results.readUntil(() -> results.count() >= due || !classify.isAlive());
        assertThat(classify.isAlive())
            .as("classify before fault %d: %s", i, classify.err())
            .isTrue();
        sendGarbage();
        assertThat(results.count()).as("results before fault %d", i).isLessThan(ROWS);
        inflict(faults.get(i));
      }
      results.readUntil(() -> !classify.isAlive());
      assertThat(classify.ends(0).out().lines().toList())
          .as("the results, with logs in %s", folder)
          .isEqualTo(direct.ends(0).out().lines().toList())
          .hasSize(ROWS)
          .filteredOn(line -> line.contains("UNDECIDED"))
          .hasSize(1);
      deadLetters.readAtLeast(faults.size());
      for (Program worker : workers) {
        worker.signal("TERM");
      }
      for (Program worker : workers) {
        worker.ends(0);
      }
      assertThat(results.readToEnd().keys().stream().sorted().toList())
          .isEqualTo(IntStream.range(0, ROWS).mapToObj(i -> "r/" + i).sorted().toList());
      assertThat(deadLetters.readToEnd().values()).hasSize(faults.size());
    }
  }

  private void inflict(Fault fault) throws IOException, InterruptedException {
    int victim = random.nextInt(workers.size());
    Program worker = workers.get(victim);
    worker.says("serving \\d+ partitions");
    readFor(Duration.ofMillis(random.nextInt(500)));
    switch (fault) {
      case KILL_WORKER -> {
        List<ProcessHandle> children = worker.children();
        worker.close();
        Program.awaitGone(children);
        workers.set(victim, startWorker());
      }
      case FREEZE_WORKER -> {
        worker.signal("STOP");
        readFor(SESSION.plusMillis(1500 + random.nextInt(1500)));
        worker.signal("CONT");
      }
      case KILL_COMPUTE_PROCESS -> worker.children().get(0).destroyForcibly();
      case KILL_BROKER -> {
        broker.close();
        startBroker(cluster.servers().substring(cluster.servers().indexOf(':') + 1));
      }
    }
  }

  private void sendGarbage() throws Exception {
    byte[] garbage = new byte[random.nextInt(200)];
    random.nextBytes(garbage);
    String topic = cluster.topics().input(Stage.ALL.get(random.nextInt(Stage.ALL.size())));
    try (Producer<byte[], byte[]> producer =
        cluster.producer("garbage", TopicSetup.prepare(cluster))) {
      producer.initTransactions();
      producer.beginTransaction();
      producer.send(new ProducerRecord<>(topic, garbage)).get();
      producer.commitTransaction();
    }
  }

  private void readFor(Duration time) {
    long end = System.nanoTime() + time.toNanos();
    results.readUntil(() -> System.nanoTime() - end > 0);
  }

  private String startBroker(String port) throws IOException {
    broker = start("broker", "--port", port, "--data-dir", folder.resolve("broker"));
    return broker.says("(?m)^(127.0.0.1:\\d+)\n");
  }

  private Program startWorker() throws IOException {
    Program worker =
        new Program(
            folder,
            WORKER_SETTINGS,
            "worker",
            "--threads",
            2,
            "--bootstrap-servers",
            cluster.servers(),
            "--patience",
            "2m");
    started.add(worker);
    return worker;
  }

  private Program start(Object... arguments) throws IOException {
    Program program = new Program(folder, arguments);
    started.add(program);
    return program;
  }
}
