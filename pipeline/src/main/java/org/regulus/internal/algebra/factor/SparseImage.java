package org.regulus.internal.algebra.factor;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Interpolation;
import org.regulus.internal.algebra.Lifting;
import org.regulus.internal.algebra.Monomials;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.Reduction;
import org.regulus.internal.algebra.Unlucky;
import org.regulus.internal.algebra.Zp;
import org.regulus.internal.algebra.ZpPoly;
import org.regulus.internal.algebra.lattice.LatticeLifting;

/** A sparse polynomial modulo a prime, its terms in descending order. */
record SparseImage(Zp zp, long[] monomials, long[] values) {
  private static final int TRIED_PRIMES = 500;

  static SparseImage of(Polynomial f, Reduction reduction) {
    return new SparseImage(reduction.zp(), f.monomials(), reduction.of(f.coefficients()));
  }

  /** Proposes the normalized polynomial whose reductions are multiples of the given images. */
  static Polynomial lift(NumberField field, Draws draws, Function<Reduction, SparseImage> image) {
    long[][] support = new long[1][];
    Function<Reduction, long[]> monic =
        reduction -> {
          SparseImage next = image.apply(reduction);
          support[0] = support[0] == null ? next.monomials : support[0];
          Unlucky.unless(Arrays.equals(support[0], next.monomials), "terms that vanish");
          return ZpPoly.scale(next.zp, next.values, next.zp.inv(next.values[0]));
        };
    List<Algebraic> coefficients =
        splitsRarely(field, draws)
            ? LatticeLifting.lift(field, draws, monic)
            : Lifting.lift(field, draws, monic);
    return Polynomial.of(support[0], coefficients).normalized();
  }

  /** Radicals and roots of unity have small Galois groups, so the degree alone does not tell. */
  private static boolean splitsRarely(NumberField field, Draws draws) {
    if (!Lifting.waitsLong(field)) {
      return false;
    }
    for (int i = 0; i < TRIED_PRIMES; i++) {
      if (!Reduction.tryAll(field, draws).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  int degree() {
    return Monomials.degree(monomials[0]);
  }

  /** The polynomial in t at {@code point + t direction}. */
  long[] onLine(long[] point, long[] direction) {
    int degree = degree();
    long[] samples = new long[degree + 1];
    long[] at = point.clone();
    long[][] powers = new long[at.length][];
    for (int t = 0; t <= degree; t++) {
      for (int v = 0; v < at.length; v++) {
        powers[v] = zp.powers(at[v], degree + 1);
        at[v] = zp.add(at[v], direction[v]);
      }
      samples[t] = value(powers);
    }
    return Interpolation.atIntegers(zp, samples)[0];
  }

  private long value(long[][] powers) {
    long sum = 0;
    for (int i = 0; i < values.length; i++) {
      long term = values[i];
      for (int v = 0; v < powers.length; v++) {
        int exponent = Monomials.exponent(monomials[i], v);
        term = exponent == 0 ? term : zp.mul(term, powers[v][exponent]);
      }
      sum = zp.add(sum, term);
    }
    return sum;
  }
}
