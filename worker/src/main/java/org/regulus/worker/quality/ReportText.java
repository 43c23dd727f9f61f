package org.regulus.worker.quality;

import java.io.IOException;
import java.io.Writer;
import java.util.Comparator;
import java.util.List;
import org.regulus.worker.catalog.Terminal;

/** A check's report for people. */
public final class ReportText {
  private static final int SHOWN_PER_RULE = 50;

  private ReportText() {}

  /** The findings under their rules, errors first, then the counts and the outcome. */
  public static void write(CheckReport report, Writer out) throws IOException {
    List<CheckReport.Tally> broken =
        report.tallies().stream()
            .filter(tally -> tally.violations() > 0)
            .sorted(Comparator.comparing(CheckReport.Tally::severity))
            .toList();
    for (CheckReport.Tally tally : broken) {
      out.write(tally.rule().word() + ": " + counted(tally.violations(), tally.severity()) + "\n");
      for (Finding finding :
          report.findings(tally.rule()).stream().limit(SHOWN_PER_RULE).toList()) {
        out.write("  " + line(finding) + "\n");
      }
      if (tally.violations() > SHOWN_PER_RULE) {
        out.write(
            "  and " + (tally.violations() - SHOWN_PER_RULE) + " more; --format json lists them\n");
      }
      out.write('\n');
    }
    for (String note : report.notes()) {
      out.write("Note on " + note + "\n");
    }
    out.write(report.summary() + "\n");
    out.write(
        "%s: %s, %s\n"
            .formatted(
                report.passed() ? "Passed" : "Failed",
                counted(report.count(Severity.ERROR), Severity.ERROR),
                counted(report.count(Severity.WARNING), Severity.WARNING)));
    out.flush();
  }

  static String line(Finding finding) {
    return Terminal.safe(
        finding.row() + ": saw " + finding.seen() + "; expected " + finding.expected());
  }

  private static String counted(long count, Severity severity) {
    return count + " " + severity.word() + (count == 1 ? "" : "s");
  }
}
