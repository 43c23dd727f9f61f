package org.regulus.api;

import java.util.List;
import java.util.Optional;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.Vectors;
import org.regulus.internal.forms.Fibre;
import org.regulus.internal.forms.Inversion;
import org.regulus.internal.notation.Notation;
import org.regulus.internal.notation.Reading;
import org.regulus.internal.notation.Spelling;
import org.regulus.internal.surface.Expansion;
import org.regulus.internal.surface.RationalMap;

/** Whether a parametrization of a hypersurface is proper, and its inverse if it is. */
public final class Inverse {
  private static final List<String> COORDINATES = List.of("x", "y", "z", "w");

  private final int index;
  private final Optional<List<String>> formulas;
  private final Spelling spelling;

  private Inverse(int index, Optional<List<String>> formulas, Spelling spelling) {
    this.index = index;
    this.formulas = formulas;
    this.spelling = spelling;
  }

  static Inverse of(List<String> parameters, List<String> coordinates, Draws draws) {
    int n = parameters.size();
    if (n < 1 || n >= COORDINATES.size() || coordinates.size() != n + 1) {
      throw new IllegalArgumentException(
          "give 1 to 3 parameters and one coordinate more; found "
              + (n + " parameters and " + coordinates.size() + " coordinates"));
    }
    List<Polynomial> map = homogeneous(Notation.general(coordinates, parameters));
    int index =
        Fibre.size(map, draws)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "the image is no hypersurface: the coordinates depend on fewer than "
                            + (n + " quantities")));
    if (index > 1) {
      return new Inverse(index, Optional.empty(), Spelling.of(NumberField.RATIONALS));
    }
    Spelling spelling = Spelling.of(Vectors.field(RationalMap.coefficients(map)));
    List<String> formulas =
        Inversion.of(map, draws).stream().map(f -> spelling.fraction(f, COORDINATES)).toList();
    return new Inverse(index, Optional.of(formulas), spelling);
  }

  /** The numerators, then their common denominator. */
  static List<Polynomial> homogeneous(Reading reading) {
    if (reading.disguised()) {
      throw new IllegalArgumentException(
          "the coordinates must be rational functions; substitute for the other functions first");
    }
    return RationalMap.of(Expansion.of(reading.circuit())).coordinates();
  }

  /** How many values of the parameters reach a general point. */
  public int index() {
    return index;
  }

  /** Whether the index is 1. */
  public boolean isProper() {
    return index == 1;
  }

  /** If it is proper: each parameter in the coordinates, which are named x, y, z and w. */
  public Optional<List<String>> formulas() {
    return formulas;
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
    return formulas.map(List::toString).orElse("improper, of index " + index);
  }
}
