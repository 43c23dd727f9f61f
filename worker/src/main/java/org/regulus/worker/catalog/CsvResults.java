package org.regulus.worker.catalog;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.regulus.internal.stage.json.PlainJson;
import org.regulus.schema.Classification;
import org.regulus.schema.Result;

/** Results as CSV: the id, then a column for each field. Lists and records are JSON in a cell. */
final class CsvResults implements ResultFormat {
  private static final List<Schema.Field> FIELDS = Classification.getClassSchema().getFields();
  private final Writer out;
  private final StringBuilder line = new StringBuilder();

  CsvResults(Writer out) throws IOException {
    this.out = out;
    CSVFormat.RFC4180.printRecord(
        out, Stream.concat(Stream.of("id"), FIELDS.stream().map(Schema.Field::name)).toArray());
  }

  @Override
  public void write(Result result) throws IOException {
    Object[] cells = new Object[FIELDS.size() + 1];
    cells[0] = FormulaGuard.add(result.getId());
    for (Schema.Field field : FIELDS) {
      Object value = result.getClassification().get(field.pos());
      if (value != null) {
        cells[field.pos() + 1] =
            FormulaGuard.add(isText(field) ? value.toString() : PlainJson.writeValue(value));
      }
    }
    line.setLength(0);
    CSVFormat.RFC4180.printRecord(line, cells);
    out.append(line);
  }

  @Override
  public void finish() throws IOException {
    out.flush();
  }

  /** A row of such a file as the object that JSON Lines would hold. */
  static JsonNode toJson(CSVRecord cells) {
    if (!cells.isConsistent()) {
      throw new IllegalArgumentException("the row does not have one cell for each column");
    }
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("id", FormulaGuard.remove(cells.get("id")));
    for (Schema.Field field : FIELDS) {
      String cell =
          cells.isMapped(field.name()) ? FormulaGuard.remove(cells.get(field.name())) : "";
      if (!cell.isEmpty()) {
        // A spreadsheet saves truth values in capitals.
        String value =
            cell.equals("TRUE") || cell.equals("FALSE") ? cell.toLowerCase(Locale.ROOT) : cell;
        json.set(field.name(), isText(field) ? TextNode.valueOf(cell) : PlainJson.parse(value));
      }
    }
    return json;
  }

  private static boolean isText(Schema.Field field) {
    Schema schema = field.schema();
    for (Schema branch : schema.isUnion() ? schema.getTypes() : List.of(schema)) {
      if (branch.getType() == Schema.Type.STRING || branch.getType() == Schema.Type.ENUM) {
        return true;
      }
    }
    return false;
  }
}
