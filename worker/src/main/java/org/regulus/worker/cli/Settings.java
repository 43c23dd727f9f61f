package org.regulus.worker.cli;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.regulus.worker.catalog.CatalogException;
import org.regulus.worker.catalog.TextFile;
import picocli.CommandLine.IDefaultValueProvider;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * What the environment and the {@code --config} file say, in that order. An option {@code
 * --topic-prefix} is {@code REGULUS_TOPIC_PREFIX} or {@code topic-prefix}; a Kafka client setting
 * {@code sasl.mechanism} is {@code REGULUS_KAFKA_SASL_MECHANISM} or {@code sasl.mechanism}.
 */
record Settings(Map<String, String> environment, Map<String, String> file)
    implements IDefaultValueProvider {
  private static final String KAFKA = "REGULUS_KAFKA_";

  /** Kafka's only client settings without a dot. */
  private static final Set<String> UNDOTTED = Set.of("acks", "retries");

  /**
   * Looks for {@code --config} by itself, since the file is needed to parse the other options.
   *
   * @param command with its subcommands, has the options that the file may set
   */
  static Settings load(String[] arguments, Map<String, String> environment, CommandSpec command) {
    String name = environment.getOrDefault("REGULUS_CONFIG", "");
    for (int i = 0; i < arguments.length && !arguments[i].equals("--"); i++) {
      if (arguments[i].equals("--config") && i + 1 < arguments.length) {
        name = arguments[i + 1];
      } else if (arguments[i].startsWith("--config=")) {
        name = arguments[i].substring("--config=".length());
      }
    }
    return new Settings(environment, name.isEmpty() ? Map.of() : read(name, command));
  }

  private static Map<String, String> read(String name, CommandSpec command) {
    String text;
    Properties properties = new Properties();
    try {
      text = TextFile.read(Path.of(name));
      properties.load(new StringReader(text));
    } catch (IOException | IllegalArgumentException e) {
      throw new CatalogException(name, e);
    }
    Map<String, String> file = new HashMap<>();
    for (String key : properties.stringPropertyNames()) {
      if (!isKafka(key) && !isOption(key, command)) {
        // The line is not quoted, since it may be a piece of a password.
        long line = 1 + text.lines().takeWhile(each -> !each.strip().startsWith(key)).count();
        throw new CatalogException(
            "%s:%d: this names neither an option nor a Kafka setting; write it as in threads=4"
                .formatted(name, line));
      }
      file.put(key, properties.getProperty(key));
    }
    return file;
  }

  private static boolean isKafka(String key) {
    return key.contains(".") || UNDOTTED.contains(key);
  }

  private static boolean isOption(String key, CommandSpec command) {
    return command.optionsMap().containsKey("--" + key)
        || command.subcommands().values().stream()
            .anyMatch(subcommand -> isOption(key, subcommand.getCommandSpec()));
  }

  @Override
  public @Nullable String defaultValue(ArgSpec argument) {
    if (!(argument instanceof OptionSpec option) || option.usageHelp() || option.versionHelp()) {
      return null;
    }
    String name = option.longestName().substring(2);
    String value = environment.getOrDefault(variable(option), "");
    if (value.isEmpty()) {
      value = file.getOrDefault(name, file.getOrDefault(name.replace('-', '.'), ""));
    }
    return value.isBlank() ? null : value.strip();
  }

  /** Where an option's value comes from, unless it is on the command line. */
  Optional<String> source(OptionSpec option) {
    if (defaultValue(option) == null) {
      return Optional.empty();
    }
    boolean inEnvironment = !environment.getOrDefault(variable(option), "").isEmpty();
    return Optional.of(inEnvironment ? variable(option) : "the --config file");
  }

  private static String variable(OptionSpec option) {
    return "REGULUS_"
        + option.longestName().substring(2).toUpperCase(Locale.ROOT).replace('-', '_');
  }

  /** The settings for Kafka's clients. */
  Map<String, String> kafka() {
    Map<String, String> settings = new HashMap<>(file);
    settings.keySet().removeIf(key -> !isKafka(key));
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
