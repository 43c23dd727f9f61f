package org.regulus.worker.catalog;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads one JSON object as a row, keeping every decimal as it is spelled. */
final class JsonRow {
  static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_SINGLE_QUOTES)
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
          .build();

  private static final Pattern ID = Pattern.compile("\"id\"\\s*:\\s*\"([^\"\\\\]{1,200})\"");

  private JsonRow() {}

  static Entry entry(Line line, Place place) {
    String problem = Line.TOO_LONG;
    if (!line.tooLong()) {
      try {
        return line.mark(RowFields.entry(parse(line.text()), place));
      } catch (IllegalArgumentException e) {
        problem = String.valueOf(e.getMessage());
      }
    }
    Matcher id = ID.matcher(line.text());
    return line.mark(place.named(id.find() ? id.group(1) : "").invalid(problem));
  }

  /** Throws IllegalArgumentException, with the column and the cause, if the text is not JSON. */
  static JsonNode parse(String text) {
    try {
      return MAPPER.readTree(text);
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      // Jackson's message goes on to name its own settings, which users cannot reach.
      String cause =
          e.getOriginalMessage()
              .split(" \\((?:start marker|for |bound as|not recognized)|, from `|: enable `", 2)[0];
      String hint = cause.contains("escape") ? "; write each backslash twice" : "";
      throw new IllegalArgumentException(
          "not JSON"
              + (at == null ? "" : " at column " + (at.getCharOffset() + 1))
              + ": "
              + Terminal.shorten(cause, 200)
              + hint,
          e);
    }
  }
}
