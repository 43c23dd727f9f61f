package org.regulus.worker.catalog;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedInputStream;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.regulus.internal.stage.json.PlainJson;
import org.regulus.schema.Row;

/** An Avro container of jobs, or of any records whose fields are named as a row's are. */
final class AvroRows implements RowReader {
  private final Source source;
  private final AvroRecords records;
  private long number;

  AvroRows(Source source, BufferedInputStream in) throws IOException {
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
        return ofJob(row, place);
      }
      return RowFields.entry(record, place);
    } catch (IllegalArgumentException e) {
      return place.invalid(String.valueOf(e.getMessage()));
    }
  }

  /** A job's row also carries what its first reader found out. */
  private static Entry ofJob(ObjectNode json, Place place) {
    Entry entry = RowFields.entry(json, place);
    Row given = PlainJson.read(json.retain("unit", "fault", "warnings"), Row.class);
    entry.row().setUnit(given.getUnit());
    entry.row().setWarnings(given.getWarnings());
    if (given.getFault() != null) {
      entry.row().setFault(given.getFault());
    }
    return entry;
  }
}
