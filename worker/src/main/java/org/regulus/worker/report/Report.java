package org.regulus.worker.report;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import org.regulus.schema.Result;
import org.regulus.worker.catalog.CatalogException;
import org.regulus.worker.catalog.Entry;
import org.regulus.worker.quality.CheckReport;

/** Takes the rows of a run in order. Closing it without a commit leaves no file. */
public interface Report extends Closeable {
  /** For a run without a report. */
  Report NONE = new Report() {};

  /**
   * Starts a report in one HTML file.
   *
   * @throws CatalogException if the file cannot be made
   */
  static Report html(Path target, String title) throws IOException {
    return new HtmlReport(target, title);
  }

  default void add(Entry entry, Result result) throws IOException {}

  /** Adds what a check found. */
  default void add(CheckReport check) {}

  /** Finishes the file and puts it in place. */
  default void commit() throws IOException {}

  @Override
  default void close() throws IOException {}
}
