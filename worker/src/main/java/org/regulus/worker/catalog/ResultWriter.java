package org.regulus.worker.catalog;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.regulus.internal.stage.json.PlainJson;
import org.regulus.schema.Result;

/**
 * Writes results in the order given. A file is replaced only by {@link #commit}; standard output is
 * never closed. Failures while writing are {@link UncheckedIOException}s.
 */
public final class ResultWriter implements AutoCloseable {
  private final ResultFormat format;
  private final @Nullable WholeFile file;

  private ResultWriter(ResultFormat format, @Nullable WholeFile file) {
    this.format = format;
    this.file = file;
  }

  /**
   * Opens a {@code .jsonl}, {@code .csv} or {@code .avro} file, or {@code -} for JSON Lines on
   * {@code stdout}.
   *
   * @throws CatalogException for another extension, or a file that cannot be written
   */
  public static ResultWriter open(String target, OutputStream stdout) {
    String name = target.equals("-") ? ".jsonl" : target.toLowerCase(Locale.ROOT);
    if (!name.endsWith(".jsonl") && !name.endsWith(".csv") && !name.endsWith(".avro")) {
      throw new CatalogException(
          target + ": results go to a .jsonl, .csv or .avro file, or to '-'; change the extension");
    }
    try {
      WholeFile file = target.equals("-") ? null : WholeFile.create(Path.of(target));
      OutputStream out = file == null ? stdout : file.stream();
      ResultFormat format =
          name.endsWith(".avro")
              ? ResultFormat.Avro.on(out)
              : name.endsWith(".csv")
                  ? new CsvResults(ResultFormat.text(out))
                  : new ResultFormat.JsonLines(PlainJson.generator(ResultFormat.text(out)));
      return new ResultWriter(format, file);
    } catch (IOException | InvalidPathException e) {
      throw new CatalogException(target, e);
    }
  }

  /** A table for people, without the summary. */
  public static ResultWriter table(OutputStream stdout) {
    return new ResultWriter(new ResultTable(ResultFormat.text(stdout)), null);
  }

  /** Adds the next result. */
  public void write(Result result) {
    try {
      format.write(result);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Declares the results complete. */
  public void commit() {
    try {
      format.finish();
      if (file != null) {
        file.commit();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Discards a file that was not committed. Standard output gets the whole rows so far. */
  @Override
  public void close() {
    try {
      if (file != null) {
        file.close();
      } else {
        format.finish();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
