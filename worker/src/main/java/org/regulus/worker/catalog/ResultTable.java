package org.regulus.worker.catalog;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regulus.schema.Classification;
import org.regulus.schema.Result;

/** Results as a table for people. The first rows are held back to choose the columns' widths. */
final class ResultTable implements ResultFormat {
  private static final int HELD_ROWS = 100;
  private static final int WIDEST_COLUMN = 40;
  private static final int LONGEST_FORMULA = 100;
  private static final String[] HEADINGS = {"id", "verdict", "kind", "degree", "details"};
  private final Writer out;
  private final List<String[]> held = new ArrayList<>();
  private final int[] widths = new int[HEADINGS.length - 1];
  private boolean started;
  private boolean shortened;
  private boolean leftOut;

  ResultTable(Writer out) {
    this.out = out;
  }

  @Override
  public void write(Result result) throws IOException {
    add(result.getId(), result.getClassification());
    if (started || held.size() >= HELD_ROWS) {
      print();
    }
  }

  @Override
  public void finish() throws IOException {
    print();
    if (shortened) {
      out.write("Long formulas end in '...'; --out FILE gives them whole.\n");
      shortened = false;
    }
    if (leftOut) {
      out.write("The table omits some of what --with asked for; --out FILE gives it all.\n");
      leftOut = false;
    }
    out.flush();
  }

  private void add(String id, Classification surface) {
    held.add(
        new String[] {
          Terminal.safe(id),
          Summary.words(surface.getVerdict()),
          surface.getKind() == null ? "" : Summary.words(surface.getKind()),
          Objects.toString(surface.getDegree(), ""),
          Terminal.safe(details(surface))
        });
    leftOut |=
        Stream.of(
                surface.getPlucker(),
                surface.getMuBasis(),
                surface.getMinimal(),
                surface.getInverse(),
                surface.getParametrizationInverse(),
                surface.getSections(),
                surface.getSingularLocus(),
                surface.getEdgeOfRegression(),
                surface.getSecondFamily())
            .anyMatch(Objects::nonNull);
    if (surface.getComponents() != null) {
      for (Classification factor : surface.getComponents()) {
        add("  " + Terminal.shorten(Objects.toString(factor.getEquation(), "factor"), 30), factor);
      }
    }
    if (surface.getWarnings() != null) {
      for (String warning : surface.getWarnings()) {
        held.add(new String[] {"", "", "", "", "warning: " + Terminal.safe(warning)});
      }
    }
  }

  private String details(Classification surface) {
    List<String> details = new ArrayList<>();
    if (Boolean.FALSE.equals(surface.getReal())) {
      details.add("only by complex lines");
    }
    addAbove(1, surface.getMultiplicity(), "multiplicity %d", details);
    addAbove(1, surface.getConjugates(), "%d conjugate pieces", details);
    addAbove(0, surface.getGenus(), "genus %d", details);
    addAbove(1, surface.getIndex(), "the input covers it %d times", details);
    if (surface.getDistance() != null) {
      details.add(String.format(Locale.ROOT, "%.2g from ruled", surface.getDistance()));
    }
    if (surface.getParametrization() != null) {
      details.add(formula("(" + String.join(", ", surface.getParametrization()) + ")"));
    }
    if (surface.getField() != null) {
      details.add(formula("where " + surface.getField() + " = 0"));
    }
    if (surface.getImplicit() != null) {
      details.add(formula(surface.getImplicit() + " = 0"));
    }
    if (surface.getMessage() != null) {
      details.add(surface.getMessage());
    }
    return String.join("; ", details);
  }

  private static void addAbove(int usual, @Nullable Integer value, String form, List<String> to) {
    if (value != null && value > usual) {
      to.add(form.replace("%d", value.toString()));
    }
  }

  private String formula(String text) {
    shortened |= text.length() > LONGEST_FORMULA;
    return Terminal.shorten(text, LONGEST_FORMULA);
  }

  private void print() throws IOException {
    if (!started && !held.isEmpty()) {
      held.add(0, HEADINGS);
      started = true;
    }
    for (String[] row : held) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], Math.min(WIDEST_COLUMN, row[i].length()));
      }
    }
    for (String[] row : held) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        line.append(row[i]).append(" ".repeat(2 + Math.max(0, widths[i] - row[i].length())));
      }
      out.write(line.append(row[widths.length]).toString().stripTrailing());
      out.write('\n');
    }
    held.clear();
  }
}
