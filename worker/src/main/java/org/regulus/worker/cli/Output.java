package org.regulus.worker.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import org.apache.commons.io.output.ProxyOutputStream;
import org.regulus.worker.catalog.Catalog;
import org.regulus.worker.catalog.CatalogException;
import org.regulus.worker.catalog.ResultWriter;
import org.regulus.worker.catalog.Summary;
import picocli.CommandLine.Option;

/** Where results go. A picocli mixin. */
final class Output {
  @Option(
      names = "--out",
      paramLabel = "FILE",
      description =
          "Write the results to a .jsonl, .csv or .avro file; - is JSON Lines on standard output."
              + " Without it, classify and results print a table.")
  String target;

  /** Opens the target, unless that would overwrite the catalog. */
  ResultWriter open(Catalog catalog) {
    if (target != null && !target.equals("-") && catalog.reads(Path.of(target))) {
      throw new CatalogException(target + ": the results would replace a catalog; change --out");
    }
    return open();
  }

  ResultWriter open() {
    // System.out would hide a closed pipe or a full disk.
    OutputStream stdout =
        new ProxyOutputStream(new FileOutputStream(FileDescriptor.out)) {
          @Override
          protected void beforeWrite(int length) {
            ProgressBar.yieldToResults();
          }
        };
    return target == null ? ResultWriter.table(stdout) : ResultWriter.open(target, stdout);
  }

  /** The summary ends the table, and otherwise goes to standard error. */
  void summarize(Summary summary) {
    if (target == null) {
      System.out.println((summary.rows() == 0 ? "" : "\n") + summary);
    } else {
      System.err.println(summary);
    }
  }
}
