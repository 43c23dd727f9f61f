package org.regulus.worker.cli;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.regulus.internal.stage.Request;
import org.regulus.schema.Options;
import org.regulus.schema.Tolerance;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that travel with every job. A picocli mixin. */
final class JobOptions {
  private static final List<String> METHODS =
      List.of("default", "shen-perez-diaz", "li-shen-gao", "yuan");

  @Option(
      names = "--with",
      paramLabel = "LIST",
      split = ",",
      hideParamSyntax = true,
      converter = Representation.class,
      description =
          "More representations, with commas between: implicit, plucker, mu-basis, minimal,"
              + " inverse, sections, singular-locus, features, or all.")
  List<String> with = new ArrayList<>();

  @Option(
      names = "--timeout",
      paramLabel = "TIME",
      converter = Quantities.Time.class,
      description = "Time for one row, such as 500ms or 5m. Default: 60s.")
  Duration timeout = Duration.ofSeconds(60);

  @Option(
      names = "--tolerance",
      paramLabel = "T",
      converter = Quantities.Nearness.class,
      description =
          "Decide numerically, to T times the surface's size, or to a length such as 0.01mm."
              + " CAD files always do, by default to 1e-6.")
  Tolerance tolerance;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      converter = Method.class,
      description = "default, or a published algorithm: shen-perez-diaz, li-shen-gao or yuan.")
  String method = "default";

  /** The representations come in a fixed order, so that equal requests make equal jobs. */
  Options options() {
    List<String> representations =
        Request.LABELS.stream()
            .filter(name -> with.contains(name) || with.contains("all"))
            .toList();
    Options options = new Options();
    options.setRepresentations(representations);
    options.setTimeoutMillis(timeout.toMillis());
    options.setTolerance(tolerance);
    options.setMethod(method.equals("default") ? null : method);
    return options;
  }

  static final class Representation implements ITypeConverter<String> {
    @Override
    public String convert(String name) {
      return oneOf(Stream.concat(Request.LABELS.stream(), Stream.of("all")).toList(), name.strip());
    }
  }

  static final class Method implements ITypeConverter<String> {
    @Override
    public String convert(String name) {
      return oneOf(METHODS, name);
    }
  }

  private static String oneOf(List<String> names, String name) {
    if (!names.contains(name)) {
      throw new TypeConversionException("'" + name + "' is none of " + String.join(", ", names));
    }
    return name;
  }
}
