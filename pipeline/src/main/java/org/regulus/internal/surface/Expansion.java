package org.regulus.internal.surface;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Arithmetic;
import org.regulus.internal.algebra.Circuit;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.RationalFunction;
import org.regulus.internal.algebra.factor.Fractions;

/**
 * Multiplies a circuit out. A sum is kept as a stack of parts that shrink by halves, so that adding
 * n terms one by one costs n log n and not n^2.
 */
public final class Expansion {
  private static final Arithmetic<RationalFunction> FIELD = Fractions.FIELD;

  /** Below this many terms, copying a part is cheaper than stacking on it. */
  private static final int SHORT = 64;

  private record Sum(RationalFunction last, @Nullable Sum rest) {
    Sum(RationalFunction value) {
      this(value, null);
    }

    RationalFunction total() {
      return rest == null ? last : FIELD.add(rest.total(), last);
    }

    Sum plus(RationalFunction part) {
      if (last.numerator().size() > 2 * part.numerator().size() + SHORT) {
        return new Sum(part, this);
      }
      RationalFunction merged = FIELD.add(last, part);
      return rest == null ? new Sum(merged) : rest.plus(merged);
    }
  }

  private static final Arithmetic<Sum> SUMS =
      new Arithmetic<>() {
        @Override
        public Sum constant(Algebraic value) {
          return new Sum(FIELD.constant(value));
        }

        @Override
        public Sum add(Sum a, Sum b) {
          return a.plus(b.total());
        }

        @Override
        public Sum multiply(Sum a, Sum b) {
          return new Sum(FIELD.multiply(a.total(), b.total()));
        }

        @Override
        public Sum negate(Sum a) {
          return new Sum(FIELD.negate(a.total()));
        }

        @Override
        public Sum inverse(Sum a) {
          return new Sum(FIELD.inverse(a.total()));
        }

        @Override
        public Sum pow(Sum base, int exponent) {
          return new Sum(FIELD.pow(base.total(), exponent));
        }
      };

  private Expansion() {}

  /** The outputs in lowest terms; throws {@link ArithmeticException} on a division by zero. */
  public static List<RationalFunction> of(Circuit circuit) {
    List<Sum> variables = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      variables.add(new Sum(RationalFunction.of(Polynomial.variable(i))));
    }
    return circuit.evaluate(SUMS, variables).stream().map(Sum::total).toList();
  }
}
