package org.regulus.worker.catalog;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.List;

/**
 * A field's value as a list or an object. JSON gives those as they are; a table gives them as text,
 * which is JSON or a plain list such as {@code u, v} or {@code a=1; b=2}.
 *
 * <p>Every method throws IllegalArgumentException with what is wrong and how to mend it.
 */
final class CellValues {
  private CellValues() {}

  /** An expression, which JSON may give as a number. */
  static String text(JsonNode value) {
    if (!value.isTextual() && !value.isNumber()) {
      throw new IllegalArgumentException("expected text or a number, found " + shown(value));
    }
    String text = RowFields.trim(value.asText());
    if (text.startsWith("#") && (text.endsWith("?") || text.endsWith("!"))) {
      throw new IllegalArgumentException(
          "a spreadsheet took the cell for a formula and saved "
              + shown(value)
              + "; format the column as text and type the cell again");
    }
    return value.isNumber() ? text.replace('E', 'e') : text;
  }

  static List<String> texts(JsonNode value) {
    return list(value).stream().map(CellValues::text).toList();
  }

  static List<JsonNode> list(JsonNode value) {
    List<JsonNode> list = new ArrayList<>();
    if (value.isArray()) {
      value.forEach(list::add);
    } else if (value.isTextual()) {
      items(value.textValue()).forEach(item -> list.add(TextNode.valueOf(unquoted(item))));
    } else {
      throw new IllegalArgumentException("expected a list, found " + shown(value));
    }
    return list;
  }

  static ObjectNode object(JsonNode value) {
    if (value instanceof ObjectNode object) {
      return object;
    }
    if (!value.isTextual()) {
      throw new IllegalArgumentException("expected names with values, found " + shown(value));
    }
    if (value.textValue().stripLeading().startsWith("{")) {
      return object(JsonRow.parse(value.textValue()));
    }
    ObjectNode object = JsonNodeFactory.instance.objectNode();
    for (String item : items(value.textValue())) {
      String[] pair = item.split("[=:]", 2);
      if (pair.length < 2 || pair[0].isBlank()) {
        throw new IllegalArgumentException(
            shown(TextNode.valueOf(item)) + " is not name=value; write for example a=0.5; b=2");
      }
      put(object, pair[0].strip(), TextNode.valueOf(unquoted(pair[1].strip())));
    }
    return object;
  }

  static void put(ObjectNode object, String name, JsonNode value) {
    if (object.replace(name, value) != null) {
      throw new IllegalArgumentException(
          "'" + Terminal.shorten(name, 40) + "' is given twice; keep one");
    }
  }

  /**
   * Splits at the semicolons outside brackets or, if there are none, at the commas. One pair of
   * brackets around the whole is dropped.
   */
  static List<String> items(String text) {
    String bare = RowFields.trim(text);
    if (isEnclosed(bare)) {
      bare = bare.substring(1, bare.length() - 1);
    }
    List<String> items = split(bare, ';');
    return items.size() > 1 ? items : split(items.isEmpty() ? "" : items.get(0), ',');
  }

  private static List<String> split(String text, char separator) {
    List<String> items = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      depth += nesting(text.charAt(i));
      // In LaTeX, a backslash makes a space of a comma or a semicolon.
      if (depth == 0 && text.charAt(i) == separator && !text.startsWith("\\", i - 1)) {
        items.add(RowFields.trim(text.substring(start, i)));
        start = i + 1;
      }
    }
    String last = RowFields.trim(text.substring(start));
    if (!last.isEmpty()) {
      items.add(last);
    }
    return items;
  }

  private static boolean isEnclosed(String text) {
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      depth += nesting(text.charAt(i));
      if (depth <= 0) {
        return i > 0 && i == text.length() - 1;
      }
    }
    return false;
  }

  private static int nesting(char c) {
    return c == '(' || c == '[' || c == '{' ? 1 : c == ')' || c == ']' || c == '}' ? -1 : 0;
  }

  private static String unquoted(String item) {
    boolean quoted =
        item.length() > 1
            && (item.startsWith("\"") || item.startsWith("'"))
            && item.endsWith(item.substring(0, 1));
    return quoted ? item.substring(1, item.length() - 1) : item;
  }

  static String shown(JsonNode value) {
    return Terminal.shorten(value.toString(), 60);
  }
}
