package org.regulus.worker.catalog;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regulus.internal.stage.json.PlainJson;
import org.regulus.schema.Patch;
import org.regulus.schema.Row;

/** Makes a row of named values, whichever format they came in. */
final class RowFields {
  static final List<String> AXES = List.of("x", "y", "z");

  /** Other ways to give a surface. A catalog may use these names for columns of its own. */
  static final List<String> RARE_FORMS = List.of("plucker", "muBasis", "minimal", "patch");

  private static final List<String> FORMS =
      Stream.concat(Stream.of("equation"), RARE_FORMS.stream()).toList();

  static final int LONGEST_ID = 4096;

  private static final Map<String, String> FIELDS =
      Stream.of(AXES, FORMS, List.of("id", "variables", "parameters", "box", "domain", "expect"))
          .flatMap(List::stream)
          .collect(Collectors.toMap(name -> name.toLowerCase(Locale.ROOT), name -> name));

  private RowFields() {}

  /** The field that a key or a column names, in any letter case, or "" for an unknown one. */
  static String field(String key) {
    if (key.length() > 100) {
      return "";
    }
    String name = trim(key);
    int dot = name.indexOf('.');
    String head = (dot < 0 ? name : name.substring(0, dot)).toLowerCase(Locale.ROOT);
    if (dot < 0) {
      return FIELDS.getOrDefault(head.replace("-", "").replace("_", ""), "");
    }
    return head.equals("parameters") || head.equals("expect") ? head + name.substring(dot) : "";
  }

  /** Strips white space, the no-break and zero-width kinds included. */
  static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (start < end && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF';
  }

  static Entry entry(JsonNode json, Place place) {
    if (!json.isObject()) {
      return place.invalid(
          "expected an object such as {\"equation\": \"x*y = z\"}, found "
              + CellValues.shown(json));
    }
    ObjectNode fields = JsonNodeFactory.instance.objectNode();
    String problem = null;
    for (Map.Entry<String, JsonNode> given : json.properties()) {
      String field = field(given.getKey());
      if (!field.isEmpty()
          && !isAbsent(given.getValue())
          && fields.replace(field, given.getValue()) != null) {
        problem = "'" + field + "' is given twice; keep one";
      }
    }
    JsonNode id = fields.path("id");
    String name = id.isContainerNode() ? id.toString() : trim(id.asText());
    if (name.length() > LONGEST_ID) {
      problem = "the id is longer than " + LONGEST_ID + " characters; shorten it";
    }
    Place named = place.named(Terminal.shorten(name, LONGEST_ID));
    boolean usual = fields.has("equation") || fields.has("x");
    List<String> unread = usual ? RARE_FORMS.stream().filter(fields::has).toList() : List.of();
    fields.remove(unread);
    Row row = new Row();
    problem = problem != null ? problem : fill(row, fields);
    problem = problem != null ? problem : formProblem(fields);
    Entry entry = problem == null ? named.entry(row) : named.invalid(problem);
    entry.row().setExpect(expectation(fields));
    unread.forEach(
        form ->
            entry.warn("'" + form + "' was not read, since the row gives its surface otherwise"));
    return entry;
  }

  /** Data frames write NaN for an empty cell. */
  private static boolean isAbsent(JsonNode value) {
    return value.isNull()
        || (value.isTextual() && trim(value.textValue()).isEmpty())
        || (value.isContainerNode() && value.isEmpty())
        || (value.isDouble() && Double.isNaN(value.doubleValue()));
  }

  private static @Nullable String fill(Row row, ObjectNode fields) {
    for (Map.Entry<String, JsonNode> field : fields.properties()) {
      JsonNode value = field.getValue();
      String name = field.getKey();
      try {
        switch (name.startsWith("parameters.") ? "parameters" : name) {
          case "equation", "x", "y", "z" -> row.put(name, CellValues.text(value));
          case "plucker" -> row.setPlucker(CellValues.texts(value));
          case "muBasis", "minimal" ->
              row.put(name, CellValues.list(value).stream().map(CellValues::texts).toList());
          case "patch" -> row.setPatch(PlainJson.read(CellValues.object(value), Patch.class));
          case "variables" -> row.setVariables(variables(value));
          case "parameters" -> {
            if (row.getParameters() == null) {
              row.setParameters(parameters(gather(fields, "parameters")));
            }
          }
          case "box" -> row.setBox(Ranges.read(value, 3));
          case "domain" -> row.setDomain(Ranges.read(value, 2));
          default -> {}
        }
      } catch (IllegalArgumentException e) {
        return "in '" + name + "': " + e.getMessage();
      }
    }
    return null;
  }

  private static List<String> variables(JsonNode value) {
    return CellValues.texts(value).stream()
        .flatMap(names -> Arrays.stream(names.split("\\s+")))
        .toList();
  }

  private static Map<String, String> parameters(ObjectNode given) {
    Map<String, String> parameters = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> parameter : given.properties()) {
      if (!isAbsent(parameter.getValue())) {
        parameters.put(parameter.getKey(), CellValues.text(parameter.getValue()));
      }
    }
    return parameters;
  }

  /** The object {@code name}, with the values of the columns {@code name.KEY} added. */
  private static ObjectNode gather(ObjectNode fields, String name) {
    ObjectNode object = JsonNodeFactory.instance.objectNode();
    if (fields.has(name)) {
      object.setAll(CellValues.object(fields.get(name)));
    }
    for (Map.Entry<String, JsonNode> field : fields.properties()) {
      if (field.getKey().startsWith(name + ".")) {
        CellValues.put(object, field.getKey().substring(name.length() + 1), field.getValue());
      }
    }
    return object;
  }

  /** A malformed expectation must not change the verdict: it goes on as text, for `check`. */
  private static @Nullable String expectation(ObjectNode fields) {
    try {
      ObjectNode expect = gather(fields, "expect");
      return expect.isEmpty() ? null : expect.toString();
    } catch (IllegalArgumentException e) {
      return TextNode.valueOf(String.valueOf(e.getMessage())).toString();
    }
  }

  private static @Nullable String formProblem(ObjectNode fields) {
    List<String> forms = new ArrayList<>(FORMS.stream().filter(fields::has).toList());
    List<String> axes = AXES.stream().filter(fields::has).toList();
    if (!axes.isEmpty()) {
      forms.add(String.join(", ", axes));
    }
    if (forms.isEmpty()) {
      return "the row has no surface; give 'equation', or 'x', 'y' and 'z'";
    }
    if (forms.size() > 1) {
      return "the row gives both '" + forms.get(0) + "' and '" + forms.get(1) + "'; keep one";
    }
    return axes.size() % 3 == 0
        ? null
        : "the row gives only '" + forms.get(0) + "'; a parametrization needs 'x', 'y' and 'z'";
  }
}
