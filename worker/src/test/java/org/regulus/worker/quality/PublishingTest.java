package org.regulus.worker.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.regulus.internal.stage.json.PlainJson;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

class PublishingTest {
  private static final String ID = "<script>&]]>\u001B\uFFFF";
  private final CheckReport report =
      Checks.check(ID + " | 1 | {'degree':1,'genus':1} | {'verdict':'NOT_RULED','index':2}");
  private final BatchMetrics completed =
      BatchMetrics.completed(
          "data/\"a\".csv", Instant.ofEpochSecond(100), Duration.ofMillis(1500), report);

  @TempDir Path folder;

  @Test
  void junitHasAFailedCaseForEachErrorAndKeepsIdsAsText() throws Exception {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ReportJunit.write(report, Duration.ofSeconds(1), out);
    Document xml =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(out.toByteArray()));
    Element suite = (Element) xml.getElementsByTagName("testsuite").item(0);
    Map.of("tests", "testcase", "failures", "failure", "skipped", "skipped")
        .forEach(
            (count, tag) ->
                assertThat(suite.getAttribute(count))
                    .isEqualTo("" + xml.getElementsByTagName(tag).getLength()));
    assertThat(suite.getAttribute("failures")).isEqualTo("2");
    Element second = (Element) xml.getElementsByTagName("testcase").item(1);
    assertThat(second.getAttribute("name")).isEqualTo("<script>&]]>\\u001B\uFFFD (c:1) [2]");
    assertThat(suite.getTextContent()).contains("warning: <script>");
  }

  @Test
  void jsonHasCountsAndFindings() throws IOException {
    StringWriter out = new StringWriter();
    ReportJson.write(report, out);
    JsonNode json = PlainJson.parse(out.toString());
    assertThat(json.get("passed").asBoolean(true)).isFalse();
    assertThat(json.at("/rules/improper/violations").asInt()).isEqualTo(1);
    assertThat(json.at("/findings/0/id").asText()).isEqualTo(ID);
    assertThat(json.at("/findings/0/expected").asText()).isEqualTo("degree 1");
  }

  @Test
  void textEndsWithTheOutcomeAndHoldsNoControlCharacter() throws IOException {
    StringWriter out = new StringWriter();
    ReportText.write(report, out);
    assertThat(out.toString())
        .startsWith("expectation: 2 errors\n")
        .endsWith("Failed: 2 errors, 1 warning\n")
        .doesNotContain("\u001B");
  }

  @Test
  void abortedRunKeepsTheTimeOfTheLastSuccess() throws IOException {
    Path file = folder.resolve("check.prom");
    completed.writeTo(file);
    BatchMetrics.aborted(completed.catalog(), Instant.ofEpochSecond(200), 3).writeTo(file);
    String label = "{catalog=\"data/\\\"a\\\".csv\"";
    assertThat(Files.readAllLines(file))
        .doesNotHaveDuplicates()
        .contains(
            "regulus_check_last_success_timestamp_seconds" + label + "} 100.0",
            "regulus_check_last_run_timestamp_seconds" + label + "} 200.0",
            "regulus_check_exit_status" + label + "} 3.0",
            "regulus_check_duration_seconds" + label + "} 1.5",
            "regulus_check_rows" + label + ",verdict=\"NOT_RULED\"} 1.0",
            "regulus_check_violations" + label + ",rule=\"expectation\",severity=\"error\"} 2.0",
            "regulus_check_violations" + label + ",rule=\"invalid\",severity=\"error\"} 0.0");
  }

  @Test
  void refusedPushIsAnErrorThatShowsNoPassword() throws IOException {
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getByName("localhost"), 0), 0);
    List<String> requests = Collections.synchronizedList(new ArrayList<>());
    server.createContext(
        "/",
        exchange -> {
          requests.add(
              exchange.getRequestMethod()
                  + " "
                  + exchange.getRequestURI()
                  + " "
                  + exchange.getRequestHeaders().getFirst("Authorization"));
          exchange.getRequestBody().readAllBytes();
          exchange.sendResponseHeaders(401, -1);
          exchange.close();
        });
    server.start();
    try {
      Pushgateway gateway =
          Pushgateway.at("http://me:secret@localhost:" + server.getAddress().getPort() + "/");
      assertThatThrownBy(() -> gateway.push(completed))
          .hasMessageContaining("401")
          .hasMessageNotContaining("secret");
    } finally {
      server.stop(0);
    }
    assertThat(requests)
        .containsExactly(
            "POST /metrics/job/regulus_check/catalog@base64/ZGF0YS8iYSIuY3N2 Basic bWU6c2VjcmV0");
  }
}
