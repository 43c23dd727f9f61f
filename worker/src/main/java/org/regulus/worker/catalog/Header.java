package org.regulus.worker.catalog;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * The line of a table that names its columns.
 *
 * @param delimiter a line feed if there is one column, whose cells may then hold commas unquoted
 * @param fields for each column the field that it holds, or "" if it is of no use here
 */
record Header(char delimiter, List<String> fields) {
  private static final int MOST_LINES_ABOVE = 100;

  /** Part of a formula such as "z = x*y" or "z - x^2", but not of Excel's "sep=;". */
  private static final Pattern FORMULA = Pattern.compile("[\\w)] ?[=^*] ?[-\\w(]");

  /**
   * Consumes the header and any title above it; without a header, consumes nothing.
   *
   * @param certain whether the file is known to be a table; if not, no formula counts as a title
   */
  static Optional<Header> find(Lines lines, boolean certain) throws IOException {
    Optional<Header> usual =
        find(
            lines,
            certain,
            fields -> fields.contains("equation") || fields.containsAll(RowFields.AXES));
    // These are second, since a title may well hold a word such as "minimal".
    return usual.isPresent()
        ? usual
        : find(lines, certain, fields -> !Collections.disjoint(fields, RowFields.RARE_FORMS));
  }

  private static Optional<Header> find(
      Lines lines, boolean certain, Predicate<List<String>> namesSurface) throws IOException {
    List<Line> above = new ArrayList<>();
    long size = 0;
    while (above.size() <= MOST_LINES_ABOVE && size < Line.LIMIT) {
      Line line = lines.next();
      if (line == null) {
        break;
      }
      above.add(line);
      size += line.text().length();
      if (!certain && !line.isVoid() && FORMULA.matcher(line.text()).find()) {
        break;
      }
      for (char delimiter : ",;\t|".toCharArray()) {
        Cells cells = Cells.of(line, delimiter);
        List<String> fields = fields(cells.values());
        if (cells.problem() == null && namesSurface.test(fields) && !isComment(line)) {
          refuseRepeats(fields, line);
          return Optional.of(new Header(fields.size() == 1 ? '\n' : delimiter, fields));
        }
      }
    }
    lines.unread(above);
    return Optional.empty();
  }

  static List<String> fields(List<String> cells) {
    return cells.stream().map(RowFields::field).toList();
  }

  private static boolean isComment(Line line) {
    return line.text().startsWith("# ");
  }

  private static void refuseRepeats(List<String> fields, Line line) throws IOException {
    Set<String> seen = new HashSet<>();
    for (String field : fields) {
      if (!field.isEmpty() && !seen.add(field)) {
        throw new IOException(
            "line " + line.number() + " names two columns '" + field + "'; rename one of them");
      }
    }
  }
}
