package org.regulus.internal.notation;

import java.text.Normalizer;
import java.util.List;

/** The characters outside ASCII that turn up in pasted formulas. */
final class Glyphs {
  private static final String GREEK_LETTERS = "αβγδεζηθικλμνξοπρςστυφχψω";
  private static final List<String> GREEK_NAMES =
      List.of(
          ("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho"
                  + " varsigma sigma tau upsilon phi chi psi omega")
              .split(" "));

  private Glyphs() {}

  /** The plain character for which a variant stands: a dash for a minus, italic x for x. */
  static int plain(int c) {
    return switch (c) {
      case '−', '–', '—', '‐', '‑', '‒' -> '-';
      case '·', '×', '⋅', '∗', '∙', '•', 0x2062 -> '*';
      case '÷', '∕', '⁄' -> '/';
      case 'ˆ' -> '^';
      case 0x200B, 0x2060, 0x2061, 0xFEFF -> ' ';
      default -> {
        if (superscript(c) >= 0 || subscript(c) >= 0 || c == 'º') {
          yield c;
        }
        String compatible = compatible(c);
        boolean raised = Character.getType(c) == Character.MODIFIER_LETTER;
        boolean circled = Character.getType(c) == Character.OTHER_NUMBER;
        yield compatible.length() == 1 && !raised && !circled && c != 'ª'
            ? compatible.charAt(0)
            : c;
      }
    };
  }

  /** Whether a character that {@link #plain} left can be part of a name. */
  static boolean isLetter(int c) {
    return c < 128
        ? (c | 32) >= 'a' && (c | 32) <= 'z'
        : Character.isLowerCase(c) != Character.isUpperCase(c)
            && Character.isLetter(c)
            && compatible(c).equals(Character.toString(c));
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  /** The value of a raised digit, 10 for a raised minus, 11 for a raised plus, or -1. */
  static int superscript(int c) {
    return "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺".indexOf(c);
  }

  /** The value of a lowered digit, or -1. */
  static int subscript(int c) {
    return c >= '₀' && c <= '₉' ? c - '₀' : -1;
  }

  /** The numerator and denominator of a character such as ½; otherwise fewer than two parts. */
  static String[] fraction(int c) {
    return compatible(c).split("⁄", 0);
  }

  /** The name of a Greek letter; any other text is returned as it is. */
  static String spelledOut(String letter) {
    int index = letter.length() == 1 ? GREEK_LETTERS.indexOf(letter.charAt(0)) : -1;
    return index < 0 ? letter : GREEK_NAMES.get(index);
  }

  static boolean isGreekName(String name) {
    return GREEK_NAMES.contains(name);
  }

  private static String compatible(int c) {
    return Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC);
  }
}
