package org.regulus.internal.stage;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.RationalFunction;
import org.regulus.internal.algebra.Univariate;
import org.regulus.internal.forms.EdgeOfRegression;
import org.regulus.internal.forms.Equations;
import org.regulus.internal.forms.Inversion;
import org.regulus.internal.forms.MinimalBasis;
import org.regulus.internal.forms.OwnTower;
import org.regulus.internal.forms.ParameterChange;
import org.regulus.internal.forms.SelfIntersection;
import org.regulus.internal.forms.StandardForm;
import org.regulus.internal.forms.ThirdPlane;
import org.regulus.internal.notation.Spelling;
import org.regulus.internal.surface.PluckerCurve;
import org.regulus.internal.surface.RationalMap;
import org.regulus.internal.surface.Ruling;
import org.regulus.schema.BasePoint;
import org.regulus.schema.BasePoints;
import org.regulus.schema.Classification;
import org.regulus.schema.Kind;
import org.regulus.schema.Sections;
import org.regulus.schema.SingularLocus;
import org.regulus.schema.Verdict;

/** Writes the representations that were asked for into one piece's result, cheapest first. */
final class Representations {
  private static final List<String> SUM_AND_PRODUCT = List.of("m", "n");

  private final Reparametrization found;
  private final Subject subject;
  private final SharedForms forms;
  private final Requests requests;
  private final Spelling spelling;
  private final Classification result;
  private final Map<String, Consumer<Draws>> writers = new LinkedHashMap<>();

  Representations(
      Reparametrization found, Requests requests, Spelling spelling, Classification result) {
    this.found = found;
    this.subject = found.piece().subject();
    this.forms = new SharedForms(found);
    this.requests = requests;
    this.spelling = spelling;
    this.result = result;
  }

  /** The second family of a smooth quadric, not yet checked, if it was asked for. */
  static Optional<PluckerCurve> otherLines(Reparametrization found, Requests requests) {
    return requests.has(Request.FEATURES)
            && found.piece().progress() instanceof Progress.Proposed lines
        ? lines.otherLines()
        : Optional.empty();
  }

  void write() {
    if (result.getVerdict() == Verdict.UNDECIDED) {
      return;
    }
    plan();
    int left = writers.size();
    for (Map.Entry<String, Consumer<Draws>> writer : writers.entrySet()) {
      left--;
      // A component may have others after it.
      boolean last = left == 0 && subject.factor().isEmpty();
      requests.attempt(writer.getKey(), result, last, writer.getValue());
    }
  }

  private void plan() {
    Optional<RationalMap> given = subject.map().filter(map -> subject.asGiven());
    found.ruling().ifPresent(ruling -> planLines(ruling, given));
    on(Request.IMPLICIT, "implicit", this::writeImplicit);
    on(Request.SECTIONS, "sections", this::writeSections);
    if (given.isPresent() && result.getIndex() == 1) {
      on(
          Request.INVERSE,
          "inverse",
          draws -> result.setInverse(inSpace(Inversion.of(given.get().coordinates(), draws))));
    }
    found.ruling().ifPresent(this::planCostlyForms);
  }

  private void planLines(Ruling ruling, Optional<RationalMap> given) {
    if (requests.has(Request.PLUCKER)) {
      result.setPlucker(inS(ruling.lines().minors()));
    }
    on(Request.MINIMAL, "minimal", this::writeMinimal);
    on(Request.MU_BASIS, "muBasis", draws -> writeMuBasis(ruling, draws));
    if (result.getKind() == Kind.TANGENT_DEVELOPABLE) {
      on(Request.FEATURES, "edgeOfRegression", draws -> writeEdge(ruling, draws));
    }
    otherLines(found, requests)
        .ifPresent(
            lines -> on(Request.FEATURES, "secondFamily", draws -> writeFamily(lines, draws)));
    given.ifPresent(
        map -> {
          StandardForm.of(map)
              .ifPresent(
                  form ->
                      inOwnVariables(
                          Request.MINIMAL, "basePoints", draws -> writeBasePoints(form, draws)));
          inOwnVariables(
              Request.INVERSE, "parameterChange", draws -> writeChange(ruling, map, draws));
        });
  }

  private void planCostlyForms(Ruling ruling) {
    on(
        Request.INVERSE,
        "parametrizationInverse",
        draws -> result.setParametrizationInverse(inSpace(Inversion.of(ruling.form(), draws))));
    on(Request.SINGULAR_LOCUS, "singularLocus", draws -> writeSingularLocus(ruling, draws));
  }

