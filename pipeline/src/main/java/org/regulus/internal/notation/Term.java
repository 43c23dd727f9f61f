package org.regulus.internal.notation;

import java.util.List;
import org.regulus.internal.algebra.Rational;

/** A rational multiple of an element of a field's basis, whose text is empty for 1. */
record Term(Rational coefficient, String element) {
  static String sum(List<Term> terms) {
    StringBuilder text = new StringBuilder();
    terms.forEach(term -> term.appendTo(text));
    return text.isEmpty() ? "0" : text.toString();
  }

  void appendTo(StringBuilder sum) {
    appendCoefficient(sum, coefficient, !element.isEmpty());
    sum.append(element);
  }

  /** Starts a term of a sum; if a {@code factor} is to follow, 1 is left out and '*' put in. */
  static void appendCoefficient(StringBuilder sum, Rational coefficient, boolean factor) {
    if (coefficient.signum() > 0 && !sum.isEmpty()) {
      sum.append('+');
    }
    if (!coefficient.isWord()) {
      sum.append(coefficient);
    } else if (factor && Math.abs(coefficient.word()) == 1) {
      sum.append(coefficient.word() < 0 ? "-" : "");
      return;
    } else {
      sum.append(coefficient.word());
    }
    sum.append(factor ? "*" : "");
  }
}
