package org.regulus.worker.catalog;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** One JSON object to a line. A damaged line costs only itself. */
record JsonLinesRows(Source source, Lines lines) implements RowReader {
  @Override
  public @Nullable Entry next() throws IOException {
    for (Line line = lines.next(); line != null; line = lines.next()) {
      if (!line.isVoid()) {
        // Lines cut from an array keep their commas.
        String text = line.text().stripTrailing();
        String bare = text.endsWith("},") ? text.substring(0, text.length() - 1) : text;
        return JsonRow.entry(
            new Line(line.number(), bare, line.tooLong(), line.legacy()), source.at(line.number()));
      }
    }
    return null;
  }
}
