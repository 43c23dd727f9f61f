package org.regulus.worker.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.regulus.schema.Classification;
import org.regulus.schema.Result;
import org.regulus.schema.Row;
import org.regulus.schema.Verdict;
import org.regulus.worker.catalog.Entry;

class HtmlReportTest {
  @TempDir Path folder;

  private static void add(Report report, String id, String equation, Verdict verdict)
      throws IOException {
    Row row = new Row();
    row.setEquation(equation);
    Classification answer = new Classification();
    answer.setVerdict(verdict);
    report.add(new Entry(id, "a.csv:2", row), new Result("run", 0L, id, answer));
  }

  private String page() throws IOException {
    return Files.readString(folder.resolve("a.html"));
  }

  private List<JsonNode> values(String name) throws IOException {
    return Pages.values(folder.resolve("a.html"), name);
  }

  @Test
  void usersTextIsKeptButNeverAppearsAsMarkup() throws IOException {
    String hostile = "</script><img src=x onerror=alert(1)>";
    try (Report report = Report.html(folder.resolve("a.html"), hostile)) {
      add(report, hostile, hostile, Verdict.INVALID);
      report.commit();
    }
    assertThat(page()).doesNotContain("<img");
    assertThat(values("rows").get(0).get(0).asText()).isEqualTo(hostile);
    assertThat(values("details").get(0).at("/formulas/0/text").asText()).isEqualTo(hostile);
  }

  @Test
  void pageHoldsItsLibrariesAndTheirLicences() throws IOException {
    try (Report report = Report.html(folder.resolve("a.html"), "empty")) {
      report.commit();
    }
    assertThat(page())
        .contains("three.js authors", "Khan Academy")
        .doesNotContainPattern("(src=\"|href=\"|url\\()(?!data:)");
  }

  @Test
  void lateRowsKeepTheirLineAndRareOnesTheirDetails() throws IOException {
    try (Report report = Report.html(folder.resolve("a.html"), "long")) {
      for (int i = 0; i < 6000; i++) {
        add(report, "row" + i, "x^3+y^3+z^3-" + i, Verdict.NOT_RULED);
      }
      add(report, "rare", "sin(x) - z", Verdict.UNSUPPORTED);
      report.commit();
    }
    List<JsonNode> details = values("details");
    assertThat(values("rows")).hasSize(6001);
    assertThat(details).hasSize(5001);
    assertThat(details.get(5000).at("/formulas/0/lines/0/latex").asText()).contains("{sin}");
    assertThat(details.get(5000).at("/scene/parts/0/equation/steps").toString()).contains("SIN");
    assertThat(values("summary").get(0).at("/groups/0/count").asInt()).isEqualTo(6000);
  }

  @Test
  void runThatBreaksLeavesNoFile() throws IOException {
    try (Report report = Report.html(folder.resolve("a.html"), "broken")) {
      add(report, "a", "x", Verdict.UNDECIDED);
    }
    assertThat(folder).isEmptyDirectory();
  }
}
