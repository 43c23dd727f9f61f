package org.regulus.worker.cli;

import java.util.List;
import org.regulus.worker.catalog.Catalog;
import picocli.CommandLine.Parameters;

/** The catalogs named on the command line. A picocli mixin. */
final class CatalogArguments {
  @Parameters(
      paramLabel = "CATALOG",
      arity = "1..*",
      description = "A file of surfaces, a folder of such files, or - for standard input.")
  List<String> sources;

  Catalog open() {
    return Catalog.open(sources, System.in);
  }
}
