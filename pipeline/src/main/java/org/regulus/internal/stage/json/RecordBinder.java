package org.regulus.internal.stage.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.IndexedRecord;

/** Fills generated Avro classes from a JSON tree, checking each value against the schema. */
final class RecordBinder {
  private RecordBinder() {}

  static IndexedRecord record(JsonNode json, Class<?> type, String path) {
    demand(json.isObject(), path, "an object");
    IndexedRecord record;
    try {
      record = (IndexedRecord) type.getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(type + " is not a generated record", e);
    }
    for (Schema.Field field : record.getSchema().getFields()) {
      JsonNode given = json.get(field.name());
      if (given != null && !given.isNull()) {
        record.put(field.pos(), value(given, field.schema(), child(path, field.name())));
      } else if (!field.hasDefaultValue()) {
        throw new IllegalArgumentException("'" + child(path, field.name()) + "' is missing");
      } else if (!field.schema().isNullable()) {
        GenericData data = GenericData.get();
        record.put(field.pos(), data.deepCopy(field.schema(), data.getDefaultValue(field)));
      }
    }
    return record;
  }

  private static Object value(JsonNode json, Schema schema, String path) {
    return switch (schema.getType()) {
      case UNION ->
          value(json, schema.getTypes().get(schema.getTypes().get(0).isNullable() ? 1 : 0), path);
      case RECORD -> record(json, generated(schema), path);
      case ENUM -> {
        demand(schema.hasEnumSymbol(json.asText()), path, "one of " + schema.getEnumSymbols());
        yield generated(schema).getEnumConstants()[schema.getEnumOrdinal(json.asText())];
      }
      case ARRAY -> {
        demand(json.isArray(), path, "a list");
        List<Object> items = new ArrayList<>(json.size());
        for (JsonNode item : json) {
          items.add(value(item, schema.getElementType(), path + "[" + items.size() + "]"));
        }
        yield items;
      }
      case MAP -> {
        demand(json.isObject(), path, "an object");
        Map<String, Object> items = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> item : json.properties()) {
          String key = item.getKey();
          items.put(key, value(item.getValue(), schema.getValueType(), child(path, key)));
        }
        yield items;
      }
      case STRING -> {
        demand(json.isTextual(), path, "text");
        yield json.textValue();
      }
      case BOOLEAN -> {
        demand(json.isBoolean(), path, "true or false");
        yield json.booleanValue();
      }
      case INT -> {
        demand(json.canConvertToInt() && json.canConvertToExactIntegral(), path, "a whole number");
        yield json.intValue();
      }
      case LONG -> {
        demand(json.canConvertToLong() && json.canConvertToExactIntegral(), path, "a whole number");
        yield json.longValue();
      }
      case DOUBLE -> {
        // JSON has no number for these three, so they are written as text.
        demand(json.isNumber() || json.asText().matches("NaN|-?Infinity"), path, "a number");
        yield json.asDouble();
      }
      default -> throw new IllegalStateException("no JSON form for " + schema);
    };
  }

  private static Class<?> generated(Schema schema) {
    try {
      return Class.forName(schema.getFullName());
    } catch (ClassNotFoundException e) {
      throw new LinkageError("no class was generated for " + schema.getFullName(), e);
    }
  }

  private static String child(String path, String name) {
    return path.isEmpty() ? name : path + "." + name;
  }

  private static void demand(boolean holds, String path, String wanted) {
    if (!holds) {
      throw new IllegalArgumentException(
          (path.isEmpty() ? "the value" : "'" + path + "'") + " must be " + wanted);
    }
  }
}
