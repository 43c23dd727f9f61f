package org.regulus.worker.quality;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import java.util.stream.Collectors;
import org.regulus.schema.Verdict;
import org.regulus.worker.catalog.WholeFile;

/**
 * One run's gauges in Prometheus's text format. A success is a run that reached its end, whatever
 * it found. Any other run leaves the gauges of the last success as they are, so that an alert on
 * their age can fire.
 */
public final class BatchMetrics {
  private static final String PREFIX = "regulus_check_";

  private final PrometheusMeterRegistry registry =
      new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
  private final String catalog;
  private final boolean success;

  private BatchMetrics(String catalog, Instant end, int status, boolean success) {
    this.catalog = catalog;
    this.success = success;
    gauge("last_run_timestamp_seconds", "When the last check ended.", end.getEpochSecond());
    gauge("exit_status", "0 passed, 1 found errors, 2 unreadable input, 3 broke.", status);
  }

  /** The gauges of a run that checked every row. */
  public static BatchMetrics completed(
      String catalog, Instant end, Duration duration, CheckReport report) {
    BatchMetrics metrics = new BatchMetrics(catalog, end, report.passed() ? 0 : 1, true);
    metrics.gauge(
        "last_success_timestamp_seconds",
        "When the last complete check ended.",
        end.getEpochSecond());
    metrics.gauge(
        "duration_seconds", "How long the last complete check took.", duration.toMillis() / 1000.0);
    for (Verdict verdict : Verdict.values()) {
      metrics.gauge(
          "rows",
          "Rows in the last complete check.",
          report.summary().count(verdict),
          "verdict",
          verdict.name());
    }
    for (CheckReport.Tally tally : report.tallies()) {
      if (tally.severity() != Severity.OFF) {
        metrics.gauge(
            "violations",
            "Findings of the last complete check.",
            tally.violations(),
            "rule",
            tally.rule().word(),
            "severity",
            tally.severity().word());
      }
    }
    return metrics;
  }

  /** The gauges of a run that ended early with this exit status. */
  public static BatchMetrics aborted(String catalog, Instant end, int status) {
    return new BatchMetrics(catalog, end, status, false);
  }

  private void gauge(String name, String help, Number value, String... labels) {
    Gauge.builder(PREFIX + name, () -> value)
        .description(help)
        .tags(labels)
        .tag("catalog", catalog)
        .register(registry);
  }

  String catalog() {
    return catalog;
  }

  String text() {
    return registry.scrape();
  }

  /** Replaces a file for the node exporter's textfile collector, in one step. */
  public void writeTo(Path file) throws IOException {
    StringBuilder text = new StringBuilder(text());
    if (!success && Files.isRegularFile(file)) {
      Set<String> fresh = text().lines().map(BatchMetrics::family).collect(Collectors.toSet());
      for (String line : Files.readAllLines(file)) {
        if (family(line).startsWith(PREFIX) && !fresh.contains(family(line))) {
          text.append(line).append('\n');
        }
      }
    }
    try (WholeFile whole = WholeFile.create(file)) {
      whole.stream().write(text.toString().getBytes(UTF_8));
      whole.commit();
    }
  }

  private static String family(String line) {
    return line.replaceFirst("^# (?:HELP|TYPE) ", "").split("[ {]", 2)[0];
  }
}
