package org.regulus.worker.quality;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;
import org.regulus.internal.stage.json.PlainJson;
import org.regulus.schema.Classification;
import org.regulus.schema.Result;
import org.regulus.schema.Verdict;
import org.regulus.worker.catalog.Entry;
import org.regulus.worker.catalog.Summary;
import org.regulus.worker.catalog.Terminal;

/** Applies the rules to each row and its result, in the catalog's order and on one thread. */
public final class Inspection {
  private static final Map<Verdict, Rule> UNANSWERED =
      Map.of(
          Verdict.INVALID, Rule.INVALID,
          Verdict.UNDECIDED, Rule.UNDECIDED,
          Verdict.UNSUPPORTED, Rule.UNSUPPORTED);

  private final Rules rules;
  private final @Nullable Previous previous;
  private final Findings findings;
  private final Summary summary = new Summary();
  private final Map<String, Long> counts = new HashMap<>();
  private final FirstSeen ids = new FirstSeen();
  private final FirstSeen surfaces = new FirstSeen();
  private final FirstSeen unknownKeys = new FirstSeen();
  private long comparedByText;

  public Inspection(Rules rules, @Nullable Previous previous) {
    this.rules = rules;
    this.previous = previous;
    this.findings = new Findings(rules);
  }

  /** The representations, by their names for {@code --with}, that results must have. */
  public List<String> representations() {
    return rules.severity(Rule.DUPLICATE) == Severity.OFF ? List.of() : List.of("implicit");
  }

  /** Takes the next row. */
  public void accept(Entry entry, Result result) {
    Classification surface = result.getClassification();
    summary.add(result);
    counts.merge(surface.getVerdict().name(), 1L, Long::sum);
    if (surface.getKind() != null) {
      counts.merge(surface.getKind().name(), 1L, Long::sum);
    }
    boolean verdictExpected = checkExpectations(entry, surface);
    Rule unanswered = UNANSWERED.get(surface.getVerdict());
    if (unanswered != null && !verdictExpected) {
      findings.add(
          unanswered,
          entry,
          surface.getVerdict() + " (" + surface.getMessage() + ")",
          "a surface that can be classified");
    }
    checkForm(entry, surface);
    checkRepeats(entry, surface);
    if (previous != null) {
      checkChange(entry, surface.getVerdict(), previous.take(entry.id()));
    }
  }

  /** Returns whether the row expects the verdict that it got. */
  private boolean checkExpectations(Entry entry, Classification surface) {
    if (entry.row().getExpect() == null) {
      return false;
    }
    JsonNode expect = PlainJson.parse(entry.row().getExpect());
    if (!expect.isObject()) {
      findings.add(
          Rule.EXPECTATION,
          entry,
          "in 'expect': " + expect.asText(),
          "result fields with their values");
    }
    boolean verdictExpected = false;
    for (Map.Entry<String, JsonNode> wanted : expect.properties()) {
      Optional<Schema.Field> field = Expectation.field(wanted.getKey());
      if (field.isEmpty()) {
        if (unknownKeys.putIfAbsent(wanted.getKey(), "").isEmpty()) {
          findings.add(
              Rule.UNKNOWN_EXPECTATION,
              entry,
              "'" + wanted.getKey() + "' under 'expect', which is checked in no row",
              "the name of a result field");
        }
        continue;
      }
      String name = field.get().name();
      JsonNode seen = Expectation.seen(surface, field.get());
      if (Expectation.isMet(wanted.getValue(), seen)) {
        verdictExpected |= name.equals("verdict");
      } else {
        findings.add(
            Rule.EXPECTATION,
            entry,
            name + " " + Expectation.words(seen),
            name + " " + Expectation.words(wanted.getValue()));
      }
    }
    return verdictExpected;
  }

  private void checkForm(Entry entry, Classification surface) {
    if (surface.getIndex() != null && surface.getIndex() > 1) {
      findings.add(
          Rule.IMPROPER,
          entry,
          "a parametrization that covers the surface " + surface.getIndex() + " times",
          "index 1");
    }
    checkMultiplicity(entry, surface);
    int pieces = 0;
    for (Classification factor :
        Objects.requireNonNullElse(surface.getComponents(), List.<Classification>of())) {
      pieces += Objects.requireNonNullElse(factor.getConjugates(), 1);
      checkMultiplicity(entry, factor);
      if (factor.getVerdict() == Verdict.UNDECIDED) {
        findings.add(
            Rule.UNDECIDED,
            entry,
            "an UNDECIDED factor (" + factor.getMessage() + ")",
            "a verdict for every factor");
      }
    }
    if (surface.getVerdict() == Verdict.REDUCIBLE) {
      findings.add(Rule.REDUCIBLE, entry, pieces + " pieces", "one piece");
    }
  }

