package org.regulus.api;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.regulus.internal.stage.json.PlainJson;
import org.regulus.schema.Classification;
import org.regulus.schema.SingularLocus;

/**
 * What was found out about a surface. A value is empty where it does not apply, was not asked for
 * or, with a warning, ran out of time.
 */
public final class Analysis {
  private final Classification found;

  Analysis(Classification found) {
    this.found = found;
  }

  public Verdict verdict() {
    return Verdict.valueOf(found.getVerdict().name());
  }

  /** For the last three verdicts: the cause, the place in the text, and what to do. */
  public Optional<String> message() {
    return Optional.ofNullable(found.getMessage());
  }

  public Optional<Kind> kind() {
    return Optional.ofNullable(found.getKind()).map(kind -> Kind.valueOf(kind.name()));
  }

  /** Of the surface; a repeated factor counts once. */
  public OptionalInt degree() {
    return number(found.getDegree());
  }

  /** Of the family of lines. */
  public OptionalInt genus() {
    return number(found.getGenus());
  }

  /** For a ruled surface: whether real lines sweep it. */
  public Optional<Boolean> real() {
    return Optional.ofNullable(found.getReal());
  }

  /** For a parametrization: how many parameter pairs reach a general point. */
  public OptionalInt index() {
    return number(found.getIndex());
  }

  /** x, y and z in s and t: proper, linear in t, and with one of them t. */
  public Optional<List<String>> parametrization() {
    return list(found.getParametrization());
  }

  /** The minimal polynomial of the constant {@code a}, where square roots do not suffice. */
  public Optional<String> field() {
    return Optional.ofNullable(found.getField());
  }

  /** Which root of {@link #field} that constant is, in decimals. */
  public Optional<String> fieldRoot() {
    return Optional.ofNullable(found.getFieldRoot());
  }

  /** For a reducible surface: one for each factor over the input's field. */
  public List<Analysis> components() {
    return list(found.getComponents()).orElse(List.of()).stream().map(Analysis::new).toList();
  }

  /** For a component: its factor. */
  public Optional<String> equation() {
    return Optional.ofNullable(found.getEquation());
  }

  /** For a factor: its power in the equation. */
  public OptionalInt multiplicity() {
    return number(found.getMultiplicity());
  }

  /** For a component: the number of pieces into which it splits. The rest describes one of them. */
  public OptionalInt conjugates() {
    return number(found.getConjugates());
  }

  /** For a numerical verdict: how far the nearest ruled surface found lies from the input. */
  public OptionalDouble distance() {
    return found.getDistance() == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(found.getDistance());
  }

  /** What was assumed or left out. */
  public List<String> warnings() {
    return list(found.getWarnings()).orElse(List.of());
  }

  /** Of a cone. */
  public Optional<List<String>> vertex() {
    return list(found.getVertex());
  }

  /** Of a cylinder's lines. */
  public Optional<List<String>> direction() {
    return list(found.getDirection());
  }

  /** Of a tangent developable: x, y and z in s. */
  public Optional<List<String>> edgeOfRegression() {
    return list(found.getEdgeOfRegression());
  }

  /** Of a smooth quadric: a parametrization by its other lines. */
  public Optional<List<String>> secondFamily() {
    return list(found.getSecondFamily());
  }

  /** The irreducible equation in x, y and z. */
  public Optional<String> implicit() {
    return Optional.ofNullable(found.getImplicit());
  }

  /** The minors 12, 13, 14, 23, 24 and 34 of the line at s. */
  public Optional<List<String>> plucker() {
    return list(found.getPlucker());
  }

  /** Two moving planes whose degrees add up to the degree. */
  public Optional<List<List<String>>> muBasis() {
    return pair(found.getMuBasis());
  }

  /** The plane, linear in t, that completes {@link #muBasis}. */
  public Optional<List<String>> muBasisThird() {
    return list(found.getMuBasisThird());
  }

  /** Two moving points whose degrees add up to the degree. */
  public Optional<List<List<String>>> minimal() {
    return pair(found.getMinimal());
  }

  /** The degrees of the two points of {@link #minimal}. */
  public Optional<List<Integer>> scrollType() {
    return list(found.getScrollType());
  }

  /** The parameters of a proper input, in x, y and z. */
  public Optional<List<String>> inverse() {
    return list(found.getInverse());
  }

  /** s and t in x, y and z. */
  public Optional<List<String>> parametrizationInverse() {
    return list(found.getParametrizationInverse());
  }

  /** s and t in the input's parameters. */
  public Optional<List<String>> parameterChange() {
    return list(found.getParameterChange());
  }

  /** The curves in the planes x = 0, y = 0 and z = 0. */
  public Optional<List<String>> sections() {
    return Optional.ofNullable(found.getSections())
        .map(in -> List.of(in.getX(), in.getY(), in.getZ()));
  }

  /** The self-intersection curve in s and t. */
  public Optional<String> singularCurve() {
    return Optional.ofNullable(found.getSingularLocus()).map(SingularLocus::getCurve);
  }

  /** Zero where two lines meet, in the sum m and the product n of their values of s. */
  public Optional<String> singularPairs() {
    return Optional.ofNullable(found.getSingularLocus()).map(SingularLocus::getPairs);
  }

  /** Every field as the command writes it, the witness, base points and rails among them. */
  public String toJson() {
    return PlainJson.write(found);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Analysis analysis && toJson().equals(analysis.toJson());
  }

  @Override
  public int hashCode() {
    return toJson().hashCode();
  }

  @Override
  public String toString() {
    return toJson();
  }

  private static OptionalInt number(@Nullable Integer value) {
    return value == null ? OptionalInt.empty() : OptionalInt.of(value);
  }

  private static <T> Optional<List<T>> list(@Nullable List<T> values) {
    return Optional.ofNullable(values).map(List::copyOf);
  }

  private static Optional<List<List<String>>> pair(@Nullable List<List<String>> vectors) {
    return list(vectors).map(both -> both.stream().map(List::copyOf).toList());
  }
}
