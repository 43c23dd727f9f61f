package org.regulus.worker.quality;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.avro.Schema;
import org.regulus.internal.stage.json.PlainJson;
import org.regulus.schema.Classification;
import org.regulus.schema.Kind;
import org.regulus.schema.Verdict;

/** Compares what a row's {@code expect} says of one field with what the result has. */
final class Expectation {
  private static final Map<String, Schema.Field> FIELDS =
      Classification.getClassSchema().getFields().stream()
          .collect(
              Collectors.toMap(field -> field.name().toLowerCase(Locale.ROOT), field -> field));

  private Expectation() {}

  /** The result field that a key names, in any letter case. */
  static Optional<Schema.Field> field(String key) {
    return Optional.ofNullable(FIELDS.get(key.strip().toLowerCase(Locale.ROOT)));
  }

  /** A field's value in JSON. */
  static JsonNode seen(Classification surface, Schema.Field field) {
    Object value = surface.get(field.pos());
    if (value == null) {
      return JsonNodeFactory.instance.nullNode();
    }
    return value instanceof Enum<?> || value instanceof String
        ? TextNode.valueOf(value.toString())
        : PlainJson.parse(PlainJson.writeValue(value));
  }

  /** Whether {@code seen} is the wanted value or, if that is a list, one of its members. */
  static boolean isMet(JsonNode wanted, JsonNode seen) {
    if (matches(wanted, seen)) {
      return true;
    }
    if (wanted.isArray()) {
      return wanted.valueStream().anyMatch(choice -> matches(choice, seen));
    }
    // A table's cell gives a list as text: "[CONE, CYLINDER]" or "CONE|CYLINDER".
    String text = wanted.asText().strip();
    boolean bracketed = text.startsWith("[") && text.endsWith("]");
    if (!bracketed && !text.contains("|")) {
      return false;
    }
    ArrayNode choices = JsonNodeFactory.instance.arrayNode();
    for (String choice :
        (bracketed ? text.substring(1, text.length() - 1) : text).split("[,|]", -1)) {
      choices.add(choice.replaceAll("[\"']", ""));
    }
    return isMet(choices, seen);
  }

  /** An object need name only some of the fields; a list must have every member. */
  private static boolean matches(JsonNode wanted, JsonNode seen) {
    if (seen.isNull() || seen.isMissingNode()) {
      return wanted.isNull() || wanted.asText().strip().equals("null");
    }
    if (seen.isObject()) {
      return wanted.isObject()
          && wanted
              .propertyStream()
              .allMatch(part -> isMet(part.getValue(), seen.path(part.getKey())));
    }
    if (seen.isArray()) {
      return wanted.isArray()
          && wanted.size() == seen.size()
          && IntStream.range(0, seen.size()).allMatch(i -> matches(wanted.get(i), seen.get(i)));
    }
    if (wanted.isContainerNode() || wanted.isNull()) {
      return false;
    }
    String text = wanted.asText().strip();
    if (seen.isNumber()) {
      return isNumber(text, seen.asDouble());
    }
    return seen.isBoolean() || isConstant(seen.asText())
        ? text.replace(' ', '_').equalsIgnoreCase(seen.asText())
        : text.replace(" ", "").equals(seen.asText().replace(" ", ""));
  }

  private static boolean isNumber(String text, double number) {
    try {
      return Double.parseDouble(text) == number;
    } catch (NumberFormatException e) {
      return false;
    }
  }

  private static boolean isConstant(String text) {
    return Verdict.getClassSchema().hasEnumSymbol(text)
        || Kind.getClassSchema().hasEnumSymbol(text);
  }

  /** A value as a finding words it. */
  static String words(JsonNode value) {
    if (value.isNull()) {
      return "none";
    }
    return value.isValueNode() ? value.asText() : value.toString();
  }
}
