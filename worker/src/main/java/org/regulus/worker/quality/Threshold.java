package org.regulus.worker.quality;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.regulus.schema.Kind;
import org.regulus.schema.Verdict;

/**
 * A bound on how many rows there are in all, of a verdict or of a kind.
 *
 * @param subject {@link #ROWS}, or the name of a verdict or a kind
 * @param share whether {@code bound} is a percentage of all rows
 */
record Threshold(String subject, boolean upper, BigDecimal bound, boolean share) {
  static final String ROWS = "rows";
  private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);
  private static final Pattern BOUND = Pattern.compile("(\\d+)|(\\d+(?:\\.\\d+)?) ?%");
  private static final List<String> SUBJECTS =
      Stream.of(Stream.of(ROWS), Stream.of(Verdict.values()), Stream.of(Kind.values()))
          .flatMap(names -> names.map(Object::toString))
          .toList();

  /** Reads entries such as {@code NOT_RULED: {min: 1, max: 25%}}. */
  static List<Threshold> list(JsonNode section) {
    demand(section.isObject(), "'thresholds' needs lines such as 'NOT_RULED: {max: 25%}'");
    List<Threshold> thresholds = new ArrayList<>();
    for (Map.Entry<String, JsonNode> entry : section.properties()) {
      String subject = entry.getKey();
      JsonNode bounds = entry.getValue();
      demand(
          SUBJECTS.contains(subject),
          "no threshold can be set on '"
              + subject
              + "'; use one of "
              + String.join(", ", SUBJECTS));
      demand(bounds.isObject() && !bounds.isEmpty(), "'" + subject + "' needs 'min' or 'max'");
      for (Map.Entry<String, JsonNode> bound : bounds.properties()) {
        thresholds.add(of(subject, bound.getKey(), bound.getValue().asText()));
      }
    }
    return thresholds;
  }

  private static Threshold of(String subject, String side, String text) {
    String place = "'" + subject + "' has '" + side + ": " + text + "'; ";
    demand(side.equals("min") || side.equals("max"), place + "use 'min' or 'max'");
    Matcher bound = BOUND.matcher(text);
    demand(bound.matches(), place + "give a count such as 10, or a share such as 2.5%");
    boolean share = bound.group(2) != null;
    BigDecimal value = new BigDecimal(bound.group(share ? 2 : 1));
    demand(!share || !subject.equals(ROWS), place + "give a count");
    demand(!share || value.compareTo(HUNDRED) <= 0, place + "a share is at most 100%");
    return new Threshold(subject, side.equals("max"), value, share);
  }

  private static void demand(boolean holds, String complaint) {
    if (!holds) {
      throw new IllegalArgumentException(complaint);
    }
  }

  /** A count that equals the bound is within it. */
  boolean holds(long count, long rows) {
    BigDecimal limit = share ? bound.multiply(BigDecimal.valueOf(rows)).movePointLeft(2) : bound;
    int order = BigDecimal.valueOf(count).compareTo(limit);
    return upper ? order <= 0 : order >= 0;
  }

  String seen(long count, long rows) {
    return count + " " + subject + (share ? " in " + rows + " rows" : "");
  }

  String expected() {
    return (upper ? "at most " : "at least ") + bound.toPlainString() + (share ? "%" : "");
  }
}
