package org.regulus.worker.quality;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.regulus.worker.catalog.Entry;
import org.regulus.worker.catalog.Terminal;

/** Gathers findings. All are counted; of each rule the first {@link #KEPT} are kept. */
final class Findings {
  static final int KEPT = 10_000;
  private static final int LONGEST_TEXT = 500;

  private final Rules rules;
  private final List<Finding> kept = new ArrayList<>();
  private final Map<Rule, Long> counts = new EnumMap<>(Rule.class);

  Findings(Rules rules) {
    this.rules = rules;
  }

  void add(Rule rule, Entry row, String seen, String expected) {
    add(rule, row.id(), row.origin(), seen, expected);
  }

  void add(Rule rule, @Nullable String id, @Nullable String origin, String seen, String expected) {
    Severity severity = rules.severity(rule);
    if (severity != Severity.OFF && counts.merge(rule, 1L, Long::sum) <= KEPT) {
      kept.add(
          new Finding(
              rule,
              severity,
              id,
              origin,
              Terminal.shorten(seen, LONGEST_TEXT),
              Terminal.shorten(expected, LONGEST_TEXT)));
    }
  }

  /** Errors first, then by rule, then in the catalog's order. */
  List<Finding> sorted() {
    return kept.stream()
        .sorted(Comparator.comparing(Finding::severity).thenComparing(Finding::rule))
        .toList();
  }

  long count(Rule rule) {
    return counts.getOrDefault(rule, 0L);
  }
}
