package org.regulus.worker.cad;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.regulus.internal.approximate.Vec;

/** A STEP instance: one named list of values, or several if it is complex. */
final class StepEntity {
  private final StepFile file;
  private final int index;
  private final Map<String, Value> parts = new LinkedHashMap<>();
  private final String text;
  private int position;

  /** A word such as {@code 1.5}, {@code #3} or {@code .T.}; a list; or a word with a list. */
  final class Value {
    private final String word;
    private final List<Value> items;

    private Value(String word, List<Value> items) {
      this.word = word;
      this.items = items;
    }

    String word() {
      return word;
    }

    List<Value> items() {
      return items;
    }

    Value get(int place) {
      if (place < 0 || place >= items.size()) {
        throw damaged("has too few values");
      }
      return items.get(place);
    }

    boolean isAbsent() {
      return word.equals("$") || word.equals("*");
    }

    boolean isReference() {
      return word.startsWith("#");
    }

    /** A number, bare or with its type, as in {@code LENGTH_MEASURE(25.4)}. */
    double real() {
      if (items.size() == 1 && !word.isEmpty()) {
        return items.get(0).real();
      }
      double value = Numbers.parse(word);
      if (Double.isNaN(value)) {
        throw damaged("has " + Numbers.quote(word) + " in place of a number");
      }
      return value;
    }

    double[] reals() {
      return items.stream().mapToDouble(Value::real).toArray();
    }

    StepEntity entity() {
      double number = isReference() ? Numbers.parse(word.substring(1)) : Double.NaN;
      int found = number >= 0 ? file.find((long) number) : -1;
      if (found < 0) {
        throw damaged("refers to " + Numbers.quote(word) + ", which is not in the file");
      }
      return file.entity(found);
    }

    /** The point, direction or vector referred to. */
    Vec vector() {
      StepEntity target = entity();
      if (target.is("VECTOR")) {
        return target.get(1).entity().coordinates().unit().times(target.get(2).real());
      }
      return target.coordinates();
    }

    /** The axis placement referred to. */
    Frame frame() {
      StepEntity placement = entity();
      Vec origin = placement.get(1).vector();
      if (placement.is("AXIS2_PLACEMENT_2D")) {
        return Frame.around(origin, Vec.Z, placement.get(2).optional());
      }
      Vec axis = placement.get(2).optional();
      Vec reference = placement.is("AXIS1_PLACEMENT") ? null : placement.get(3).optional();
      return Frame.around(origin, axis == null ? Vec.Z : axis, reference);
    }

    private @Nullable Vec optional() {
      return isAbsent() ? null : vector();
    }
  }

  StepEntity(StepFile file, int index) {
    this.file = file;
    this.index = index;
    this.text = file.text(index);
    Value whole = parse(0);
    for (Value part : whole.word.isEmpty() ? whole.items : List.of(whole)) {
      parts.put(part.word, part);
    }
    if (position < text.length() || parts.isEmpty()) {
      throw damaged("is malformed");
    }
  }

  int index() {
    return index;
  }

  boolean is(String type) {
    return parts.containsKey(type);
  }

  boolean isComplex() {
    return parts.size() > 1;
  }

  /** The type's name; for a complex instance, all of them. */
  String type() {
    return String.join(" ", parts.keySet());
  }

  /** A value of a simple instance; the name is value 0. */
  Value get(int place) {
    return parts.values().iterator().next().get(place);
  }

  /** The values that one type adds, which in a simple instance follow those it inherits. */
  Value own(String type, int inherited) {
    Value part = isComplex() ? parts.get(type) : parts.values().iterator().next();
    if (part == null) {
      throw damaged("lacks its " + type);
    }
    int skip = isComplex() ? 0 : Math.min(inherited, part.items.size());
    return new Value("", part.items.subList(skip, part.items.size()));
  }

  BadEntity damaged(String predicate) {
    return BadEntity.damaged(
        "#" + file.number(index) + " on line " + file.line(index) + " " + predicate);
  }

  private Vec coordinates() {
    if (!is("CARTESIAN_POINT") && !is("DIRECTION")) {
      throw damaged("is neither a point nor a direction");
    }
    Value list = own(is("DIRECTION") ? "DIRECTION" : "CARTESIAN_POINT", 1).get(0);
    double z = list.items.size() > 2 ? list.get(2).real() : 0;
    return new Vec(list.get(0).real(), list.get(1).real(), z);
  }

  private Value parse(int depth) {
    if (depth > SurfaceSource.MAX_DEPTH) {
      throw damaged("nests its lists too deeply");
    }
    int start = position;
    while (position < text.length() && "(),".indexOf(text.charAt(position)) < 0) {
      position++;
    }
    String word = text.substring(start, position);
    if (!text.startsWith("(", position)) {
      return new Value(word, List.of());
    }
    List<Value> items = new ArrayList<>();
    position++;
    while (position < text.length() && text.charAt(position) != ')') {
      items.add(parse(depth + 1));
      position += text.startsWith(",", position) ? 1 : 0;
    }
    position++;
    return new Value(word, items);
  }
}
