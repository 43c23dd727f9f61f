package org.regulus.internal.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.RationalFunction;
import org.regulus.internal.notation.Notation;
import org.regulus.internal.notation.Reading;
import org.regulus.internal.surface.Expansion;
import org.regulus.schema.Row;

/**
 * A row's text, read but not yet multiplied out.
 *
 * @param seed a hash of the text, so that a row's id and place do not change its result
 */
record Input(Form form, Reading reading, long seed) {
  /** How the surface is given. */
  enum Form {
    EQUATION,
    MAP,
    PLUCKER,
    MU_BASIS,
    MINIMAL
  }

  private static final String FORMS =
      "give one of: equation; x, y and z; plucker; muBasis; minimal; patch";

  static Input of(Row row) {
    Form form = form(row);
    List<String> texts =
        switch (form) {
          case EQUATION -> List.of(row.getEquation());
          case MAP -> coordinates(row);
          case PLUCKER -> sized(row.getPlucker(), 6, "plucker needs six polynomials");
          case MU_BASIS -> pair(row.getMuBasis(), "muBasis needs two planes of four polynomials");
          case MINIMAL -> pair(row.getMinimal(), "minimal needs two points of four polynomials");
        };
    List<String> variables = Objects.requireNonNullElse(row.getVariables(), List.of());
    Map<String, String> parameters =
        row.getParameters() == null ? Map.of() : new TreeMap<>(row.getParameters());
    Reading reading =
        switch (form) {
          case EQUATION -> Notation.equation(texts.get(0), variables, parameters);
          case MAP -> Notation.map(texts, variables, parameters);
          case PLUCKER, MU_BASIS, MINIMAL -> Notation.curve(texts, variables, parameters);
        };
    long seed = 0;
    for (Iterable<String> part : List.of(texts, variables, parameters.values())) {
      for (String text : part) {
        seed = Draws.hash(seed, text);
      }
    }
    return new Input(form, reading, seed);
  }

  /** The expressions, in lowest terms. */
  List<RationalFunction> expand() {
    try {
      return Expansion.of(reading.circuit());
    } catch (ArithmeticException e) {
      throw new NoSurface("the row cannot be multiplied out: " + e.getMessage());
    }
  }

  private static Form form(Row row) {
    List<Form> given = new ArrayList<>();
    if (row.getEquation() != null) {
      given.add(Form.EQUATION);
    }
    if (row.getX() != null || row.getY() != null || row.getZ() != null) {
      given.add(Form.MAP);
    }
    if (row.getPlucker() != null) {
      given.add(Form.PLUCKER);
    }
    if (row.getMuBasis() != null) {
      given.add(Form.MU_BASIS);
    }
    if (row.getMinimal() != null) {
      given.add(Form.MINIMAL);
    }
    if (given.size() != 1) {
      throw new NoSurface(
          (given.isEmpty() ? "the row has no surface; " : "the row has several surfaces; ")
              + FORMS);
    }
    return given.get(0);
  }

  private static List<String> coordinates(Row row) {
    if (row.getX() == null || row.getY() == null || row.getZ() == null) {
      String missing = row.getX() == null ? "x" : row.getY() == null ? "y" : "z";
      throw new NoSurface(missing + " is missing; a parametrization needs x, y and z");
    }
    return List.of(row.getX(), row.getY(), row.getZ());
  }

  private static List<String> pair(List<List<String>> vectors, String need) {
    List<List<String>> two = sized(vectors, 2, need);
    return Stream.concat(sized(two.get(0), 4, need).stream(), sized(two.get(1), 4, need).stream())
        .toList();
  }

  private static <T> List<T> sized(List<T> list, int size, String need) {
    if (list.size() != size) {
      throw new NoSurface(need + "; found a list of " + list.size());
    }
    return list;
  }
}
