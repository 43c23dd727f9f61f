package org.regulus.internal.notation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.regulus.internal.notation.Words.Part;

/**
 * Finds the variables of a row that does not list them. It errs towards too few: a name that is
 * left out is reported as having no value, whereas a constant taken for a variable would give
 * another surface.
 */
final class Inference {
  /** Letters that stand for constants when they stand beside a usual variable. */
  private static final String CONSTANT_LETTERS = "abcdkmnABCDKMN";

  private Inference() {}

  /**
   * The variables in order, perhaps fewer than the shape has.
   *
   * @param words the different words of the texts
   * @param hasValue tells the parameters and the built-in constants
   */
  static List<String> variables(
      Shape shape, Collection<String> words, Predicate<String> hasValue, Remarks remarks) {
    Set<String> free = freeNames(shape, words, hasValue);
    List<String> variables = conventional(shape, free);
    if (!variables.isEmpty()) {
      return variables;
    }
    variables = indexed(shape, free);
    if (variables.isEmpty() && free.size() > shape.dimension()) {
      // Beside x1, x2 and x3, a letter is a constant that lacks its value.
      Set<String> numbered = new LinkedHashSet<>(free);
      numbered.removeIf(name -> Words.index(name).isEmpty());
      variables = numbered.size() < shape.dimension() ? variables : indexed(shape, numbered);
    }
    if (variables.isEmpty() && mayAllBeVariables(shape, free)) {
      variables = List.copyOf(new TreeSet<>(free));
    }
    if (variables.isEmpty()) {
      return shape.conventions().stream()
          .map(letters -> letters(letters, shape.dimension()))
          .max(Comparator.comparingLong(names -> names.stream().filter(free::contains).count()))
          .orElseThrow();
    }
    remarks.warn(
        "the variables were taken to be "
            + String.join(", ", variables)
            + ", in this order; list them under variables to choose otherwise");
    return variables;
  }

  private static Set<String> freeNames(
      Shape shape, Collection<String> words, Predicate<String> hasValue) {
    Set<String> letters = new LinkedHashSet<>();
    for (String word : words) {
      String stem = Words.stem(word);
      if (stem.length() == 1 || (Glyphs.isGreekName(stem) && !stem.equals("xi"))) {
        letters.add(stem);
      }
    }
    Predicate<String> isLetter = name -> letters.contains(name) || shape.isUsual(name);
    Predicate<String> isName =
        name ->
            hasValue.test(name)
                || isLetter.test(name)
                || (name.indexOf('_') > 0 && isLetter.test(Words.stem(name)));
    Set<Part> parts = new LinkedHashSet<>();
    for (String word : words) {
      for (Part part : Words.split(word, isName).orElse(List.of())) {
        if (!part.function() && !hasValue.test(part.name())) {
          parts.add(part);
        }
      }
    }
    boolean powers = digitsArePowers(parts);
    Set<String> free = new LinkedHashSet<>();
    for (Part part : parts) {
      free.add(Words.key(powers ? part.name() : part.name() + part.digits()));
    }
    return free;
  }

  /** Whether x2 is a square. No one writes the powers 0 and 1, or uses one letter alone. */
  private static boolean digitsArePowers(Set<Part> parts) {
    Set<String> stems = new TreeSet<>();
    boolean bare = false;
    for (Part part : parts) {
      if (part.digits().startsWith("0") || part.digits().equals("1")) {
        return false;
      }
      stems.add(Words.stem(part.name()));
      bare |= part.digits().isEmpty() && Words.index(part.name()).isEmpty();
    }
    return stems.size() > 1 || bare || parts.size() == 1;
  }

  private static List<String> conventional(Shape shape, Set<String> free) {
    for (String letters : shape.conventions()) {
      List<String> names = letters(letters, shape.mostVariables());
      if (names.containsAll(free)) {
        boolean homogeneous = free.contains(names.get(names.size() - 1));
        return homogeneous ? names : names.subList(0, shape.dimension());
      }
    }
    return List.of();
  }

  /** One letter with consecutive indices from 1 or 0, of which some may be missing. */
  private static List<String> indexed(Shape shape, Set<String> free) {
    String stem = Words.stem(free.iterator().next());
    for (int count = shape.dimension(); count <= shape.mostVariables(); count++) {
      for (int first = 1; first >= 0; first--) {
        List<String> names = new ArrayList<>();
        for (int i = 0; i < count; i++) {
          names.add(stem + (first + i));
        }
        if (free.size() > 1 && names.containsAll(free)) {
          return names;
        }
      }
    }
    return List.of();
  }

  private static boolean mayAllBeVariables(Shape shape, Set<String> free) {
    if (free.size() < shape.dimension() || free.size() > shape.mostVariables()) {
      return false;
    }
    if (shape == Shape.EQUATION) {
      return free.stream().noneMatch(name -> "xyzXYZ".contains(name))
          && (free.size() == shape.dimension() || !hasRadius(free));
    }
    return free.stream().noneMatch(shape::isUsual)
        || free.stream().noneMatch(name -> name.length() == 1 && CONSTANT_LETTERS.contains(name));
  }

  /** Whether r stands apart in the alphabet, as in u^2 + v^2 + w^2 = r^2 but not in p s = q r. */
  private static boolean hasRadius(Set<String> free) {
    return (free.contains("r") && !free.contains("q") && !free.contains("s"))
        || (free.contains("R") && !free.contains("Q") && !free.contains("S"));
  }

  private static List<String> letters(String letters, int count) {
    List<String> names = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      names.add(letters.substring(i, i + 1));
    }
    return names;
  }
}
