package org.regulus.worker.explain;

import java.util.List;
import java.util.stream.Collectors;
import org.regulus.internal.notation.Latex;
import org.regulus.internal.notation.NotationException;
import org.regulus.worker.catalog.Terminal;

/**
 * An explanation as a LaTeX fragment that needs no package. Formulas are set in line, where TeX
 * breaks them at their signs.
 */
final class LatexLayout {
  private LatexLayout() {}

  static String of(List<Statement> statements) {
    return statements.stream().map(LatexLayout::paragraph).collect(Collectors.joining("\n"));
  }

  private static String paragraph(Statement statement) {
    if (statement instanceof Statement.Heading heading) {
      return "\\subsubsection*{" + prose(heading.text()) + "}\n";
    }
    if (statement instanceof Statement.Prose prose) {
      return "\\noindent " + prose(prose.text()) + "\n";
    }
    if (statement instanceof Statement.Equality equality) {
      return "\\noindent " + formula(equality.left()) + " $=$ " + formula(equality.right()) + "\n";
    }
    Statement.Vector vector = (Statement.Vector) statement;
    return vector.entries().stream()
        .map(LatexLayout::formula)
        .collect(Collectors.joining(", ", "\\noindent $" + vector.name() + " = ($", "$)$\n"));
  }

  /** A formula past the limits of the notation is still given, as text. */
  private static String formula(String text) {
    try {
      return "$\\displaystyle " + Latex.of(text) + "$";
    } catch (NotationException unreadable) {
      return "\\texttt{" + prose(text) + "}";
    }
  }

  /** Messages quote the user's text, so nothing in them may act as a command. */
  private static String prose(String text) {
    StringBuilder safe = new StringBuilder();
    for (int c : Terminal.safe(text).codePoints().toArray()) {
      switch (c) {
        case '#', '$', '%', '&', '_', '{', '}' -> safe.append('\\').appendCodePoint(c);
        case '\\' -> safe.append("\\textbackslash{}");
        case '^' -> safe.append("\\textasciicircum{}");
        case '~' -> safe.append("\\textasciitilde{}");
        case '<', '>', '|' -> safe.append('$').appendCodePoint(c).append('$');
        case '-' -> safe.append(safe.lastIndexOf("-") == safe.length() - 1 ? "{}-" : "-");
        case 'ü' -> safe.append("\\\"u");
        default -> safe.append(c < 128 ? Character.toString(c) : String.format("[U+%04X]", c));
      }
    }
    return safe.toString();
  }
}
