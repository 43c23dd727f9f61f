package org.regulus.internal.notation;

import java.util.List;
import java.util.Map;

/**
 * Reads a row's texts. Every method throws {@link NotationException} for a text that it cannot use.
 * Where {@code variables} is empty, they are inferred.
 */
public final class Notation {
  private Notation() {}

  /**
   * An implicit surface: one output, which may contain divisions, in three variables. A fourth is
   * set to 1.
   */
  public static Reading equation(
      String text, List<String> variables, Map<String, String> parameters) {
    return exact(Shape.EQUATION, List.of(text), variables, parameters);
  }

  /** A parametric surface in two variables, which may be rational in disguise. */
  public static Reading map(
      List<String> xyz, List<String> variables, Map<String, String> parameters) {
    return exact(Shape.MAP, xyz, variables, parameters);
  }

  /** Any number of functions of one variable, which may be rational in disguise. */
  public static Reading curve(
      List<String> texts, List<String> variables, Map<String, String> parameters) {
    return exact(Shape.CURVE, texts, variables, parameters);
  }

  /** Any number of rational functions of up to four named variables. */
  public static Reading general(List<String> texts, List<String> variables) {
    return exact(Shape.GENERAL, texts, variables, Map.of());
  }

  /** As {@link #equation}, in floating point and with every elementary function. */
  public static RealReading realEquation(
      String text, List<String> variables, Map<String, String> parameters) {
    return real(Shape.EQUATION, List.of(text), variables, parameters);
  }

  /** As {@link #map}, in floating point and with every elementary function. */
  public static RealReading realMap(
      List<String> xyz, List<String> variables, Map<String, String> parameters) {
    return real(Shape.MAP, xyz, variables, parameters);
  }

  private static Reading exact(
      Shape shape, List<String> texts, List<String> variables, Map<String, String> parameters) {
    return ExactCompiler.compile(Formulas.parse(shape, texts, variables, parameters), shape);
  }

  private static RealReading real(
      Shape shape, List<String> texts, List<String> variables, Map<String, String> parameters) {
    return RealCompiler.compile(Formulas.parse(shape, texts, variables, parameters), shape);
  }
}
