package org.regulus.internal.stage.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.avro.Schema;
import org.apache.avro.generic.IndexedRecord;
import org.jspecify.annotations.Nullable;
import org.regulus.schema.Classification;
import org.regulus.schema.Result;

/**
 * Messages as JSON without Avro's union wrappers. Both directions follow the schema, so a new field
 * needs no code here. Null fields are left out, and unknown keys are passed over.
 */
public final class PlainJson {
  private static final JsonFactory FACTORY =
      new JsonFactoryBuilder()
          .characterEscapes(new ControlEscapes())
          .rootValueSeparator("")
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
          .build();

  private PlainJson() {}

  /** A generator that escapes every control character, and leaves {@code out} open. */
  public static JsonGenerator generator(Writer out) throws IOException {
    return FACTORY.createGenerator(out);
  }

  /** The row's id and its classification, on one line. Run and sequence are left out. */
  public static String write(Result result) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = generator(text)) {
      write(result, json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** Writes the row's id and its classification as one object. */
  public static void write(Result result, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("id", result.getId());
    fields(result.getClassification(), json);
    json.writeEndObject();
  }

  /** The classification on one line. */
  public static String write(Classification classification) {
    return writeValue(classification);
  }

  /** Any record, or the value of any of its fields, on one line. */
  public static String writeValue(Object value) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = generator(text)) {
      value(value, json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void fields(IndexedRecord record, JsonGenerator json) throws IOException {
    for (Schema.Field field : record.getSchema().getFields()) {
      Object value = record.get(field.pos());
      if (value != null) {
        json.writeFieldName(field.name());
        value(value, json);
      }
    }
  }

  private static void value(@Nullable Object value, JsonGenerator json) throws IOException {
    if (value == null) {
      json.writeNull();
    } else if (value instanceof IndexedRecord record) {
      json.writeStartObject();
      fields(record, json);
      json.writeEndObject();
    } else if (value instanceof List<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        value(item, json);
      }
      json.writeEndArray();
    } else if (value instanceof Map<?, ?> map) {
      // Avro decodes maps in no fixed order, and the same row must give the same text.
      Map<String, Object> sorted = new TreeMap<>();
      map.forEach((key, item) -> sorted.put(key.toString(), item));
      json.writeStartObject();
      for (Map.Entry<String, Object> entry : sorted.entrySet()) {
        json.writeFieldName(entry.getKey());
        value(entry.getValue(), json);
      }
      json.writeEndObject();
    } else if (value instanceof Number || value instanceof Boolean) {
      json.writeObject(value);
    } else {
      json.writeString(value.toString());
    }
  }

  /**
   * Parses one JSON value.
   *
   * @throws IllegalArgumentException if the text is not JSON
   */
  public static JsonNode parse(String text) {
    try {
      return Trees.MAPPER.readTree(text);
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException("not JSON: " + e.getOriginalMessage(), e);
    }
  }

  /** The inverse of {@link #write(Classification)}. */
  public static Classification readClassification(String text) {
    return read(parse(text), Classification.class);
  }

  /** The inverse of {@link #write(Result)}, given what that leaves out. */
  public static Result readResult(JsonNode json, String run, long sequence) {
    if (!json.path("id").isTextual()) {
      throw new IllegalArgumentException("'id' is missing");
    }
    return new Result(run, sequence, json.get("id").asText(), read(json, Classification.class));
  }

  /**
   * Reads a record of one of the generated classes.
   *
   * @throws IllegalArgumentException naming the field that is missing or of another type
   */
  public static <T extends IndexedRecord> T read(JsonNode json, Class<T> type) {
    return type.cast(RecordBinder.record(json, type, ""));
  }

  /** Loaded on first use: the mapper is slow to start, and writing does without it. */
  private static final class Trees {
    static final ObjectMapper MAPPER =
        JsonMapper.builder(FACTORY.copy())
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();
  }
}
