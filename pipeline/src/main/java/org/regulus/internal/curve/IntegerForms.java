package org.regulus.internal.curve;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Univariate;
import org.regulus.internal.algebra.Vectors;

/**
 * Binary forms of one degree with integer coefficients, on their way to a better parameter.
 *
 * @param change what has been substituted so far
 */
record IntegerForms(Rational[][] rows, Mobius change) {
  /** Over a number field, each coordinate of each form counts as a form. */
  static IntegerForms of(List<Univariate> forms, int degree) {
    NumberField field = Forms.field(forms);
    List<Rational[]> rows = new ArrayList<>();
    for (Univariate form : Forms.primitive(forms)) {
      Rational[][] parts = new Rational[field.degree()][degree + 1];
      for (int k = 0; k <= degree; k++) {
        List<Rational> coordinates = field.coordinates(form.get(k));
        for (int i = 0; i < parts.length; i++) {
          parts[i][k] = coordinates.get(i);
        }
      }
      for (Rational[] part : parts) {
        if (!Vectors.isZero(Arrays.asList(part))) {
          rows.add(part);
        }
      }
    }
    return new IntegerForms(rows.toArray(Rational[][]::new), Mobius.IDENTITY);
  }

  int degree() {
    return rows[0].length - 1;
  }

  /** With 1 / s in place of s. */
  IntegerForms reversed() {
    Rational[][] reversed = new Rational[rows.length][degree() + 1];
    for (int i = 0; i < rows.length; i++) {
      for (int k = 0; k <= degree(); k++) {
        reversed[i][k] = rows[i][degree() - k];
      }
    }
    return new IntegerForms(reversed, change.then(Mobius.RECIPROCAL));
  }

  /** With s + shift in place of s. */
  IntegerForms translated(Rational shift) {
    Rational[][] moved = new Rational[rows.length][];
    for (int i = 0; i < rows.length; i++) {
      Rational[] row = rows[i].clone();
      for (int done = 0; done < degree(); done++) {
        for (int k = degree() - 1; k >= done; k--) {
          row[k] = row[k].plus(row[k + 1].times(shift));
        }
      }
      moved[i] = row;
    }
    return new IntegerForms(moved, change.then(Mobius.affine(Rational.ONE, shift)));
  }

  /** With factor s in place of s. */
  IntegerForms stretched(Rational factor) {
    Rational[][] stretched = new Rational[rows.length][degree() + 1];
    Rational power = Rational.ONE;
    for (int k = 0; k <= degree(); k++) {
      for (int i = 0; i < rows.length; i++) {
        stretched[i][k] = rows[i][k].times(power);
      }
      power = power.times(factor);
    }
    return new IntegerForms(stretched, change.then(Mobius.affine(factor, Rational.ZERO)));
  }

  BigInteger content() {
    return Vectors.content(all());
  }

  IntegerForms divided(BigInteger content) {
    Rational[][] divided = new Rational[rows.length][degree() + 1];
    for (int i = 0; i < rows.length; i++) {
      for (int k = 0; k <= degree(); k++) {
        divided[i][k] = Rational.of(rows[i][k].numerator().divide(content));
      }
    }
    return new IntegerForms(divided, change);
  }

  /** The logarithm of Bombieri's norm, which no rotation of the parameter changes. */
  double logNorm() {
    int excess = 0;
    for (Rational[] row : rows) {
      excess = Math.max(excess, Vectors.bits(Arrays.asList(row)) - 400);
    }
    double sum = 0;
    double binomial = 1;
    for (int k = 0; k <= degree(); k++) {
      for (Rational[] row : rows) {
        double value =
            excess == 0
                ? row[k].doubleValue()
                : row[k].numerator().shiftRight(excess).doubleValue();
        sum += value * value / binomial;
      }
      binomial = binomial * (degree() - k) / (k + 1);
    }
    return StrictMath.log(sum) / 2 + excess * StrictMath.log(2);
  }

  private List<Algebraic> all() {
    List<Algebraic> all = new ArrayList<>();
    for (Rational[] row : rows) {
      all.addAll(Arrays.asList(row));
    }
    return all;
  }
}
