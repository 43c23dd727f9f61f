package org.regulus.worker.cli;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.regulus.worker.catalog.Catalog;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

/** The catalogs named on the command line. A picocli mixin. */
final class CatalogArguments {
  @Parameters(
      paramLabel = "CATALOG",
      arity = "1..*",
      description = "A file of surfaces, a folder of such files, or - for standard input.")
  List<String> sources;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      converter = Encoding.class,
      description =
          "Of catalogs without a byte-order mark, such as windows-1251 or GBK. Default: UTF-8.")
  @Nullable Charset encoding;

  Catalog open() {
    return Catalog.open(sources, encoding, System.in);
  }

  /** Among other files, one without rows would otherwise pass unnoticed. */
  static void warnOfEmptyFiles(Catalog catalog) {
    for (String file : catalog.emptyFiles()) {
      LoggerFactory.getLogger(Catalog.class).warn("{} has no rows", file);
    }
  }

  static final class Encoding implements ITypeConverter<Charset> {
    @Override
    public Charset convert(String name) {
      try {
        return Charset.forName(name);
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException(
            "'" + name + "' is no known encoding; give one such as windows-1251, GBK or Shift_JIS");
      }
    }
  }
}
