package org.regulus.worker.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.regulus.internal.stage.json.PlainJson;
import org.regulus.schema.Result;

/** Reads back what {@link ResultWriter} wrote, compressed with gzip or not. */
public final class ResultFile {
  private final Consumer<Result> action;
  private long rows;

  private ResultFile(Consumer<Result> action) {
    this.action = action;
  }

  /**
   * Hands over each result in order. Only Avro stores the run; otherwise it is empty.
   *
   * @throws CatalogException if the file cannot be read or holds anything but results
   */
  public static void read(Path file, Consumer<Result> action) {
    ResultFile reader = new ResultFile(action);
    try (InputStream raw = Sources.open(file)) {
      reader.readAll(Encodings.decompress(raw));
    } catch (IOException e) {
      throw new CatalogException(file.toString(), e);
    } catch (IllegalArgumentException | UncheckedIOException e) {
      throw new CatalogException(
          "%s: row %d is not a result (%s); give a file that --out wrote"
              .formatted(
                  file, reader.rows + 1, Terminal.shorten(String.valueOf(e.getMessage()), 200)));
    }
  }

  private void readAll(BufferedInputStream bytes) throws IOException {
    if (Encodings.peek(bytes, 4).equals("Obj\1")) {
      AvroRecords records = new AvroRecords(bytes);
      for (String text = records.next(); text != null; text = records.next()) {
        accept(PlainJson.read(PlainJson.parse(text), Result.class));
      }
      return;
    }
    BufferedInputStream utf8 = Encodings.toUtf8(bytes, null);
    String head = Encodings.peek(utf8, 256).stripLeading();
    BufferedReader text = new BufferedReader(new InputStreamReader(utf8, UTF_8));
    if (head.isEmpty() || head.startsWith("{")) {
      for (String line = text.readLine(); line != null; line = text.readLine()) {
        if (!line.isBlank()) {
          accept(PlainJson.readResult(PlainJson.parse(line), "", rows));
        }
      }
      return;
    }
    CSVParser table = CSVFormat.DEFAULT.builder().setHeader().get().parse(text);
    if (!table.getHeaderNames().containsAll(List.of("id", "verdict"))) {
      throw new IllegalArgumentException("there are no columns 'id' and 'verdict'");
    }
    for (CSVRecord cells : table) {
      accept(PlainJson.readResult(CsvResults.toJson(cells), "", rows));
    }
  }

  private void accept(Result result) {
    action.accept(result);
    rows++;
  }
}
