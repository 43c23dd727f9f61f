package org.regulus.worker.cli;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.regulus.worker.catalog.CatalogException;
import picocli.CommandLine.IDefaultValueProvider;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * What the environment and the {@code --config} file say, in that order. An option {@code
 * --topic-prefix} is {@code REGULUS_TOPIC_PREFIX} or {@code topic-prefix}; a Kafka client setting
 * {@code sasl.mechanism} is {@code REGULUS_KAFKA_SASL_MECHANISM} or {@code sasl.mechanism}.
 */
record Settings(Map<String, String> environment, Map<String, String> file)
    implements IDefaultValueProvider {
  private static final String KAFKA = "REGULUS_KAFKA_";

  /** Looks for {@code --config} by itself, since the file is needed to parse the other options. */
  static Settings load(String[] arguments, Map<String, String> environment) {
    String name = environment.get("REGULUS_CONFIG");
    for (int i = 0; i < arguments.length && !arguments[i].equals("--"); i++) {
      if (arguments[i].equals("--config") && i + 1 < arguments.length) {
        name = arguments[i + 1];
      } else if (arguments[i].startsWith("--config=")) {
        name = arguments[i].substring("--config=".length());
      }
    }
    Map<String, String> file = new HashMap<>();
    if (name != null) {
      Properties properties = new Properties();
      try (Reader reader = Files.newBufferedReader(Path.of(name))) {
        properties.load(reader);
      } catch (IOException | IllegalArgumentException e) {
        throw new CatalogException(name, e);
      }
      properties.stringPropertyNames().forEach(key -> file.put(key, properties.getProperty(key)));
    }
    return new Settings(environment, file);
  }

  @Override
  public @Nullable String defaultValue(ArgSpec argument) {
    if (!(argument instanceof OptionSpec option) || option.usageHelp() || option.versionHelp()) {
      return null;
    }
    String name = option.longestName().substring(2);
    String value = environment.get("REGULUS_" + name.toUpperCase(Locale.ROOT).replace('-', '_'));
    if (value == null || value.isEmpty()) {
      value = file.getOrDefault(name, file.get(name.replace('-', '.')));
    }
    return value == null ? null : value.strip();
  }

  /** The settings for Kafka's clients. */
  Map<String, String> kafka() {
    Map<String, String> settings = new HashMap<>(file);
    settings.keySet().removeIf(key -> !key.contains("."));
    environment.forEach(
        (name, value) -> {
          if (name.startsWith(KAFKA)) {
            String key = name.substring(KAFKA.length()).toLowerCase(Locale.ROOT);
            settings.put(key.replace('_', '.'), value);
          }
        });
    return settings;
  }

  /** Names no value, since some are secrets. */
  @Override
  public String toString() {
    return "Settings" + file.keySet();
  }
}
