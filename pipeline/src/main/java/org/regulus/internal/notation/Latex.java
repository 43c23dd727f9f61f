package org.regulus.internal.notation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.notation.Expression.Call;
import org.regulus.internal.notation.Expression.Literal;
import org.regulus.internal.notation.Expression.Negation;
import org.regulus.internal.notation.Expression.Power;
import org.regulus.internal.notation.Expression.Product;
import org.regulus.internal.notation.Expression.Reciprocal;
import org.regulus.internal.notation.Expression.Sum;

/**
 * Formulas for LaTeX's math mode, with no package needed. They are written anew from their parsed
 * form, so no command of a user's passes through. Both methods throw {@link NotationException} for
 * a text that cannot be read.
 */
public final class Latex {
  private final List<String> variables;

  private Latex(List<String> variables) {
    this.variables = variables;
  }

  /** An expression in the notation of the results. */
  public static String of(String expression) {
    List<String> names =
        Lexer.tokens(new Source("expression", expression), new Remarks()).stream()
            .filter(token -> token.kind() == Token.Kind.WORD)
            .map(Token::text)
            .filter(word -> Elementary.named(word) == null)
            .distinct()
            .toList();
    return written(Formulas.parse(Shape.DISPLAY, List.of(expression), names, Map.of())).get(0);
  }

  /**
   * A row's own texts, with its parameters by name: one equation, as the expression that is to be
   * zero, or three coordinates.
   */
  public static List<String> ofInput(
      List<String> texts, List<String> variables, Map<String, String> parameters) {
    Shape shape = texts.size() == 1 ? Shape.EQUATION : Shape.MAP;
    return written(Formulas.parse(shape, texts, variables, parameters));
  }

  private static List<String> written(Formulas formulas) {
    return formulas.expressions().stream().map(new Latex(formulas.variables())::write).toList();
  }

  private String write(Expression expression) {
    if (expression instanceof Literal literal) {
      return number(literal.value());
    } else if (expression instanceof Expression.Variable variable) {
      return name(Vocabulary.keyOf(variables.get(variable.index())).orElseThrow());
    } else if (expression instanceof Expression.Parameter parameter) {
      return name(parameter.name());
    } else if (expression instanceof Sum sum) {
      return sum(sum);
    } else if (expression instanceof Negation negation) {
      return "-" + factor(negation.operand());
    } else if (expression instanceof Product product) {
      return product(product.factors());
    } else if (expression instanceof Reciprocal) {
      return product(List.of(expression));
    } else if (expression instanceof Power power) {
      String base = write(power.base());
      return (isAtom(power.base()) ? base : enclosed(base)) + "^{" + write(power.exponent()) + "}";
    } else if (expression instanceof Call call) {
      return call(call);
    }
    return expression instanceof Expression.Pi
        ? "\\pi"
        : expression instanceof Expression.Euler ? "e" : "i";
  }

  private String sum(Sum sum) {
    StringBuilder text = new StringBuilder();
    for (Expression term : sum.terms()) {
      if (term instanceof Negation negation) {
        // The right side of "... = 0".
        boolean zero = negation.operand() instanceof Literal literal && literal.value().isZero();
        if (!zero || text.isEmpty()) {
          text.append(text.isEmpty() ? "-" : " - ").append(factor(negation.operand()));
        }
      } else {
        text.append(text.isEmpty() ? write(term) : " + " + factor(term));
      }
    }
    return text.toString();
  }

  /** The last divisor ends a fraction, so 3/2*x keeps its x beside it. */
  private String product(List<Expression> factors) {
    int end = factors.size();
    while (end > 0 && !(factors.get(end - 1) instanceof Reciprocal)) {
      end--;
    }
    List<Expression> above = new ArrayList<>();
    List<Expression> below = new ArrayList<>();
    for (Expression factor : factors.subList(0, end)) {
      if (factor instanceof Reciprocal reciprocal) {
        below.add(reciprocal.operand());
      } else {
        above.add(factor);
      }
    }
    String fraction = end == 0 ? "" : "\\frac{" + part(above) + "}{" + part(below) + "}";
    return juxtaposed(fraction, factors.subList(end, factors.size()));
  }

  private String part(List<Expression> factors) {
    return factors.isEmpty()
        ? "1"
        : factors.size() == 1 ? write(factors.get(0)) : juxtaposed("", factors);
  }

  private String juxtaposed(String start, List<Expression> factors) {
    StringBuilder text = new StringBuilder(start);
    for (Expression factor : factors) {
      String next = factor(factor);
      boolean numeral = Glyphs.isDigit(next.charAt(0)) || next.startsWith("\\frac");
      text.append(text.isEmpty() ? "" : numeral ? " \\cdot " : " ").append(next);
    }
    return text.toString();
  }

  private String factor(Expression expression) {
    String text = write(expression);
    return expression instanceof Sum || expression instanceof Negation ? enclosed(text) : text;
  }

  private String call(Call call) {
    String arguments = call.arguments().stream().map(this::write).collect(Collectors.joining(", "));
    return switch (call.function()) {
      case SQRT -> "\\sqrt{" + arguments + "}";
      case CBRT -> "\\sqrt[3]{" + arguments + "}";
      case ABS -> "\\left|" + arguments + "\\right|";
      default -> "\\mathop{\\mathrm{" + call.function().label() + "}}\\!" + enclosed(arguments);
    };
  }

  private static boolean isAtom(Expression expression) {
    return expression instanceof Literal literal
        ? literal.value().isInteger()
        : !(expression instanceof Sum
            || expression instanceof Negation
            || expression instanceof Product
            || expression instanceof Reciprocal
            || expression instanceof Power);
  }

  private static String enclosed(String text) {
    return "\\left(" + text + "\\right)";
  }

  /** A decimal as it was typed; any other fraction as a fraction. */
  private static String number(Rational value) {
    BigDecimal above = new BigDecimal(value.numerator());
    BigDecimal below = new BigDecimal(value.denominator());
    BigDecimal decimal = value.isInteger() ? above : above.divide(below, MathContext.DECIMAL128);
    return decimal.multiply(below).compareTo(above) == 0
        ? decimal.toPlainString()
        : "\\frac{" + above + "}{" + below + "}";
  }

  private static String name(String key) {
    String stem = Words.stem(key);
    String index = Words.index(key);
    String letters = stem;
    if (Glyphs.isGreekName(stem) && !stem.equals("omicron")) {
      letters = "\\" + stem;
    } else if (stem.length() > 1) {
      letters = "\\mathit{" + stem.replace("_", "\\_") + "}";
    }
    return index.isEmpty() ? letters : letters + "_{" + index + "}";
  }
}
