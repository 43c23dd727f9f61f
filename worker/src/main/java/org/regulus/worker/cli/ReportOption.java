package org.regulus.worker.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.regulus.worker.catalog.CatalogException;
import org.regulus.worker.report.Report;
import picocli.CommandLine.Option;

/** Whether a report is written, and where. A picocli mixin. */
final class ReportOption {
  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Also write a report with pictures, as one file that works offline.")
  @Nullable Path target;

  Report open(String title) throws IOException {
    if (target == null) {
      return Report.NONE;
    }
    // No catalog or other output has this extension, so none can be overwritten.
    if (!target.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.html?")) {
      throw new CatalogException(target + ": a report goes to an .html file; change the extension");
    }
    return Report.html(target, title);
  }
}
