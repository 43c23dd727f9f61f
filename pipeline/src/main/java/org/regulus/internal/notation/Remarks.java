package org.regulus.internal.notation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.regulus.internal.notation.Source.Place;

/** What is noted while a row is read. Each assumption is mentioned once, at its first place. */
final class Remarks {
  private final Map<String, String> warnings = new LinkedHashMap<>();
  private boolean longDecimals;
  private double digits;

  void warn(String warning) {
    warnings.putIfAbsent(warning, warning);
  }

  void warn(Place place, String assumption) {
    warnings.computeIfAbsent(assumption, place::describe);
  }

  /** Counts digits that the row has produced towards the limit on their total. */
  void countDigits(double count, Place place) {
    digits += count;
    Limits.requireTotalDigits(digits, place);
  }

  void noteLongDecimal() {
    longDecimals = true;
  }

  boolean longDecimals() {
    return longDecimals;
  }

  List<String> warnings() {
    return List.copyOf(warnings.values());
  }
}
