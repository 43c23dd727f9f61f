package org.regulus.internal.curve.conic;

import java.util.ArrayList;
import java.util.List;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Vectors;
import org.regulus.internal.algebra.field.Conjugates;
import org.regulus.internal.algebra.field.Embedding;
import org.regulus.internal.algebra.lattice.IntegerForm;
import org.regulus.internal.algebra.lattice.IntegerMatrices;
import org.regulus.internal.algebra.lattice.Lattices;
import org.regulus.internal.algebra.lattice.Matrices;

/** A quadratic form as a weighted sum of squares of independent linear forms (Lagrange). */
public record SumOfSquares(List<Algebraic> weights, List<List<Algebraic>> forms) {
  /** The squares of a symmetric matrix, as many as its rank. */
  public static SumOfSquares of(List<List<Algebraic>> gram) {
    List<Algebraic> weights = new ArrayList<>();
    List<List<Algebraic>> forms = new ArrayList<>();
    List<List<Algebraic>> rest = new ArrayList<>(gram);
    while (!Vectors.isZero(Matrices.entries(rest))) {
      List<Algebraic> vector = offTheCone(rest);
      List<Algebraic> form = Matrices.apply(rest, vector);
      Algebraic weight = Vectors.dot(form, vector).inverse();
      for (int i = 0; i < rest.size(); i++) {
        Algebraic share = form.get(i).multiply(weight).negate();
        rest.set(i, Matrices.combine(Rational.ONE, rest.get(i), share, form));
      }
      weights.add(weight);
      forms.add(form);
    }
    return new SumOfSquares(weights, forms);
  }

  private static List<Algebraic> offTheCone(List<List<Algebraic>> gram) {
    int n = gram.size();
    List<List<Algebraic>> units = Matrices.identity(n);
    for (int i = 0; i < n; i++) {
      if (!gram.get(i).get(i).isZero()) {
        return units.get(i);
      }
    }
    List<Algebraic> entries = Matrices.entries(gram);
    int at = entries.indexOf(Matrices.firstNonzero(entries));
    return Matrices.combine(Rational.ONE, units.get(at / n), Rational.ONE, units.get(at % n));
  }

  /**
   * The multiple of a matrix over the lowest level of the tower, with coprime integer coordinates.
   * It is real if any multiple is.
   */
  public static List<List<Algebraic>> normalized(List<List<Algebraic>> gram) {
    List<Algebraic> entries = Matrices.entries(gram);
    NumberField field = Vectors.field(entries);
    if (!field.isRationals()) {
      List<Algebraic> monic = Vectors.scale(entries, Matrices.firstNonzero(entries).inverse());
      if (!field.isReal() || !Vectors.field(monic).equals(field)) {
        entries = monic;
      }
      field = Vectors.field(entries);
      if (field.isReal() || !isReal(entries)) {
        entries = Vectors.scale(entries, Lattices.shortMultiple(entries, field));
      }
    }
    return Matrices.rows(Vectors.primitive(entries), gram.size());
  }

  /**
   * Whether a matrix is real, and its signs are as evenly split as its rank allows. For a conic
   * that means real points, and for a quadric real lines.
   */
  public static boolean isSplitOverReals(List<List<Algebraic>> gram) {
    if (Matrices.determinant(gram) instanceof Rational determinant
        && !determinant.isZero()
        && Vectors.field(Matrices.entries(gram)).isRationals()) {
      // The same without fractions.
      return (gram.size() == 3 || determinant.signum() > 0)
          && !IntegerForm.of(IntegerMatrices.cleared(gram)).isDefinite();
    }
    return isReal(Matrices.entries(gram))
        && Math.abs(of(gram).weights().stream().mapToInt(Embedding::sign).sum()) <= 1;
  }

  /** Whether some real embedding of the field makes a nondegenerate form definite. */
  public static boolean isDefinite(List<List<Algebraic>> gram, NumberField field) {
    return Conjugates.shareSign(field, of(gram).weights());
  }

  private static boolean isReal(List<Algebraic> numbers) {
    return numbers.stream().allMatch(Embedding::isReal);
  }
}
