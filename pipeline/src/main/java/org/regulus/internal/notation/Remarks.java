package org.regulus.internal.notation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.regulus.internal.notation.Source.Place;

/** What was assumed while a row was read. Each topic is mentioned once, at its first place. */
final class Remarks {
  private final Map<String, String> warnings = new LinkedHashMap<>();
  private boolean longDecimals;

  void warn(String warning) {
    warnings.putIfAbsent(warning, warning);
  }

  void warn(Place place, String assumption) {
    warnings.computeIfAbsent(assumption, place::describe);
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
