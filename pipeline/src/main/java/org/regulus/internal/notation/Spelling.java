package org.regulus.internal.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Monomials;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.RationalFunction;
import org.regulus.internal.algebra.Univariate;
import org.regulus.internal.algebra.Vectors;

/**
 * Writes the numbers and polynomials of one field with integers, names, {@code + - * / ^},
 * parentheses and {@code sqrt}, so that they paste into an algebra system.
 */
public final class Spelling {
  private static final Spelling RATIONAL = new Spelling(NumberField.RATIONALS);

  private final Optional<PowersOfA> constant;
  private final SquareRoots basis;

  private Spelling(NumberField field) {
    NumberField below = field;
    while (!below.isRationals() && below.minimalPolynomial().degree() == 2) {
      below = below.base();
    }
    this.constant = below.isRationals() ? Optional.empty() : Optional.of(new PowersOfA(below));
    this.basis = new SquareRoots(field, below.level(), constant);
  }

  /** One constant {@code a} for the levels up to the last that is no square root; then roots. */
  public static Spelling of(NumberField field) {
    return field.isRationals() ? RATIONAL : new Spelling(field);
  }

  /** The minimal polynomial of {@code a}, where the constant is used. */
  public Optional<String> field() {
    return constant.map(a -> RATIONAL.polynomial(a.minimalPolynomial(), PowersOfA.NAME));
  }

  /** The value of {@code a} in decimals, which tells it from the other roots of {@link #field}. */
  public Optional<String> root() {
    return constant.map(PowersOfA::decimals);
  }

  public String number(Algebraic number) {
    return number instanceof Rational ? number.toString() : Term.sum(basis.terms(number));
  }

  public String polynomial(Univariate polynomial, String name) {
    return polynomial(Polynomial.of(polynomial, 0), List.of(name));
  }

  /** The terms in descending order; {@code names} covers each variable that occurs. */
  public String polynomial(Polynomial polynomial, List<String> names) {
    StringBuilder text = new StringBuilder(12 * polynomial.size());
    for (int i = 0; i < polynomial.size(); i++) {
      Algebraic coefficient = polynomial.coefficient(i);
      long monomial = polynomial.monomial(i);
      if (coefficient instanceof Rational rational) {
        Term.appendCoefficient(text, rational, monomial != 0);
      } else {
        appendIrrational(text, basis.terms(coefficient), monomial != 0);
      }
      appendMonomial(text, monomial, names);
    }
    return text.isEmpty() ? "0" : text.toString();
  }

  private static void appendIrrational(StringBuilder text, List<Term> terms, boolean factor) {
    if (terms.size() == 1 || !factor) {
      terms.forEach(term -> term.appendTo(text));
    } else {
      text.append(text.isEmpty() ? "(" : "+(").append(Term.sum(terms)).append(')');
    }
    text.append(factor ? "*" : "");
  }

  private static void appendMonomial(StringBuilder text, long monomial, List<String> names) {
    int left = Monomials.degree(monomial);
    for (int variable = 0; left > 0; variable++) {
      int exponent = Monomials.exponent(monomial, variable);
      if (exponent > 0) {
        text.append(names.get(variable));
        if (exponent > 1) {
          text.append('^').append(exponent);
        }
        left -= exponent;
        text.append(left > 0 ? "*" : "");
      }
    }
  }

  /**
   * A quotient, scaled to coprime integers with a positive first one below. Common factors that are
   * not constant are the caller's to cancel.
   */
  public String fraction(RationalFunction function, List<String> names) {
    Polynomial above = function.numerator();
    Polynomial below = function.denominator();
    if (above.isZero()) {
      return "0";
    }
    if (below.degree() == 0 && !below.leading().isOne()) {
      above = above.scale(below.leading().inverse());
      below = Polynomial.ONE;
    }
    List<Algebraic> coefficients = new ArrayList<>(above.coefficients());
    coefficients.addAll(below.coefficients());
    Rational scale = Vectors.primitiveScale(coefficients);
    scale = below.leading().leadingSign() * scale.signum() < 0 ? scale.negate() : scale;
    String top = polynomial(above.scale(scale), names);
    String bottom = polynomial(below.scale(scale), names);
    if (bottom.equals("1")) {
      return top;
    }
    return enclosed(top, "+-") + "/" + enclosed(bottom, "+-*/");
  }

  /** The text, in parentheses if one of these operators stands between its outermost parts. */
  private static String enclosed(String text, String operators) {
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      if (depth == 0 && i > 0 && operators.indexOf(c) >= 0) {
        return "(" + text + ")";
      }
    }
    return text;
  }
}
