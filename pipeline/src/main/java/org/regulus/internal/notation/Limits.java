package org.regulus.internal.notation;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.regulus.internal.notation.Source.Place;

/** The largest input that is read. Each limit is checked before the work that it bounds. */
public final class Limits {
  /** Characters in all the texts, names and parameters of a row. */
  public static final int LENGTH = 4_000_000;

  /** Brackets, functions, exponents and parameters inside one another. */
  public static final int NESTING = 256;

  /** The degree of the numerator and of the denominator of every part of a formula. */
  public static final int DEGREE = 200;

  /** The digits of a constant, and of a coefficient if the formula were expanded. */
  public static final int DIGITS = 20_000;

  /** The digits of all the constants that a row computes, or of a formula if it were expanded. */
  public static final int TOTAL_DIGITS = 300_000_000;

  /** The degree over Q of the field that a row's constants generate. */
  public static final int FIELD_DEGREE = 64;

  static final double DIGITS_PER_BIT = Math.log10(2);

  private Limits() {}

  static void requireLength(List<String> texts, List<String> names, Map<String, String> values) {
    long length = 0;
    for (Iterable<String> group : List.of(texts, names, values.keySet(), values.values())) {
      for (String text : group) {
        length += text.length();
      }
    }
    if (length > LENGTH) {
      throw new Source("row", "")
          .invalid(past("its length", LENGTH) + " characters; shorten the formula");
    }
  }

  static void requireNesting(int depth, Source source, int at) {
    if (depth > NESTING) {
      throw source.at(at).invalid(past("the nesting", NESTING) + " levels; flatten the formula");
    }
  }

  static void requireDigits(double digits, Place place) {
    if (digits > DIGITS) {
      throw place.invalid(past("a number", DIGITS) + " digits; use smaller numbers or exponents");
    }
  }

  static void requireTotalDigits(double digits, Place place) {
    if (digits > TOTAL_DIGITS) {
      throw place.invalid(
          past("written out, the formula", TOTAL_DIGITS)
              + " digits; use smaller numbers or exponents");
    }
  }

  static void requireDegree(double degree, Place place) {
    if (degree > DEGREE) {
      throw place.invalid(past("the degree", DEGREE) + "; check the exponents");
    }
  }

  static void requireFieldDegree(double degree, Place place) {
    if (degree > FIELD_DEGREE) {
      throw place.invalid(
          past("the degree of the constants' number field", FIELD_DEGREE)
              + "; use fewer or simpler roots and angles, or --tolerance");
    }
  }

  private static String past(String what, int limit) {
    return String.format(Locale.ROOT, "%s passes the limit of %,d", what, limit);
  }
}
