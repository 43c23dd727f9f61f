package org.regulus.worker.catalog;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads {@code box} and {@code domain}: one pair [low, high] for all variables, or one for each.
 */
final class Ranges {
  private static final Pattern MULTIPLE_OF_PI =
      Pattern.compile("([-+]?)([\\d.]*) ?\\*? ?(?:[Pp][Ii]|π)(?: ?/ ?(\\d+))?");

  private Ranges() {}

  static List<List<Double>> read(JsonNode value, int variables) {
    List<JsonNode> items = CellValues.list(value);
    if (items.size() == 2 && !items.get(0).isArray() && !isList(items.get(0).asText())) {
      return Collections.nCopies(variables, pair(items));
    }
    if (items.size() != variables) {
      throw new IllegalArgumentException(
          "expected [low, high] or " + variables + " such pairs, found " + CellValues.shown(value));
    }
    return items.stream().map(item -> pair(CellValues.list(item))).toList();
  }

  private static boolean isList(String text) {
    return text.startsWith("[") || text.startsWith("(");
  }

  private static List<Double> pair(List<JsonNode> ends) {
    if (ends.size() != 2) {
      throw new IllegalArgumentException("a range has " + ends.size() + " ends; write [low, high]");
    }
    double low = number(ends.get(0));
    double high = number(ends.get(1));
    if (low >= high) {
      throw new IllegalArgumentException(
          "the range from " + low + " to " + high + " is empty; write [low, high]");
    }
    return List.of(low, high);
  }

  private static double number(JsonNode end) {
    String text = CellValues.text(end).replace('\u2212', '-');
    Matcher pi = MULTIPLE_OF_PI.matcher(text);
    String complaint = CellValues.shown(end) + " is not a number; write it as in -1.5 or 2*pi";
    double number;
    try {
      if (pi.matches()) {
        String times = pi.group(1) + (pi.group(2).isEmpty() ? "1" : pi.group(2));
        double divisor = pi.group(3) == null ? 1 : Double.parseDouble(pi.group(3));
        number = Double.parseDouble(times) * Math.PI / divisor;
      } else {
        number = Double.parseDouble(text);
      }
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(complaint, e);
    }
    if (!Double.isFinite(number)) {
      throw new IllegalArgumentException(complaint);
    }
    return number;
  }
}
