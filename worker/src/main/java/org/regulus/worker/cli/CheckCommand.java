package org.regulus.worker.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regulus.worker.catalog.Catalog;
import org.regulus.worker.catalog.CatalogException;
import org.regulus.worker.catalog.ResultWriter;
import org.regulus.worker.catalog.Terminal;
import org.regulus.worker.catalog.WholeFile;
import org.regulus.worker.compute.Broken;
import org.regulus.worker.quality.BatchMetrics;
import org.regulus.worker.quality.CheckReport;
import org.regulus.worker.quality.Inspection;
import org.regulus.worker.quality.Previous;
import org.regulus.worker.quality.Pushgateway;
import org.regulus.worker.quality.ReportJson;
import org.regulus.worker.quality.ReportJunit;
import org.regulus.worker.quality.ReportText;
import org.regulus.worker.quality.Rules;
import org.regulus.worker.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The job for a schedule: classifies, applies the rules, and publishes what they find. */
@Command(
    name = "check",
    description = "Classifies a catalog and applies data-quality rules. Exits 1 if one is broken.")
final class CheckCommand implements Callable<Integer> {
  private static final int VIOLATION = 1;

  enum Format {
    TEXT,
    JSON
  }

  @Spec CommandSpec spec;
  @Mixin CatalogArguments catalogs;

  @Option(
      names = "--rules",
      paramLabel = "FILE",
      description = "A YAML file that sets rules to error, warning or off, and gives thresholds.")
  Path rules;

  @Option(
      names = "--previous",
      paramLabel = "RESULTS",
      description =
          "Compare with the results that an earlier --out wrote. It may be the same file.")
  Path previous;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "The findings as text (default) or json.")
  Format format = Format.TEXT;

  @Option(names = "--junit", paramLabel = "FILE", description = "Write the findings as JUnit XML.")
  Path junit;

  @Option(
      names = "--metrics-file",
      paramLabel = "FILE",
      description = "Write Prometheus metrics to this file, for a textfile collector.")
  Path metricsFile;

  @Option(
      names = "--pushgateway",
      paramLabel = "URL",
      description = "Push the metrics to a Pushgateway.")
  String pushgateway;

  @Mixin Output output;
  @Mixin ReportOption html;
  @Mixin Classifier classifier;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Optional<Pushgateway> gateway = checkUsage();
    String name = String.join(" ", catalogs.sources);
    if (metricsFile != null) {
      // Fails now, and not after the work, if the file cannot be written.
      WholeFile.create(metricsFile).close();
    }
    Instant start = Instant.now();
    CheckReport report;
    try {
      report = check(start);
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      int status = e instanceof CatalogException ? Main.USAGE : Main.BROKEN;
      try {
        publish(BatchMetrics.aborted(name, Instant.now(), status), gateway);
      } catch (IOException | CatalogException | Broken second) {
        System.err.println("regulus: " + Terminal.safe(String.valueOf(second.getMessage())));
      }
      throw e;
    }
    Instant end = Instant.now();
    publish(BatchMetrics.completed(name, end, Duration.between(start, end), report), gateway);
    return report.passed() ? 0 : VIOLATION;
  }

  private Optional<Pushgateway> checkUsage() {
    try {
      if (format == Format.JSON && "-".equals(output.target)) {
        throw new IllegalArgumentException(
            "--format json and --out - both need standard output; give --out a file");
      }
      Set<Path> taken = new HashSet<>();
      Stream.concat(catalogs.sources.stream().map(Path::of), Stream.of(rules, previous, results()))
          .filter(Objects::nonNull)
          .forEach(file -> taken.add(absolute(file)));
      for (Path file : Arrays.asList(junit, metricsFile, html.target)) {
        if (file != null && !taken.add(absolute(file))) {
          throw new IllegalArgumentException(
              file + " is named twice and would be overwritten; choose another name");
        }
      }
      return Optional.ofNullable(pushgateway).map(Pushgateway::at);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(spec.commandLine(), e.getMessage(), e);
    }
  }

  private CheckReport check(Instant start) throws IOException, InterruptedException {
    Inspection inspection =
        new Inspection(rules == null ? Rules.DEFAULT : Rules.read(rules), readPrevious());
    classifier.job.with =
        Stream.concat(classifier.job.with.stream(), inspection.representations().stream()).toList();
    try (Catalog catalog = catalogs.open();
        ResultWriter writer = output.target == null ? null : output.open(catalog);
        WholeFile xml = junit == null ? null : WholeFile.create(junit);
        Report page = html.open(String.join(", ", catalogs.sources))) {
      classifier.classify(
          catalog,
          (entry, result) -> {
            inspection.accept(entry, result);
            page.add(entry, result);
            if (writer != null) {
              writer.write(result);
            }
          });
      CheckReport report = inspection.finish(catalog.emptyFiles());
      print(report);
      page.add(report);
      page.commit();
      if (xml != null) {
        ReportJunit.write(report, Duration.between(start, Instant.now()), xml.stream());
        xml.commit();
      }
      // Last, since these results may replace the ones that the findings were measured against.
      if (writer != null) {
        writer.commit();
      }
      return report;
    }
  }

  private static Path absolute(Path file) {
    return file.toAbsolutePath().normalize();
  }

  private @Nullable Path results() {
    return output.target == null || output.target.equals("-") ? null : Path.of(output.target);
  }

  private @Nullable Previous readPrevious() {
    if (previous == null) {
      return null;
    }
    Path results = results();
    if (results != null
        && absolute(previous).equals(absolute(results))
        && Files.notExists(previous)) {
      System.err.println(
          Terminal.safe("regulus: " + previous + " does not exist yet; this run writes it"));
      return null;
    }
    return Previous.read(previous);
  }

  private void print(CheckReport report) throws IOException {
    PrintStream stream = "-".equals(output.target) ? System.err : System.out;
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
    if (format == Format.JSON) {
      ReportJson.write(report, out);
    } else {
      ReportText.write(report, out);
    }
    if (stream.checkError()) {
      throw new IOException("the findings could not be printed");
    }
  }

  private void publish(BatchMetrics metrics, Optional<Pushgateway> gateway)
      throws IOException, InterruptedException {
    if (metricsFile != null) {
      metrics.writeTo(metricsFile);
    }
    if (gateway.isPresent()) {
      gateway.get().push(metrics);
    }
  }
}
