package org.regulus.worker.catalog;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** An Avro container of jobs, or of any records whose fields are named as a row's are. */
final class AvroRows implements RowReader {
  private final Source source;
  private final AvroRecords records;
  private long number;

  AvroRows(Source source, InputStream in) throws IOException {
    this.source = source;
    this.records = new AvroRecords(in);
  }

  @Override
  public @Nullable Entry next() throws IOException {
    String text = records.next();
    if (text == null) {
      return null;
    }
    Place place = source.at(++number);
    if (text.length() > Line.LIMIT) {
      return place.invalid(Line.TOO_LONG);
    }
    try {
      JsonNode record = JsonRow.parse(text);
      if (record.get("row") instanceof ObjectNode row) {
        row.set("id", record.get("id"));
        return RowFields.entry(row, place);
      }
      return RowFields.entry(record, place);
    } catch (IllegalArgumentException e) {
      return place.invalid(String.valueOf(e.getMessage()));
    }
  }
}
