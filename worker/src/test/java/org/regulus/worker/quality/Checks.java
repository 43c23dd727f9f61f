package org.regulus.worker.quality;

import java.util.List;
import org.regulus.internal.stage.json.PlainJson;
import org.regulus.schema.Result;
import org.regulus.schema.Row;
import org.regulus.worker.catalog.Entry;

/** Runs an inspection on results that the tests spell out. */
final class Checks {
  private Checks() {}

  /** Each row is {@code id | equation | expect | result}, with single quotes in the JSON. */
  static CheckReport check(Rules rules, Previous previous, String rows) {
    Inspection inspection = new Inspection(rules, previous);
    long line = 0;
    for (String text : rows.lines().toList()) {
      String[] cells = text.replace('\'', '"').split(" +\\| +", -1);
      Row row = new Row();
      row.setEquation(cells[1]);
      row.setExpect(cells[2].equals("-") ? null : cells[2]);
      inspection.accept(
          new Entry(cells[0], "c:" + ++line, row),
          new Result("", line, cells[0], PlainJson.readClassification(cells[3])));
    }
    return inspection.finish(List.of());
  }

  static CheckReport check(String rows) {
    return check(Rules.DEFAULT, null, rows);
  }

  static List<String> lines(CheckReport report) {
    return report.findings().stream()
        .map(finding -> finding.rule().word() + " " + ReportText.line(finding))
        .toList();
  }
}
