package org.regulus.worker.quality;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.regulus.worker.catalog.CatalogException;
import org.regulus.worker.catalog.Terminal;
import org.regulus.worker.catalog.TextFile;

/** The severity of each rule, and the thresholds: what a rules file says. */
public final class Rules {
  public static final Rules DEFAULT = new Rules(Map.of(), List.of());

  private final Map<Rule, Severity> severities;
  private final List<Threshold> thresholds;

  private Rules(Map<Rule, Severity> severities, List<Threshold> thresholds) {
    this.severities = severities;
    this.thresholds = thresholds;
  }

  /**
   * Reads a YAML file. A misspelled name is refused, since it would leave a rule unset.
   *
   * @throws CatalogException naming what is wrong with the file
   */
  public static Rules read(Path file) {
    YAMLMapper yaml =
        YAMLMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();
    try {
      return of(yaml.readTree(TextFile.read(file)));
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      throw new CatalogException(
          file
              + (at == null ? "" : ":" + at.getLineNr())
              + ": not one YAML document: "
              + Terminal.shorten(e.getOriginalMessage().replaceAll("\\s+", " "), 300));
    } catch (IOException | IllegalArgumentException e) {
      throw new CatalogException(file.toString(), e);
    }
  }

  private static Rules of(JsonNode file) {
    if (!file.isObject() && !file.isMissingNode() && !file.isNull()) {
      throw new IllegalArgumentException("expected lines such as 'duplicate: error'");
    }
    Map<Rule, Severity> severities = new EnumMap<>(Rule.class);
    List<Threshold> thresholds = List.of();
    for (Map.Entry<String, JsonNode> line : file.properties()) {
      if (line.getKey().equals("thresholds")) {
        thresholds = Threshold.list(line.getValue());
      } else {
        severities.put(rule(line.getKey()), severity(line.getKey(), line.getValue()));
      }
    }
    if (severities.get(Rule.EMPTY) == Severity.OFF) {
      throw new IllegalArgumentException("'empty' cannot be off; set it to warning");
    }
    return new Rules(severities, thresholds);
  }

  private static Rule rule(String word) {
    for (Rule rule : Rule.values()) {
      if (rule.word().equals(word)) {
        return rule;
      }
    }
    throw new IllegalArgumentException(
        "there is no rule '%s'; the rules are %s"
            .formatted(
                word, Stream.of(Rule.values()).map(Rule::word).collect(Collectors.joining(", "))));
  }

  private static Severity severity(String rule, JsonNode value) {
    return switch (value.asText().toLowerCase(Locale.ROOT)) {
      case "error" -> Severity.ERROR;
      case "warning" -> Severity.WARNING;
      // YAML 1.1 tools rewrite a bare "off" as false.
      case "off", "false" -> Severity.OFF;
      default ->
          throw new IllegalArgumentException(
              "'" + rule + "' is set to " + value + "; set it to error, warning or off");
    };
  }

  public Severity severity(Rule rule) {
    return severities.getOrDefault(rule, rule.usual);
  }

  List<Threshold> thresholds() {
    return thresholds;
  }
}
