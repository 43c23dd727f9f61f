package org.regulus.worker.quality;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import org.regulus.internal.stage.json.PlainJson;
import org.regulus.schema.Verdict;

/** A check's report for programs. */
public final class ReportJson {
  private ReportJson() {}

  /** Writes one JSON object. */
  public static void write(CheckReport report, Writer out) throws IOException {
    try (JsonGenerator json = PlainJson.generator(out).useDefaultPrettyPrinter()) {
      json.writeStartObject();
      json.writeBooleanField("passed", report.passed());
      json.writeNumberField("rows", report.summary().rows());
      json.writeNumberField("errors", report.count(Severity.ERROR));
      json.writeNumberField("warnings", report.count(Severity.WARNING));
      json.writeObjectFieldStart("verdicts");
      for (Verdict verdict : Verdict.values()) {
        json.writeNumberField(verdict.name(), report.summary().count(verdict));
      }
      json.writeEndObject();
      json.writeObjectFieldStart("rules");
      for (CheckReport.Tally tally : report.tallies()) {
        json.writeObjectFieldStart(tally.rule().word());
        json.writeStringField("severity", tally.severity().word());
        json.writeNumberField("violations", tally.violations());
        json.writeEndObject();
      }
      json.writeEndObject();
      json.writeArrayFieldStart("findings");
      for (Finding finding : report.findings()) {
        write(finding, json);
      }
      json.writeEndArray();
      json.writeFieldName("notes");
      json.writeArray(report.notes().toArray(String[]::new), 0, report.notes().size());
      json.writeEndObject();
      json.writeRaw('\n');
    }
    out.flush();
  }

  private static void write(Finding finding, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("rule", finding.rule().word());
    json.writeStringField("severity", finding.severity().word());
    json.writeStringField("id", finding.id());
    json.writeStringField("origin", finding.origin());
    json.writeStringField("seen", finding.seen());
    json.writeStringField("expected", finding.expected());
    json.writeEndObject();
  }
}
