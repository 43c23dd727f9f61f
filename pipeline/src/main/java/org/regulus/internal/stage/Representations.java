package org.regulus.internal.stage;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.Univariate;
import org.regulus.internal.forms.Equations;
import org.regulus.internal.forms.MinimalBasis;
import org.regulus.internal.forms.OwnTower;
import org.regulus.internal.forms.ThirdPlane;
import org.regulus.internal.notation.Spelling;
import org.regulus.internal.surface.Ruling;
import org.regulus.schema.Classification;
import org.regulus.schema.Verdict;

/** Writes the representations that were asked for into one piece's result, cheapest first. */
final class Representations {
  private final Reparametrization found;
  private final Requests requests;
  private final Spelling spelling;
  private final Classification result;
  private @Nullable MinimalBasis planes;
  private @Nullable Polynomial equation;

  Representations(
      Reparametrization found, Requests requests, Spelling spelling, Classification result) {
    this.found = found;
    this.requests = requests;
    this.spelling = spelling;
    this.result = result;
  }

  void write() {
    if (result.getVerdict() == Verdict.UNDECIDED) {
      return;
    }
    found.ruling().ifPresent(this::writeLines);
    on("implicit", "implicit", this::writeImplicit);
  }

  private void on(String name, String field, Consumer<Draws> writer) {
    if (requests.has(name)) {
      requests.attempt(field, result, writer);
    }
  }

  private void writeLines(Ruling ruling) {
    if (requests.has("plucker")) {
      result.setPlucker(inS(ruling.lines().minors()));
    }
    on(
        "minimal",
        "minimal",
        draws -> {
          MinimalBasis points = MinimalBasis.ofPoints(ruling.lines(), draws);
          result.setMinimal(points.vectors().stream().map(this::inS).toList());
          result.setScrollType(points.degrees());
        });
    on(
        "mu-basis",
        "muBasis",
        draws -> {
          MinimalBasis basis = planes(ruling, draws);
          result.setMuBasisThird(
              ThirdPlane.of(ruling.form(), basis, draws).stream()
                  .map(entry -> spelling.polynomial(entry, Answer.PARAMETERS))
                  .toList());
          result.setMuBasis(basis.vectors().stream().map(this::inS).toList());
        });
  }

  /** The constant a belongs to the whole result, so only square roots can be written afresh. */
  private void writeImplicit(Draws draws) {
    Polynomial given = equation(draws);
    result.setImplicit(
        OwnTower.of(given, draws)
            .filter(own -> Spelling.of(own.field()).field().isEmpty())
            .map(own -> Spelling.of(own.field()).polynomial(own, Answer.SPACE))
            .orElseGet(() -> spelling.polynomial(given, Answer.SPACE)));
  }

  private MinimalBasis planes(Ruling ruling, Draws draws) {
    if (planes == null) {
      planes = MinimalBasis.ofPlanes(ruling.lines(), draws);
    }
    return planes;
  }

  private Polynomial equation(Draws draws) {
    if (equation == null) {
      Subject subject = found.piece().subject();
      equation =
          subject
              .equation()
              .or(
                  () ->
                      found.ruling().map(r -> Equations.ofRuled(r.form(), planes(r, draws), draws)))
              .orElseGet(
                  () -> Equations.ofMap(subject.map().orElseThrow(), result.getDegree(), draws));
    }
    return equation;
  }

  private List<String> inS(List<Univariate> vector) {
    return vector.stream().map(entry -> spelling.polynomial(entry, "s")).toList();
  }
}