  private void checkMultiplicity(Entry entry, Classification factor) {
    if (factor.getMultiplicity() != null && factor.getMultiplicity() > 1) {
      String base =
          factor.getEquation() == null
              ? "an equation"
              : Terminal.shorten(factor.getEquation(), 200);
      findings.add(
          Rule.REPEATED_FACTOR,
          entry,
          base + " to the power " + factor.getMultiplicity(),
          "each factor once");
    }
  }

  private void checkRepeats(Entry entry, Classification surface) {
    if (rules.severity(Rule.REPEATED_ID) != Severity.OFF) {
      ids.putIfAbsent(entry.id(), entry.origin())
          .ifPresent(
              first ->
                  findings.add(
                      Rule.REPEATED_ID,
                      entry,
                      "the id of the row at " + first,
                      "an id of its own"));
    }
    if (rules.severity(Rule.DUPLICATE) == Severity.OFF
        || surface.getVerdict() == Verdict.INVALID
        || entry.row().getFault() != null) {
      return;
    }
    Optional<String> equation = Fingerprint.ofSurface(surface);
    comparedByText += equation.isEmpty() ? 1 : 0;
    surfaces
        .putIfAbsent(
            equation.orElseGet(() -> Fingerprint.ofText(entry.row())),
            Finding.row(entry.id(), entry.origin()))
        .ifPresent(
            first ->
                findings.add(
                    Rule.DUPLICATE, entry, "the same surface as " + first, "each surface once"));
  }

  private void checkChange(Entry entry, Verdict now, Optional<Verdict> before) {
    if (before.isEmpty()) {
      findings.add(Rule.ADDED_ROW, entry, "a new row", "a row of the previous results");
    } else if (before.get() != now) {
      findings.add(Rule.CHANGED_VERDICT, entry, now.name(), before.get() + ", as before");
    }
  }

  /**
   * Applies the rules that need the whole catalog. Call it once, after the last row.
   *
   * @param emptyFiles the catalog's files that had no row
   */
  public CheckReport finish(List<String> emptyFiles) {
    long rows = summary.rows();
    if (rows == 0 && emptyFiles.isEmpty()) {
      findings.add(Rule.EMPTY, null, null, "no rows", "at least one");
    }
    emptyFiles.forEach(file -> findings.add(Rule.EMPTY, null, file, "no rows", "at least one"));
    counts.put(Threshold.ROWS, rows);
    for (Threshold threshold : rules.thresholds()) {
      long count = counts.getOrDefault(threshold.subject(), 0L);
      if (!threshold.holds(count, rows)) {
        findings.add(Rule.THRESHOLD, null, null, threshold.seen(count, rows), threshold.expected());
      }
    }
    if (previous != null) {
      previous.forEachLeft(
          (id, verdict) ->
              findings.add(Rule.REMOVED_ROW, id, null, "no such row", "a row that was " + verdict));
    }
    List<CheckReport.Tally> tallies =
        Stream.of(Rule.values())
            .map(
                rule ->
                    new CheckReport.Tally(
                        rule,
                        applies(rule) ? rules.severity(rule) : Severity.OFF,
                        findings.count(rule)))
            .toList();
    return new CheckReport(summary, tallies, findings.sorted(), notes());
  }

  private boolean applies(Rule rule) {
    return switch (rule) {
      case CHANGED_VERDICT, ADDED_ROW, REMOVED_ROW -> previous != null;
      case THRESHOLD -> !rules.thresholds().isEmpty();
      default -> true;
    };
  }

  private List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (comparedByText > 0) {
      notes.add(
          "duplicate: rows without an exact implicit equation were compared only by their text ("
              + comparedByText
              + " of "
              + summary.rows()
              + ")");
    }
    for (Rule rule : Rule.values()) {
      if (findings.count(rule) > Findings.KEPT) {
        notes.add(
            rule.word()
                + ": only the first "
                + Findings.KEPT
                + " of "
                + findings.count(rule)
                + " findings are listed");
      }
    }
    return notes;
  }
}
