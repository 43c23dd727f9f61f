package org.regulus.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.Univariate;
import org.regulus.internal.curve.Forms;
import org.regulus.internal.forms.MinimalBasis;
import org.regulus.internal.notation.Notation;
import org.regulus.internal.notation.Reading;
import org.regulus.internal.notation.Spelling;

/**
 * The mu-basis of a plane rational curve: two moving lines of the lowest degrees that meet in its
 * point. Their degrees add up to the curve's degree times the number of times it is traced.
 */
public final class CurveMuBasis {
  private final List<List<String>> lines;
  private final List<Integer> degrees;
  private final Spelling spelling;

  private CurveMuBasis(MinimalBasis basis, String variable) {
    Spelling own = Spelling.of(basis.field());
    this.lines =
        basis.vectors().stream()
            .map(line -> line.stream().map(entry -> own.polynomial(entry, variable)).toList())
            .toList();
    this.degrees = basis.degrees();
    this.spelling = own;
  }

  static CurveMuBasis of(String x, String y, Draws draws) {
    Reading reading = Notation.curve(List.of(x, y), List.of(), Map.of());
    List<Univariate> point =
        Inverse.homogeneous(reading).stream().map(Polynomial::univariate).toList();
    if (Forms.degree(point) < 1) {
      throw new IllegalArgumentException("x and y are constant, so they describe no curve");
    }
    CurveMuBasis basis =
        new CurveMuBasis(MinimalBasis.ofPlaneCurve(point, draws), reading.variables().get(0));
    if (basis.field().isPresent() && reading.variables().contains("a")) {
      throw new IllegalArgumentException("'a' names the field's constant; rename the variable");
    }
    return basis;
  }

  /** Each line as its coefficients of x, y and 1, in the curve's own variable. */
  public List<List<String>> lines() {
    return lines;
  }

  /** The degrees of the two lines; the first is mu. */
  public List<Integer> degrees() {
    return degrees;
  }

  /** As {@link Analysis#field}. */
  public Optional<String> field() {
    return spelling.field();
  }

  /** As {@link Analysis#fieldRoot}. */
  public Optional<String> fieldRoot() {
    return spelling.root();
  }

  @Override
  public String toString() {
    return lines.toString();
  }
}
