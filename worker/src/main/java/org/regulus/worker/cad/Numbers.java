package org.regulus.worker.cad;

/** Numbers as CAD files spell them. */
final class Numbers {
  private Numbers() {}

  /** The value of a decimal with an E or a D exponent; NaN if it is none, or out of range. */
  static double parse(String word) {
    char last = word.isEmpty() ? ' ' : word.charAt(word.length() - 1);
    if (last != '.' && !Character.isDigit(last)) {
      return Double.NaN;
    }
    try {
      double value = Double.parseDouble(word.replace('D', 'E').replace('d', 'E'));
      return Double.isFinite(value) ? value : Double.NaN;
    } catch (NumberFormatException notOne) {
      return Double.NaN;
    }
  }

  /** A short printable excerpt for a message. */
  static String quote(String word) {
    return "'" + word.substring(0, Math.min(word.length(), 60)).replaceAll("[^ -~]", "?") + "'";
  }
}
