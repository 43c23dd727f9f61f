package org.regulus.internal.curve;

import java.math.BigInteger;
import java.util.List;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Univariate;

/**
 * Finds the parameter in which coprime binary forms have short coefficients: first {@link
 * Minimization} at the primes, then integer shears, as in a continued fraction. Over a number field
 * these take turns with {@link FieldShortening}.
 */
public final class Shortening {
  /** A step must gain this much, so that rounding cannot make the search circle. */
  private static final double GAIN = 1e-9;

  /** Lattice reduction takes too long in a field of higher degree. */
  private static final int LATTICE_DEGREE = 8;

  /** Forms with the change that has been made in them. */
  private record Changed(List<Univariate> forms, Mobius change) {
    Changed after(Mobius next) {
      return next.equals(Mobius.IDENTITY)
          ? this
          : new Changed(Forms.shortest(next.apply(forms, Forms.degree(forms))), change.then(next));
    }
  }

  private Shortening() {}

  /** The best change of parameter found over the field of the forms. */
  public static Mobius of(List<Univariate> forms, Draws draws) {
    NumberField field = Forms.field(forms);
    // Conics and quadrics come in a parameter that is short over their field.
    if (field.isRationals() || field.degree() > LATTICE_DEGREE || Forms.degree(forms) <= 2) {
      return overQ(forms, draws);
    }
    // Real forms can lie in a tower with imaginary numbers, which a step would bring in.
    if (!field.isReal() && Forms.isReal(forms)) {
      return overQ(forms, draws);
    }
    Changed best = new Changed(forms, Mobius.IDENTITY).after(overQ(forms, draws));
    while (true) {
      draws.deadline().check();
      Changed start = best;
      for (Mobius step : FieldShortening.steps(start.forms(), field)) {
        Changed next = start.after(step);
        next = next.after(overQ(next.forms(), draws));
        best = Forms.length(next.forms()) < Forms.length(best.forms()) ? next : best;
      }
      if (best.equals(start)) {
        return best.change();
      }
    }
  }

  private static Mobius overQ(List<Univariate> forms, Draws draws) {
    IntegerForms current = shear(IntegerForms.of(forms, Forms.degree(forms)));
    IntegerForms minimal = Minimization.of(current, draws);
    return (minimal.change().equals(current.change()) ? current : shear(minimal)).change();
  }

  /** The best translation alone, for a parameter whose infinity must stay. */
  public static Mobius keepingInfinity(List<Univariate> forms) {
    return slide(IntegerForms.of(forms, Forms.degree(forms))).change();
  }

  private static IntegerForms shear(IntegerForms forms) {
    IntegerForms current = slide(forms);
    while (true) {
      IntegerForms flipped = current.reversed();
      IntegerForms next = slide(flipped);
      if (next.change().equals(flipped.change())) {
        return current;
      }
      current = next;
    }
  }

  /** Translates to the centre of the roots, then walks downhill in strides that double. */
  private static IntegerForms slide(IntegerForms forms) {
    IntegerForms best = forms;
    double norm = best.logNorm();
    Rational stride = centre(forms);
    int failures = -1;
    Rational direction = Rational.ONE;
    while (failures < 2) {
      IntegerForms next = stride.isZero() ? best : best.translated(stride);
      double nextNorm = stride.isZero() ? norm : next.logNorm();
      if (nextNorm < norm - GAIN) {
        best = next;
        norm = nextNorm;
        stride = failures < 0 ? direction : stride.plus(stride);
        failures = 0;
      } else {
        if (failures < 0) {
          failures = 0;
        } else if (stride.equals(direction)) {
          failures++;
          direction = direction.negate();
        }
        stride = direction;
      }
    }
    return best;
  }

  /** The integer shift that makes the second coefficients least. */
  private static Rational centre(IntegerForms forms) {
    int d = forms.degree();
    Rational mixed = Rational.ZERO;
    Rational square = Rational.ZERO;
    for (Rational[] row : forms.rows()) {
      mixed = mixed.plus(row[d].times(row[d - 1]));
      square = square.plus(row[d].times(row[d]));
    }
    BigInteger bottom = square.numerator().multiply(BigInteger.valueOf(d));
    BigInteger nearest = mixed.content().add(bottom.shiftRight(1)).divide(bottom);
    return Rational.of(mixed.signum() < 0 ? nearest : nearest.negate());
  }
}
