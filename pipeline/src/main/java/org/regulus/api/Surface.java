package org.regulus.api;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.regulus.internal.stage.json.PlainJson;
import org.regulus.schema.Row;

/**
 * A surface to classify, in the notation of catalog rows. Its text is not read until then, so a
 * mistake in it gives the verdict {@link Verdict#INVALID} and no exception.
 */
public final class Surface {
  private final Row row;

  private Surface(Row row, Consumer<Row> change) {
    change.accept(row);
    this.row = row;
  }

  /** An expression that is zero on the surface, or two with {@code =} between them. */
  public static Surface equation(String text) {
    return of(row -> row.setEquation(Objects.requireNonNull(text)));
  }

  /** Three expressions in two variables. */
  public static Surface parametrization(String x, String y, String z) {
    return of(
        row -> {
          row.setX(Objects.requireNonNull(x));
          row.setY(Objects.requireNonNull(y));
          row.setZ(Objects.requireNonNull(z));
        });
  }

  /** A moving line by its minors 12, 13, 14, 23, 24 and 34, in one variable. */
  public static Surface plucker(List<String> minors) {
    return of(row -> row.setPlucker(List.copyOf(minors)));
  }

  /** The line in which two moving planes meet, each with the coefficients of x, y, z and w. */
  public static Surface muBasis(List<List<String>> planes) {
    return of(row -> row.setMuBasis(planes.stream().map(List::copyOf).toList()));
  }

  /** The line through two moving points (x, y, z, w). */
  public static Surface minimal(List<List<String>> points) {
    return of(row -> row.setMinimal(points.stream().map(List::copyOf).toList()));
  }

  /** This with its variables named in order, where they cannot be inferred. */
  public Surface withVariables(String... names) {
    return with(copy -> copy.setVariables(List.of(names)));
  }

  /** This with a named constant, whose value may use the others. */
  public Surface withParameter(String name, String value) {
    Map<String, String> all =
        new TreeMap<>(Objects.requireNonNullElse(row.getParameters(), Map.<String, String>of()));
    all.put(name, Objects.requireNonNull(value));
    return with(copy -> copy.setParameters(all));
  }

  /** This with the box in which a tolerance applies to an equation. */
  public Surface withBox(double x0, double x1, double y0, double y1, double z0, double z1) {
    return with(copy -> copy.setBox(List.of(List.of(x0, x1), List.of(y0, y1), List.of(z0, z1))));
  }

  /** This with the ranges of its two variables in which a tolerance applies. */
  public Surface withDomain(double u0, double u1, double v0, double v1) {
    return with(copy -> copy.setDomain(List.of(List.of(u0, u1), List.of(v0, v1))));
  }

  Row row() {
    return Row.newBuilder(row).build();
  }

  private static Surface of(Consumer<Row> form) {
    return new Surface(Avro.emptyRow(), form);
  }

  private Surface with(Consumer<Row> change) {
    return new Surface(row(), change);
  }

  @Override
  public String toString() {
    return PlainJson.writeValue(row);
  }
}
