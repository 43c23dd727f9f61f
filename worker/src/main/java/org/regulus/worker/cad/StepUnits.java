package org.regulus.worker.cad;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The units of each instance of a STEP file: those of the representation that holds it. */
final class StepUnits {
  private static final String CONTEXT = "GLOBAL_UNIT_ASSIGNED_CONTEXT";
  private static final Pattern REFERENCE = Pattern.compile("#(\\d{1,10})");
  private static final Map<String, Double> PREFIXES =
      Map.of(
          "$", 1.0, ".KILO.", 1e3, ".HECTO.", 1e2, ".DECA.", 1e1, ".DECI.", 1e-1, ".CENTI.", 1e-2,
          ".MILLI.", 1e-3, ".MICRO.", 1e-6, ".NANO.", 1e-9, ".PICO.", 1e-12);

  /** The unit of length in millimetres, if known, and the unit of angle in radians. */
  record Units(@Nullable Double length, double angle) {}

  private final StepFile file;
  private final Map<Integer, Units> contexts = new LinkedHashMap<>();
  private final Map<Units, BitSet> members = new LinkedHashMap<>();
  private final Units usual;

  StepUnits(StepFile file) {
    this.file = file;
    Map<Integer, Integer> contextOf = new HashMap<>();
    for (int i = 0; i < file.count(); i++) {
      String text = file.text(i);
      try {
        if (text.contains(CONTEXT + "(")) {
          contexts.put(i, read(file.entity(i)));
        } else if (text.contains("REPRESENTATION(")) {
          contextOf.put(i, file.entity(i).own("REPRESENTATION", 0).get(2).entity().index());
        }
      } catch (BadEntity unreadable) {
        // The surfaces stand without it; one that then lacks a unit says so when it needs one.
      }
    }
    boolean mixed = contexts.values().stream().distinct().count() > 1;
    Units first = contexts.values().stream().findFirst().orElse(new Units(null, 1));
    usual = mixed ? new Units(null, first.angle) : first;
    if (mixed) {
      contextOf.forEach(
          (representation, context) -> {
            Units units = contexts.get(context);
            if (units != null) {
              mark(representation, members.computeIfAbsent(units, u -> new BitSet()), contextOf);
            }
          });
    }
  }

  Units of(int index) {
    return members.entrySet().stream()
        .filter(entry -> entry.getValue().get(index))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(usual);
  }

  /** Marks all that a representation refers to, short of other representations. */
  private void mark(int representation, BitSet marked, Map<Integer, Integer> representations) {
    Deque<Integer> open = new ArrayDeque<>();
    open.add(representation);
    while (!open.isEmpty()) {
      Matcher references = REFERENCE.matcher(file.text(open.pop()));
      while (references.find()) {
        int index = file.find(Long.parseLong(references.group(1)));
        if (index >= 0 && !marked.get(index) && !representations.containsKey(index)) {
          marked.set(index);
          open.push(index);
        }
      }
    }
  }

  private static Units read(StepEntity context) {
    Double length = null;
    double angle = 1;
    for (StepEntity.Value reference : context.own(CONTEXT, 2).get(0).items()) {
      StepEntity unit = reference.entity();
      if (unit.is("LENGTH_UNIT")) {
        length = 1000 * inSi(unit, 0);
      } else if (unit.is("PLANE_ANGLE_UNIT")) {
        angle = inSi(unit, 0);
      }
    }
    if (!(angle > 0) || (length != null && !(length > 0 && Double.isFinite(length)))) {
      throw context.damaged("has a unit that is not positive");
    }
    return new Units(length, angle);
  }

  private static double inSi(StepEntity unit, int depth) {
    if (unit.is("CONVERSION_BASED_UNIT") && depth < SurfaceSource.MAX_DEPTH) {
      StepEntity factor = unit.own("CONVERSION_BASED_UNIT", 1).get(1).entity();
      StepEntity.Value measure = factor.own("MEASURE_WITH_UNIT", 0);
      return measure.get(0).real() * inSi(measure.get(1).entity(), depth + 1);
    }
    Double prefix = PREFIXES.get(unit.own("SI_UNIT", 1).get(0).word());
    if (prefix == null) {
      throw unit.damaged("is no known unit");
    }
    return prefix;
  }
}
