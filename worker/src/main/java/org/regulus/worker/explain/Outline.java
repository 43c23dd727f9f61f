package org.regulus.worker.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.regulus.schema.BasePoint;
import org.regulus.schema.BasePoints;
import org.regulus.schema.Classification;
import org.regulus.schema.Sections;
import org.regulus.schema.SingularLocus;
import org.regulus.worker.explain.Statement.Equality;
import org.regulus.worker.explain.Statement.Heading;
import org.regulus.worker.explain.Statement.Prose;
import org.regulus.worker.explain.Statement.Vector;

/** What an explanation says, and in which order, whatever its format. */
final class Outline {
  private static final List<String> SPACE = List.of("x", "y", "z");
  private static final List<String> OURS = List.of("s", "t");
  private static final List<String> MINORS = List.of("p12", "p13", "p14", "p23", "p24", "p34");

  private final List<Statement> statements = new ArrayList<>();
  private final List<String> variables;

  private Outline(List<String> variables) {
    this.variables = variables;
  }

  /** Takes the names of a parametrization's variables; none for an equation. */
  static List<Statement> of(Classification surface, List<String> variables) {
    Outline outline = new Outline(variables);
    outline.describe(surface);
    return outline.statements;
  }

  /** The formulas alone, each under a heading, without the verdict and the factors. */
  static List<Statement> representations(Classification surface, List<String> variables) {
    Outline outline = new Outline(variables);
    outline.represent(surface);
    return outline.statements;
  }

  private void describe(Classification surface) {
    Sentences.of(surface).forEach(this::say);
    if (surface.getWarnings() != null) {
      surface.getWarnings().forEach(warning -> say("Warning: " + warning));
    }
    represent(surface);
    List<Classification> factors = Objects.requireNonNullElse(surface.getComponents(), List.of());
    for (int i = 0; i < factors.size(); i++) {
      heading("Factor " + (i + 1) + " of " + factors.size());
      zero(factors.get(i).getEquation());
      describe(factors.get(i));
    }
  }

  private void represent(Classification surface) {
    if (surface.getField() != null) {
      heading("The constant a, near " + surface.getFieldRoot());
      zero(surface.getField());
    }
    equalities("Parametrization", SPACE, surface.getParametrization());
    equalities("Vertex", SPACE, surface.getVertex());
    equalities("Direction of the lines", SPACE, surface.getDirection());
    equalities("Edge of regression", SPACE, surface.getEdgeOfRegression());
    equalities("Second family of lines", SPACE, surface.getSecondFamily());
    if (surface.getImplicit() != null) {
      heading("Implicit equation");
      zero(surface.getImplicit());
    }
    describeLines(surface);
    equalities("Inverse of the parametrization", OURS, surface.getParametrizationInverse());
    equalities("Change of parameters from the input's", OURS, surface.getParameterChange());
    equalities("Inverse of the input", variables, surface.getInverse());
    if (surface.getBasePoints() != null) {
      describeBasePoints(surface.getBasePoints());
    }
    describeCurves(surface);
  }

  private void describeLines(Classification surface) {
    equalities("Plücker coordinates", MINORS, surface.getPlucker());
    if (surface.getMuBasis() != null) {
      heading("Mu-basis: moving planes in (x, y, z, w)");
      statements.add(new Vector("p", surface.getMuBasis().get(0)));
      statements.add(new Vector("q", surface.getMuBasis().get(1)));
      statements.add(new Vector("r", surface.getMuBasisThird()));
    }
    if (surface.getMinimal() != null) {
      List<Integer> type = surface.getScrollType();
      heading(
          "Form without base points: a scroll of type (" + type.get(0) + ", " + type.get(1) + ")");
      statements.add(new Vector("A", surface.getMinimal().get(0)));
      statements.add(new Vector("B", surface.getMinimal().get(1)));
    }
  }

  private void describeBasePoints(BasePoints base) {
    heading("Base points of the input");
    int low = base.getDegrees().get(0);
    int high = base.getDegrees().get(1);
    int product = low + high - base.getCount() - base.getAtInfinity();
    say(base.getCount() + " finite, " + base.getAtInfinity() + " at infinity.");
    say(
        "Index times degree is "
            + (low + " + " + high + " - " + base.getCount() + " - " + base.getAtInfinity())
            + (" = " + product + "."));
    String linear = base.getVariables().get(1);
    for (BasePoint point : base.getPoints()) {
      say(
          "Of multiplicity "
              + point.getMultiplicity()
              + (point.getValue() == null ? ", with " + linear + " infinite:" : ":"));
      zero(point.getPolynomial());
      if (point.getValue() != null) {
        statements.add(new Equality(linear, point.getValue()));
      }
    }
  }

  private void describeCurves(Classification surface) {
    Sections sections = surface.getSections();
    if (sections != null) {
      heading("Sections by the coordinate planes");
      curve("In x = 0", sections.getX(), "the whole plane");
      curve("In y = 0", sections.getY(), "the whole plane");
      curve("In z = 0", sections.getZ(), "the whole plane");
    }
    SingularLocus locus = surface.getSingularLocus();
    if (locus != null) {
      heading("Self-intersection");
      curve("In the parameter plane", locus.getCurve(), "all");
      curve("Lines that meet, by the sum m and the product n of their s", locus.getPairs(), "all");
    }
  }

  private void curve(String place, String equation, String everything) {
    if (equation.equals("0") || equation.equals("1")) {
      say(place + ": " + (equation.equals("0") ? everything : "none") + ".");
    } else {
      say(place + ":");
      zero(equation);
    }
  }

  private void equalities(String title, List<String> names, @Nullable List<String> values) {
    if (values != null) {
      heading(title);
      for (int i = 0; i < values.size(); i++) {
        statements.add(new Equality(names.get(i), values.get(i)));
      }
    }
  }

  private void heading(String text) {
    statements.add(new Heading(text));
  }

  private void say(String text) {
    statements.add(new Prose(text));
  }

  private void zero(String formula) {
    statements.add(new Equality(formula, "0"));
  }
}
