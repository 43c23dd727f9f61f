package org.regulus.internal.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Recovers a vector over a number field from its residues, by Chinese remaindering and rational
 * reconstruction. It stops at the first candidate that is far shorter than chance allows. That is a
 * proposal, not a proof: the caller checks it.
 */
public final class Lifting {
  /**
   * At one prime, a fraction counts when it leaves this many bits of the modulus unexplained. A
   * longer modulus offers more fractions by chance, so the margin grows with it.
   */
  private static final int FIRST_MARGIN = 12;

  /** A vector counts when its entries leave this many in all. */
  private static final int TOTAL_MARGIN = 30;

  /** In a general field of degree n, one prime in n! splits completely. */
  private static final double LONGEST_WAIT = 1000;

  private final NumberField field;
  private final Remainders known = new Remainders();

  public Lifting(NumberField field) {
    this.field = field;
  }

  /**
   * Lifts the vector that has the given residues under every reduction.
   *
   * @param residues must not depend on random choices; it may throw {@link Unlucky}
   */
  public static List<Algebraic> lift(
      NumberField field, Draws draws, Function<Reduction, long[]> residues) {
    Lifting lifting = new Lifting(field);
    while (true) {
      Optional<List<Algebraic>> lifted =
          Unlucky.retry(
              () -> {
                List<Reduction> reductions = Reduction.drawAll(field, draws);
                return lifting.add(reductions, reductions.stream().map(residues).toList());
              });
      if (lifted.isPresent()) {
        return lifted.get();
      }
    }
  }

  /** Whether the primes that split completely in a field, which lifting needs, may be rare. */
  public static boolean waitsLong(NumberField field) {
    double wait = 1;
    for (NumberField level : field.levels()) {
      for (int k = 2; k <= level.minimalPolynomial().degree(); k++) {
        wait *= k;
      }
    }
    return wait > LONGEST_WAIT;
  }

  /** Takes the residues under all reductions at one new prime; gives the vector once it shows. */
  public Optional<List<Algebraic>> add(List<Reduction> reductions, List<long[]> values) {
    known.add(reductions.get(0).zp(), coordinates(reductions, values));
    int primes = known.primes();
    // Reconstruction costs as much as all the remaindering before it, so its attempts thin out.
    boolean due = primes % Math.max(1, Integer.highestOneBit(primes) / 8) == 0;
    return due ? reconstruct() : Optional.empty();
  }

  private long[] coordinates(List<Reduction> reductions, List<long[]> values) {
    if (field.isRationals()) {
      return values.get(0);
    }
    Zp zp = reductions.get(0).zp();
    List<Algebraic> basis = field.basis();
    long[][] inverse =
        ZpMatrix.inverse(zp, reductions.stream().map(r -> r.of(basis)).toArray(long[][]::new));
    Unlucky.unless(
        values.stream().allMatch(v -> v.length == values.get(0).length),
        "conjugates that disagree");
    long[][] conjugates = ZpMatrix.transpose(values.toArray(long[][]::new));
    Arrays.setAll(conjugates, i -> ZpMatrix.apply(zp, inverse, conjugates[i]));
    return ZpMatrix.flatten(conjugates, field.degree());
  }

  private Optional<List<Algebraic>> reconstruct() {
    BigInteger modulus = known.modulus();
    int room = modulus.bitLength() - 1;
    int margin =
        FIRST_MARGIN + 6 * Integer.numberOfTrailingZeros(Integer.highestOneBit(known.primes()));
    BigInteger denominator = BigInteger.ONE;
    List<Rational> coordinates = new ArrayList<>();
    long evidence = 0;
    for (BigInteger residue : known.residues()) {
      // Entries mostly share their denominator, so each starts from the one found so far.
      BigInteger scaled = residue.multiply(denominator).mod(modulus);
      BigInteger numerator = scaled.bitLength() >= room ? scaled.subtract(modulus) : scaled;
      int spare = room - numerator.bitLength() - 1;
      if (spare < margin) {
        BigInteger[] fraction = shortestFraction(scaled);
        spare = room - fraction[0].bitLength() - fraction[1].bitLength();
        if (spare < margin) {
          return Optional.empty();
        }
        numerator = fraction[0];
        denominator = denominator.multiply(fraction[1]);
        spare -= margin;
        // Earlier entries say nothing for a long new denominator.
        evidence = fraction[1].bitLength() > margin ? 0 : evidence;
      } else if (denominator.bitLength() > 1 && isInteger(residue, numerator)) {
        // Nor does an integer, which fits any denominator.
        spare = 0;
      }
      evidence = residue.bitLength() <= 1 && evidence == 0 ? 0 : evidence + spare;
      coordinates.add(Rational.of(numerator, denominator));
    }
    if (evidence < TOTAL_MARGIN && denominator.bitLength() + Vectors.bits(coordinates) > room / 2) {
      return Optional.empty();
    }
    List<Algebraic> vector = new ArrayList<>();
    for (int from = 0; from < coordinates.size(); from += field.degree()) {
      vector.add(field.fromCoordinates(coordinates.subList(from, from + field.degree())));
    }
    return Optional.of(vector);
  }

  /** Whether a residue is at least as short by itself as the numerator found for it. */
  private boolean isInteger(BigInteger residue, BigInteger numerator) {
    return residue.min(known.modulus().subtract(residue)).compareTo(numerator.abs()) <= 0;
  }

  /** Monagan's reconstruction: the convergent before the largest partial quotient. */
  private BigInteger[] shortestFraction(BigInteger residue) {
    BigInteger[] best = {residue, BigInteger.ONE};
    BigInteger r0 = known.modulus();
    BigInteger r1 = residue;
    BigInteger t0 = BigInteger.ZERO;
    BigInteger t1 = BigInteger.ONE;
    int largest = 0;
    while (r1.signum() != 0 && r0.bitLength() > largest) {
      BigInteger[] division = r0.divideAndRemainder(r1);
      if (division[0].bitLength() > largest) {
        largest = division[0].bitLength();
        best = new BigInteger[] {t1.signum() < 0 ? r1.negate() : r1, t1.abs()};
      }
      BigInteger t = t0.subtract(division[0].multiply(t1));
      r0 = r1;
      r1 = division[1];
      t0 = t1;
      t1 = t;
    }
    return best;
  }
}
