package org.regulus.internal.notation;

import java.util.List;

/**
 * What a row's texts describe, which settles how many variables they have and their usual names.
 */
enum Shape {
  EQUATION(3, "xyzw", "XYZW"),
  MAP(2, "uv", "st", "xy", "UV", "ST"),
  CURVE(1, "s", "t", "u", "v"),
  GENERAL(4),
  /** A text that is only written out again. */
  DISPLAY(Integer.MAX_VALUE);

  private final int dimension;
  private final String usual;

  Shape(int dimension, String... usual) {
    this.dimension = dimension;
    this.usual = String.join(" ", usual);
  }

  int dimension() {
    return dimension;
  }

  /** Whether the row's list is all that counts, so that no variable is inferred or added. */
  boolean takesOnlyListed() {
    return this == GENERAL || this == DISPLAY;
  }

  /** The most variables that a row may list: an equation's fourth is homogeneous. */
  int mostVariables() {
    return this == EQUATION ? dimension + 1 : dimension;
  }

  /** The usual sets of names, one letter to a variable, the most usual first. */
  List<String> conventions() {
    return List.of(usual.split(" "));
  }

  boolean isUsual(String name) {
    return name.length() == 1 && usual.contains(name);
  }
}
