package org.regulus.worker.catalog;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of a CSV or TSV file, below its header. */
record TableRows(Source source, Lines lines, Header header) implements RowReader {
  @Override
  public @Nullable Entry next() throws IOException {
    for (Line line = lines.next(); line != null; line = lines.next()) {
      Cells cells = Cells.read(line, lines, header.delimiter());
      if (cells.problem() != null || !isFiller(cells.values())) {
        Entry entry = cells.first().mark(entry(cells));
        warnOfHiddenRows(cells, entry);
        warnOfDecimalComma(cells.values(), entry);
        return entry;
      }
    }
    return null;
  }

  /** Two stray quotes make a valid cell of all the rows between them. */
  private void warnOfHiddenRows(Cells cells, Entry entry) {
    int delimiters = header.fields().size() - 1;
    long rowLike =
        cells.more().stream()
            .filter(
                line ->
                    line.text().chars().filter(c -> c == header.delimiter()).count() == delimiters)
            .count();
    if (delimiters > 0 && rowLike > 0 && rowLike == cells.more().size()) {
      long first = cells.first().number();
      entry.warn(
          "quotes join lines "
              + first
              + " to "
              + (first + rowLike)
              + " into one row; remove them if these are several");
    }
  }

  /** A cell too many is harmless if the last is empty, unless a comma in a number caused it. */
  private void warnOfDecimalComma(List<String> values, Entry entry) {
    if (header.delimiter() != ','
        || values.size() <= header.fields().size()
        || entry.row().getFault() != null) {
      return;
    }
    for (int i = 0; i < header.fields().size(); i++) {
      String field = header.fields().get(i);
      if (!field.isEmpty()
          && !field.equals("id")
          && values.get(i).matches("(?s).*\\d")
          && values.get(i + 1).matches("(?s)\\d.*")) {
        entry.warn(
            "the row has more cells than the header, and '"
                + field
                + "' ends at a comma between digits; if it is decimal, write a point");
      }
    }
  }

  /** An empty row, a comment, or the header again where two files were joined. */
  private boolean isFiller(List<String> values) {
    if (values.stream().allMatch(value -> RowFields.trim(value).isEmpty())) {
      return true;
    }
    String first = values.get(0);
    if ((first.startsWith("# ") || first.startsWith("```"))
        && values.stream().skip(1).allMatch(String::isEmpty)) {
      return true;
    }
    int known = 0;
    while (header.fields().get(known).isEmpty()) {
      known++;
    }
    return values.size() == header.fields().size()
        && RowFields.field(values.get(known)).equals(header.fields().get(known))
        && Header.fields(values).equals(header.fields());
  }

  private Entry entry(Cells cells) {
    Place place = source.at(cells.first().number());
    ObjectNode row = JsonNodeFactory.instance.objectNode();
    String problem = cells.problem();
    for (int i = 0; i < cells.values().size(); i++) {
      String value = RowFields.trim(FormulaGuard.remove(cells.values().get(i)));
      if (value.isEmpty()) {
        continue;
      }
      if (i < header.fields().size()) {
        row.put(header.fields().get(i), value);
      } else if (problem == null) {
        problem =
            "the row has %d cells and the header %d; put quotes around a cell that holds '%s'"
                .formatted(cells.values().size(), header.fields().size(), header.delimiter());
      }
    }
    return problem == null
        ? RowFields.entry(row, place)
        : place
            .named(Terminal.shorten(row.path("id").asText(), RowFields.LONGEST_ID))
            .invalid(problem);
  }
}
