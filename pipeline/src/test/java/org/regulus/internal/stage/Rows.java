package org.regulus.internal.stage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Arithmetic;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.field.Embedding;
import org.regulus.internal.forms.Equations;
import org.regulus.internal.notation.Notation;
import org.regulus.internal.notation.Spelling;
import org.regulus.internal.surface.Expansion;
import org.regulus.internal.surface.RationalMap;
import org.regulus.schema.Classification;
import org.regulus.schema.Job;
import org.regulus.schema.Options;
import org.regulus.schema.Row;
import org.regulus.schema.Verdict;

/** Classifies rows, and checks the answers from their text alone. */
public final class Rows {
  private static final Pattern NAME = Pattern.compile("\\b[a-z]\\b");

  private Rows() {}

  public static Row equation(String text) {
    return Row.newBuilder().setEquation(text).build();
  }

  public static Row map(List<String> xyz) {
    return Row.newBuilder().setX(xyz.get(0)).setY(xyz.get(1)).setZ(xyz.get(2)).build();
  }

  public static Job job(Row row) {
    return new Job("test", 0L, "row", null, row, Options.newBuilder().build());
  }

  public static Classification classify(Row row) {
    return Stages.all(job(row)).getClassification();
  }

  public static Classification classify(String equation) {
    return classify(equation(equation));
  }

  /** Puts expressions in place of one-letter names, all at once. */
  public static String substitute(String text, String names, List<String> values) {
    return NAME.matcher(text)
        .replaceAll(
            name -> {
              int at = names.indexOf(name.group());
              return Matcher.quoteReplacement(at < 0 ? name.group() : "(" + values.get(at) + ")");
            });
  }

  public static List<String> substitute(List<String> texts, String names, List<String> values) {
    return texts.stream().map(text -> substitute(text, names, values)).toList();
  }

  /** The equation of a parametrization in s and t. */
  public static String implicit(List<String> xyz, int degree) {
    RationalMap map =
        RationalMap.of(Expansion.of(Notation.map(xyz, List.of("s", "t"), Map.of()).circuit()));
    return Spelling.of(map.field())
        .polynomial(Equations.ofMap(map, degree, new Draws(1)), List.of("x", "y", "z"));
  }

  /** Demands that a result is a proper, reduced parametrization of the row's surface. */
  public static void assertParametrizes(Classification result, Row row) {
    assertThat(result.getVerdict()).as("%s: %s", row, result).isEqualTo(Verdict.RATIONAL_RULED);
    List<String> ours = result.getParametrization();
    assertThat(ours).contains("t");
    if (row.getEquation() != null) {
      assertVanishes(row.getEquation(), substitute(ours, "st", List.of("113/7", "-59/11")));
    } else {
      assertVanishes(
          implicit(ours, result.getDegree()),
          substitute(List.of(row.getX(), row.getY(), row.getZ()), "uv", List.of("113/7", "59/11")));
    }
    Classification again = classify(map(substitute(ours, "st", List.of("u", "v"))));
    assertThat(again.getIndex()).as("%s", again).isEqualTo(1);
    assertThat(again.getDegree()).isEqualTo(result.getDegree());
  }

  /** The length of the longest integer in a parametrization. */
  public static int digits(Classification result) {
    return Arrays.stream(String.join(" ", result.getParametrization()).split("\\D+"))
        .mapToInt(String::length)
        .max()
        .orElse(0);
  }

  /** Demands that a parametrization gives a real point for real parameters. */
  public static void assertReal(Classification result) {
    assertThat(substitute(result.getParametrization(), "st", List.of("113/7", "-59/11")))
        .allMatch(coordinate -> Embedding.isReal(value(coordinate)));
  }

  private static void assertVanishes(String equation, List<String> point) {
    assertThat(value(substitute(equation, "xyz", point)).isZero())
        .as("%s at %s", equation, point)
        .isTrue();
  }

  private static Algebraic value(String constant) {
    return Notation.curve(List.of(constant), List.of("s"), Map.of())
        .circuit()
        .evaluate(Arithmetic.NUMBERS, List.of())
        .get(0);
  }
}
