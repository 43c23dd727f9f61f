package org.regulus.internal.notation;

import static org.regulus.internal.notation.Glyphs.isDigit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Splits a run of letters and digits, such as {@code ucos2v} or {@code x2y3}, into its parts. */
final class Words {
  /** Longer words are not split. */
  private static final int LONGEST = 200;

  private static final int LONGEST_PART = 24;
  private static final int LONGEST_FUNCTION = 8;

  /** A name or a function, and the digits after it, which may be none. */
  record Part(String name, String digits, boolean function) {}

  private Words() {}

  /** The split whose parts, from the left, are as long as possible; empty if there is none. */
  static Optional<List<Part>> split(String word, Predicate<String> isName) {
    if (isName.test(word)) {
      return Optional.of(List.of(new Part(word, "", false)));
    }
    if (Elementary.named(word) != null) {
      return Optional.of(List.of(new Part(word, "", true)));
    }
    int n = word.length();
    if (n > LONGEST) {
      return Optional.empty();
    }
    // The first part of a split of each suffix, or null where the suffix has no split.
    Part[] first = new Part[n];
    for (int from = n - 1; from >= 0; from--) {
      int longest = isDigit(word.charAt(from)) ? 0 : Math.min(n - from, LONGEST_PART);
      for (int to = from + longest; to > from && first[from] == null; to--) {
        int end = to;
        while (end < n && isDigit(word.charAt(end))) {
          end++;
        }
        // An index is never cut short: x12 is not the square of x1.
        if ((end < n && first[end] == null) || (end > to && isDigit(word.charAt(to - 1)))) {
          continue;
        }
        String name = word.substring(from, to);
        boolean named = isName.test(name);
        if (named || isFunction(name)) {
          first[from] = new Part(name, word.substring(to, end), !named);
        }
      }
    }
    if (first[0] == null) {
      return Optional.empty();
    }
    List<Part> parts = new ArrayList<>();
    for (int at = 0; at < n; at += first[at].name().length() + first[at].digits().length()) {
      parts.add(first[at]);
    }
    return Optional.of(parts);
  }

  /** Inside a word, two letters such as "ch" are more likely a product. */
  private static boolean isFunction(String name) {
    return name.length() <= LONGEST_FUNCTION
        && (name.length() > 2 || name.equals("ln"))
        && Elementary.named(name) != null;
  }

  /** A name without the index that ends it: x for x1 and for x_1. */
  static String stem(String name) {
    int end = name.length();
    while (end > 1 && isDigit(name.charAt(end - 1))) {
      end--;
    }
    return name.substring(0, end < name.length() && name.charAt(end - 1) == '_' ? end - 1 : end);
  }

  /** The digits that end a name. */
  static String index(String name) {
    return name.substring(stem(name).length()).replace("_", "");
  }

  /** One spelling for x1 and x_1, and for θ and theta. */
  static String key(String name) {
    if (name.length() == 1) {
      return name.charAt(0) < 128 ? name : Glyphs.spelledOut(name);
    }
    return Glyphs.spelledOut(stem(name)) + index(name);
  }
}
