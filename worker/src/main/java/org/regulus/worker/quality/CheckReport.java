package org.regulus.worker.quality;

import java.util.List;
import org.regulus.worker.catalog.Summary;

/**
 * What a check found.
 *
 * @param tallies one for each rule
 * @param findings errors first; fewer than the tallies count if a note says so
 * @param notes what the check could not do in full
 */
public record CheckReport(
    Summary summary, List<Tally> tallies, List<Finding> findings, List<String> notes) {
  /** How often a rule was broken. A rule that had nothing to compare with counts as off. */
  public record Tally(Rule rule, Severity severity, long violations) {}

  public long count(Severity severity) {
    return tallies.stream()
        .filter(tally -> tally.severity() == severity)
        .mapToLong(Tally::violations)
        .sum();
  }

  public boolean passed() {
    return count(Severity.ERROR) == 0;
  }

  List<Finding> findings(Rule rule) {
    return findings.stream().filter(finding -> finding.rule() == rule).toList();
  }
}
