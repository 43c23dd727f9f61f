package org.regulus.worker.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.regulus.schema.Classification;
import org.regulus.schema.Kind;
import org.regulus.schema.Result;
import org.regulus.schema.Verdict;
import org.regulus.worker.catalog.Entry;
import org.regulus.worker.catalog.Terminal;
import org.regulus.worker.catalog.WholeFile;
import org.regulus.worker.quality.CheckReport;
import org.regulus.worker.quality.Severity;

/**
 * One HTML file that shows a run. Rows are written as they come, so memory does not grow with their
 * number. Every row is counted; as the file grows, rows lose their details, and at last their line.
 */
final class HtmlReport implements Report {
  private static final int FIRST_ROWS = 5_000;
  private static final long FIRST_BYTES = 5 << 20;
  private static final int ROWS_OF_EACH_GROUP = 24;
  private static final long DETAIL_BYTES = 8 << 20;
  private static final int LISTED_ROWS = 250_000;
  private static final int LISTED_FINDINGS = 2_000;
  private static final int ID_LENGTH = 300;

  private record Group(
      Verdict verdict, @Nullable Kind kind, @Nullable Integer degree, @Nullable Boolean real) {}

  private final WholeFile file;
  private final Blocks lines;
  private final Blocks details;
  private final ObjectNode summary = JsonNodeFactory.instance.objectNode();
  private final Map<Group, Long> groups = new LinkedHashMap<>();
  private long rows;

  HtmlReport(Path target, String title) throws IOException {
    byte[] start = Page.start().getBytes(UTF_8);
    file = WholeFile.create(target);
    lines = new Blocks(file.stream(), "rows");
    details = new Blocks(file.stream(), "details");
    summary.put("title", Terminal.shorten(title, ID_LENGTH));
    file.stream().write(start);
  }

  @Override
  public void add(Entry entry, Result result) throws IOException {
    Classification answer = result.getClassification();
    Group group =
        new Group(answer.getVerdict(), answer.getKind(), answer.getDegree(), answer.getReal());
    long inGroup = groups.merge(group, 1L, Long::sum);
    if (++rows > LISTED_ROWS) {
      return;
    }
    ArrayNode line =
        summary
            .arrayNode()
            .add(Terminal.shorten(result.getId(), ID_LENGTH))
            .add(group.verdict.name())
            .add(Objects.toString(group.kind, null))
            .add(group.degree)
            .add(group.real)
            .add(Details.excerpt(entry.row(), answer));
    if ((rows <= FIRST_ROWS && details.bytes() < FIRST_BYTES)
        || (inGroup <= ROWS_OF_EACH_GROUP && details.bytes() < DETAIL_BYTES)) {
      line.add(details.block()).add(details.place());
      details.add(Details.of(entry, answer));
    }
    lines.add(line);
  }

  @Override
  public void add(CheckReport check) {
    summary
        .put("errors", check.count(Severity.ERROR))
        .put("warnings", check.count(Severity.WARNING));
    check.notes().forEach(summary.putArray("notes")::add);
    ArrayNode findings = summary.putArray("findings");
    check.findings().stream()
        .limit(LISTED_FINDINGS)
        .forEach(
            finding ->
                findings
                    .addObject()
                    .put("severity", finding.severity().word())
                    .put("rule", finding.rule().word())
                    .put(
                        "id",
                        finding.id() == null ? null : Terminal.shorten(finding.id(), ID_LENGTH))
                    .put("origin", finding.origin())
                    .put("seen", finding.seen())
                    .put("expected", finding.expected()));
  }

  @Override
  public void commit() throws IOException {
    ArrayNode counts = summary.putArray("groups");
    groups.forEach(
        (group, count) ->
            counts
                .addObject()
                .put("verdict", group.verdict.name())
                .put("kind", Objects.toString(group.kind, null))
                .put("degree", group.degree)
                .put("real", group.real)
                .put("count", count));
    Blocks last = new Blocks(file.stream(), "summary");
    last.add(summary);
    last.flush();
    lines.flush();
    details.flush();
    file.stream().write(Page.end().getBytes(UTF_8));
    file.commit();
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