  private void on(Request request, String field, Consumer<Draws> writer) {
    if (requests.has(request)) {
      writers.put(field, writer);
    }
  }

  /** For a field that is written in the input's variables, whose names must not be taken. */
  private void inOwnVariables(Request request, String field, Consumer<Draws> writer) {
    if (requests.has(request) && result.getField() != null && requests.variables().contains("a")) {
      Requests.leaveOut(field, result, "'a' names the field's constant; rename that variable");
    } else {
      on(request, field, writer);
    }
  }

  private void writeMinimal(Draws draws) {
    MinimalBasis points = forms.points(draws);
    result.setMinimal(points.vectors().stream().map(this::inS).toList());
    result.setScrollType(points.degrees());
  }

  private void writeMuBasis(Ruling ruling, Draws draws) {
    MinimalBasis planes = forms.planes(draws);
    result.setMuBasisThird(
        ThirdPlane.of(ruling.form(), planes, draws).stream()
            .map(entry -> spelling.polynomial(entry, Answer.PARAMETERS))
            .toList());
    result.setMuBasis(planes.vectors().stream().map(this::inS).toList());
  }

  private void writeEdge(Ruling ruling, Draws draws) {
    result.setEdgeOfRegression(
        fractions(EdgeOfRegression.of(ruling.lines(), draws), Answer.PARAMETERS));
  }

  private void writeFamily(PluckerCurve lines, Draws draws) {
    Ruling other = Ruling.of(lines, forms.equation(draws), draws);
    result.setSecondFamily(fractions(other.form().coordinates(), Answer.PARAMETERS));
  }

  private void writeChange(Ruling ruling, RationalMap map, Draws draws) {
    result.setParameterChange(
        fractions(ParameterChange.of(ruling, map, draws), requests.variables()));
  }

  private void writeBasePoints(StandardForm form, Draws draws) {
    String name = requests.variables().get(1 - form.linear());
    List<BasePoint> points = new ArrayList<>();
    int count = 0;
    for (StandardForm.Orbit orbit : form.basePoints(subject.ownField(), draws)) {
      count += orbit.multiplicity() * orbit.polynomial().degree();
      points.add(
          new BasePoint(
              spelling.polynomial(orbit.polynomial(), name),
              orbit.value().map(value -> spelling.polynomial(value, name)).orElse(null),
              orbit.multiplicity()));
    }
    List<String> names = List.of(name, requests.variables().get(form.linear()));
    result.setBasePoints(
        new BasePoints(names, form.degrees(), count, form.basePointsAtInfinity(), points));
  }

  /** The constant a belongs to the whole result, so only square roots can be written afresh. */
  private void writeImplicit(Draws draws) {
    Polynomial equation = forms.equation(draws);
    result.setImplicit(
        OwnTower.of(equation, draws)
            .filter(own -> Spelling.of(own.field()).field().isEmpty())
            .map(own -> Spelling.of(own.field()).polynomial(own, Answer.SPACE))
            .orElseGet(() -> spelling.polynomial(equation, Answer.SPACE)));
  }

  private void writeSections(Draws draws) {
    Polynomial equation = forms.equation(draws);
    List<String> curves =
        IntStream.range(0, 3)
            .mapToObj(axis -> spelling.polynomial(Equations.section(equation, axis), Answer.SPACE))
            .toList();
    result.setSections(new Sections(curves.get(0), curves.get(1), curves.get(2)));
  }

  private void writeSingularLocus(Ruling ruling, Draws draws) {
    Polynomial curve =
        SelfIntersection.curve(ruling.form(), forms.points(draws), forms.planes(draws), draws);
    Polynomial pairs = SelfIntersection.pairs(ruling.lines(), draws.deadline());
    result.setSingularLocus(
        new SingularLocus(
            spelling.polynomial(curve, Answer.PARAMETERS),
            spelling.polynomial(pairs, SUM_AND_PRODUCT)));
  }

  private List<String> inS(List<Univariate> vector) {
    return vector.stream().map(entry -> spelling.polynomial(entry, "s")).toList();
  }

  private List<String> inSpace(List<RationalFunction> functions) {
    return fractions(functions, Answer.SPACE);
  }

  private List<String> fractions(List<RationalFunction> functions, List<String> names) {
    return functions.stream().map(function -> spelling.fraction(function, names)).toList();
  }
}
