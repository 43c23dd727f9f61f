package org.regulus.worker.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.regulus.worker.Rows;
import org.regulus.worker.kafka.BrokerFolder;
import org.regulus.worker.kafka.EmbeddedBroker;
import org.regulus.worker.report.Pages;

/** The commands for a cluster, as an operator runs them. */
class ServiceIT {
  private static final String SECRET = "correct-horse";
  private static final String PLAIN = "org.apache.kafka.common.security.plain.PlainLoginModule";

  @TempDir Path folder;

  @Test
  void runOverTlsAndSaslGivesResultsAReportAndMetricsAndLogsNoSecret() throws Exception {
    Path keys = keyStore();
    Path catalog = Rows.catalog(folder.resolve("rows.jsonl"), List.of("x^2 - y^2*z", "crash", "("));
    try (EmbeddedBroker broker = EmbeddedBroker.start(BrokerFolder.temporary(), 0, secured(keys))) {
      Path config =
          Files.write(
              folder.resolve("client.properties"),
              List.of(
                  "bootstrap.servers=" + broker.address(),
                  "partitions=2",
                  "security.protocol=SASL_SSL",
                  "sasl.mechanism=PLAIN",
                  "sasl.jaas.config=" + login(SECRET) + ";",
                  "ssl.truststore.location=" + keys,
                  "ssl.truststore.password=" + SECRET));
      Map<String, String> loudly =
          Map.of("REGULUS_CONFIG", config.toString(), "REGULUS_LOG_LEVEL", "debug");
      try (Program worker =
          new Program(folder, loudly, "worker", "--metrics-port", 0, "--log-format", "json")) {
        String site = worker.says("(http://[0-9.:]+)/metrics");
        assertThat(site).startsWith("http://127.0.0.1:");
        assertThat(get(site + "/metrics").body())
            .contains(
                "regulus_rows_finished_total{kind=\"SKEW\",stage=\"reparametrize\",verdict=\"RATIONAL_RULED\"} 0");
        Program submit = new Program(folder, loudly, "submit", catalog, "--run", "r").ends(0);
        Path page = folder.resolve("r.html");
        Program results =
            new Program(folder, loudly, "results", "--run", "r", "--report", page).ends(0);
        assertThat(submit.out()).isEqualTo("run r: 3 rows, 3 new\n");
        assertThat(results.out()).contains("1 rational ruled, 1 invalid, 1 undecided");
        assertThat(Pages.values(page, "details"))
            .extracting(row -> row.at("/formulas/0/text").asText())
            .containsExactly("x^2 - y^2*z", "crash", "(");
        assertThat(get(site + "/health/live").statusCode()).isEqualTo(200);
        assertThat(get(site + "/health/ready").statusCode()).isEqualTo(200);
        await()
            .atMost(Program.PATIENCE)
            .untilAsserted(() -> assertCounted(get(site + "/metrics").body()));

        List<ProcessHandle> children = worker.children();
        worker.signal("TERM");
        worker.ends(0);
        assertThat(children).isNotEmpty().noneMatch(ProcessHandle::isAlive);
        assertThat(worker.err() + submit.err() + results.err()).doesNotContain(SECRET);
        List<JsonNode> events =
            new ObjectMapper()
                .readerFor(JsonNode.class)
                .<JsonNode>readValues(worker.err())
                .readAll();
        assertThat(events)
            .anyMatch(
                event ->
                    event.path("run").asText().equals("r")
                        && event.path("row").asText().equals("row-1"));
      }
      assertRefused(config, login("wrong-" + SECRET) + ";", "cannot log in");
      assertRefused(config, PLAIN + " required password=\"a\" " + SECRET + ";", "malformed");
    }
  }

  @Test
  void brokerThatNeverAnswersIsNamedAndTheWorkerIsNotReady() throws Exception {
    try (ServerSocket mute = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
      String address = "127.0.0.1:" + mute.getLocalPort();
      try (Program worker =
          new Program(
              folder,
              "worker",
              "--bootstrap-servers",
              address,
              "--patience",
              "7s",
              "--metrics-port",
              0)) {
        assertThat(get(worker.says("(http://[0-9.:]+)/metrics") + "/health/ready").statusCode())
            .isEqualTo(503);
        assertThat(worker.ends(3).err())
            .contains("regulus: Kafka at " + address + " does not answer");
      }
    }
  }

  private static void assertCounted(String metrics) {
    assertThat(metrics)
        .contains(
            "regulus_rows_finished_total{kind=\"SKEW\",stage=\"reparametrize\",verdict=\"RATIONAL_RULED\"} 1",
            "regulus_rows_passed_total{stage=\"section\"} 1",
            "regulus_rows_stopped_total{reason=\"crash\",stage=\"screen\"} 1",
            "regulus_compute_restarts_total{reason=\"crash\"} 3",
            "regulus_stage_seconds_bucket{stage=\"section\",le=\"+Inf\"} 1",
            "regulus_delay_seconds_count 3",
            "regulus_lag{stage=\"screen\"} 0",
            "jvm_memory_used_bytes",
            "kafka_producer_",
            "kafka_consumer_")
        .doesNotContain("row-1");
  }

  private void assertRefused(Path config, String jaas, String message) throws Exception {
    Map<String, String> wrong = Map.of("REGULUS_KAFKA_SASL_JAAS_CONFIG", jaas);
    Program results =
        new Program(
            folder, wrong, "results", "--run", "r", "--config", config, "--log-level", "debug");
    assertThat(results.ends(3).err()).contains(message).doesNotContain(SECRET);
  }

  private static String login(String password) {
    return PLAIN + " required username=\"u\" password=\"" + password + "\"";
  }

  private static Map<String, String> secured(Path keys) {
    return Map.of(
        "listener.security.protocol.map",
        "CLIENTS:SASL_SSL,CONTROLLER:PLAINTEXT",
        "sasl.enabled.mechanisms",
        "PLAIN",
        "sasl.mechanism.inter.broker.protocol",
        "PLAIN",
        "listener.name.clients.plain.sasl.jaas.config",
        login(SECRET) + " user_u=\"" + SECRET + "\";",
        "ssl.keystore.location",
        keys.toString(),
        "ssl.keystore.password",
        SECRET,
        "ssl.truststore.location",
        keys.toString(),
        "ssl.truststore.password",
        SECRET);
  }

  private Path keyStore() throws IOException, InterruptedException {
    Path keys = folder.resolve("keys.p12");
    String keytool = Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
    Process process =
        new ProcessBuilder(
                keytool,
                "-genkeypair",
                "-keyalg",
                "EC",
                "-dname",
                "CN=broker",
                "-ext",
                "san=ip:127.0.0.1",
                "-keystore",
                keys.toString(),
                "-storepass",
                SECRET)
            .start();
    assertThat(process.waitFor()).isZero();
    return keys;
  }

  private static HttpResponse<String> get(String url) throws IOException, InterruptedException {
    return HttpClient.newHttpClient()
        .send(
            HttpRequest.newBuilder(URI.create(url)).build(), HttpResponse.BodyHandlers.ofString());
  }
}
