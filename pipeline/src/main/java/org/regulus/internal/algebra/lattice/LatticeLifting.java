package org.regulus.internal.algebra.lattice;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Reduction;
import org.regulus.internal.algebra.Remainders;
import org.regulus.internal.algebra.Vectors;

/**
 * Recovers a vector over a number field from one reduction at each prime, where {@link Lifting}
 * would wait too long for primes that have them all. An entry's coordinates and denominator are a
 * short solution of one congruence. The result is a proposal: the caller checks it.
 */
public final class LatticeLifting {
  /** A solution counts when it is this many bits shorter than the next. */
  private static final int MARGIN = 16;

  private LatticeLifting() {}

  /** Takes what {@link Lifting#lift} takes. */
  public static List<Algebraic> lift(
      NumberField field, Draws draws, Function<Reduction, long[]> residues) {
    List<Algebraic> basis = field.basis();
    List<Algebraic> found = new ArrayList<>();
    Remainders known = new Remainders();
    while (true) {
      Reduction at = Reduction.draw(field, draws);
      long[] values =
          LongStream.concat(LongStream.of(at.of(basis)), LongStream.of(residues.apply(at)))
              .toArray();
      known.add(at.zp(), values);
      while (Integer.bitCount(known.primes()) == 1) {
        draws.deadline().check();
        Optional<Algebraic> next = entry(known, basis, found.size());
        if (next.isEmpty()) {
          break;
        }
        found.add(next.get());
        if (basis.size() + found.size() == values.length) {
          return found;
        }
      }
    }
  }

  /** The residues are those of the basis, which begins with 1, and then those of the vector. */
  private static Optional<Algebraic> entry(Remainders known, List<Algebraic> basis, int index) {
    int n = basis.size();
    List<BigInteger> residues = known.residues();
    BigInteger[][] rows = IntegerMatrices.scalar(n + 1, BigInteger.ONE);
    rows[0][0] = known.modulus();
    for (int i = 1; i < n; i++) {
      rows[i][0] = residues.get(i).negate();
    }
    rows[n][0] = residues.get(n + index);
    BigInteger[][] reduced = Lll.reduce(rows);
    BigInteger[] shortest = reduced[0];
    if (shortest[n].signum() == 0
        || IntegerMatrices.bits(new BigInteger[][] {shortest}) + MARGIN
            > IntegerMatrices.bits(new BigInteger[][] {reduced[1]})) {
      return Optional.empty();
    }
    return Optional.of(
        Vectors.dot(basis, IntegerMatrices.numbers(shortest)).divide(Rational.of(shortest[n])));
  }
}
