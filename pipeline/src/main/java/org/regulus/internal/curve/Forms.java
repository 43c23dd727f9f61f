package org.regulus.internal.curve;

import java.util.ArrayList;
import java.util.List;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Reduction;
import org.regulus.internal.algebra.Univariate;
import org.regulus.internal.algebra.Vectors;
import org.regulus.internal.algebra.field.Embedding;
import org.regulus.internal.algebra.lattice.Lattices;

/** Vectors of polynomials in one variable that count up to a common constant factor. */
public final class Forms {
  private Forms() {}

  public static int degree(List<Univariate> forms) {
    int degree = -1;
    for (Univariate form : forms) {
      degree = Math.max(degree, form.degree());
    }
    return degree;
  }

  public static List<Algebraic> coefficients(List<Univariate> forms) {
    List<Algebraic> all = new ArrayList<>();
    for (Univariate form : forms) {
      all.addAll(form.coefficients());
    }
    return all;
  }

  /** The coefficient of s^k in each form. */
  public static List<Algebraic> coefficient(List<Univariate> forms, int k) {
    List<Algebraic> column = new ArrayList<>(forms.size());
    for (Univariate form : forms) {
      column.add(form.get(k));
    }
    return column;
  }

  /** Cuts a list of coefficients into forms of one degree. */
  public static List<Univariate> split(List<Algebraic> coefficients, int degree) {
    List<Univariate> forms = new ArrayList<>();
    for (int from = 0; from < coefficients.size(); from += degree + 1) {
      forms.add(Univariate.of(coefficients.subList(from, from + degree + 1)));
    }
    return forms;
  }

  public static NumberField field(List<Univariate> forms) {
    return Vectors.field(coefficients(forms));
  }

  public static List<Univariate> scale(List<Univariate> forms, Algebraic factor) {
    List<Univariate> scaled = new ArrayList<>(forms.size());
    for (Univariate form : forms) {
      scaled.add(form.scale(factor));
    }
    return scaled;
  }

  /** The rational multiple with coprime integer coordinates. */
  public static List<Univariate> primitive(List<Univariate> forms) {
    return scale(forms, Vectors.primitiveScale(coefficients(forms)));
  }

  /** Whether the forms are real, up to a common factor. */
  public static boolean isReal(List<Univariate> forms) {
    return Embedding.isRealUpToScale(coefficients(forms));
  }

  /** A multiple with short, coprime integer coordinates. */
  public static List<Univariate> shortest(List<Univariate> forms) {
    List<Algebraic> coefficients = coefficients(forms);
    NumberField field = Vectors.field(coefficients);
    return primitive(
        field.isRationals() ? forms : scale(forms, Lattices.shortMultiple(coefficients, field)));
  }

  /** A measure of the length of the forms in print. */
  public static int length(List<Univariate> forms) {
    int length = 0;
    for (Algebraic coefficient : coefficients(forms)) {
      for (Rational part : coefficient.field().coordinates(coefficient)) {
        length += part.isZero() ? 0 : 12 + part.bits();
      }
    }
    return length;
  }

  public static long[][] reduce(List<Univariate> forms, Reduction reduction) {
    return forms.stream().map(reduction::of).toArray(long[][]::new);
  }
}
