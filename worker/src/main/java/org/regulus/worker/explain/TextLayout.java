package org.regulus.worker.explain;

import java.util.List;
import org.regulus.worker.catalog.Terminal;

/** An explanation for a terminal. No formula is broken or cut, so that each can be pasted. */
final class TextLayout {
  private TextLayout() {}

  static String of(List<Statement> statements) {
    StringBuilder text = new StringBuilder();
    String indent = "";
    for (Statement statement : statements) {
      if (statement instanceof Statement.Heading heading) {
        text.append('\n').append(Terminal.safe(heading.text()));
        indent = "  ";
      } else {
        text.append(indent).append(Terminal.safe(line(statement)));
      }
      text.append('\n');
    }
    return text.toString();
  }

  private static String line(Statement statement) {
    if (statement instanceof Statement.Equality equality) {
      return equality.left() + " = " + equality.right();
    }
    if (statement instanceof Statement.Vector vector) {
      return vector.name() + " = (" + String.join(", ", vector.entries()) + ")";
    }
    return ((Statement.Prose) statement).text();
  }
}
