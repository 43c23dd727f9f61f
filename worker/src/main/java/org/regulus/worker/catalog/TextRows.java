package org.regulus.worker.catalog;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One surface to a line: {@code [name:] equation} or {@code [name:] x, y, z}, and comments. */
record TextRows(Source source, Lines lines) implements RowReader {
  private static final Pattern COMMENT = Pattern.compile("\\s(?:#|//)");
  private static final Pattern DECIMAL_COMMAS =
      Pattern.compile("(?![(\\[{])(?:[^,]*+(?<=\\d),\\d){2}");
  private static final Pattern AXIS = Pattern.compile("([xyzXYZ])\\s*(?:\\([^()]*\\)\\s*)?=(?!=)");

  @Override
  public @Nullable Entry next() throws IOException {
    for (Line line = lines.next(); line != null; line = lines.next()) {
      if (!line.isVoid()) {
        return line.mark(entry(line));
      }
    }
    return null;
  }

  private Entry entry(Line line) {
    Place place = source.at(line.number());
    String text = line.text();
    // A name may hold '#', as in "Quartic #2: ...", but a comment sign followed by a space ends it.
    int colon = text.indexOf(':');
    String name = colon < 0 ? "" : text.substring(0, colon);
    ObjectNode row = JsonNodeFactory.instance.objectNode();
    if (colon >= 0 && !name.contains(" # ") && !name.contains("//")) {
      row.put("id", name);
      text = text.substring(text.startsWith("=", colon + 1) ? colon + 2 : colon + 1);
    }
    if (line.tooLong()) {
      return place.named(row.path("id").asText()).invalid(Line.TOO_LONG);
    }
    text = RowFields.trim(COMMENT.split(text, 2)[0]);
    text = text.endsWith(";") ? text.substring(0, text.length() - 1) : text;
    List<String> parts = CellValues.items(text);
    if (parts.size() != 3) {
      return RowFields.entry(row.put("equation", text), place);
    }
    for (int i = 0; i < 3; i++) {
      Matcher axis = AXIS.matcher(parts.get(i));
      if (axis.lookingAt()) {
        row.put(axis.group(1).toLowerCase(Locale.ROOT), parts.get(i).substring(axis.end()));
      } else {
        row.put(RowFields.AXES.get(i), parts.get(i));
      }
    }
    Entry entry = RowFields.entry(row, place);
    if (DECIMAL_COMMAS.matcher(text).lookingAt()) {
      entry.warn(
          "the commas were read as separating x, y and z; if they are decimal, write points");
    }
    return entry;
  }
}
