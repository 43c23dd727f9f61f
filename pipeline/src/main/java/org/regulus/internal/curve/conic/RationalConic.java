package org.regulus.internal.curve.conic;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Univariate;
import org.regulus.internal.algebra.lattice.Factoring;
import org.regulus.internal.algebra.lattice.IntegerForm;
import org.regulus.internal.algebra.lattice.IntegerMatrices;
import org.regulus.internal.algebra.lattice.Isotropy;
import org.regulus.internal.algebra.lattice.Lattices;
import org.regulus.internal.algebra.lattice.MinimalForm;
import org.regulus.internal.algebra.lattice.QuadraticResidues;

/** A conic over Q, minimized and reduced: its point, or the places that forbid one. */
final class RationalConic {
  /** The least root that serves is about 2^k for k bad primes; the search for it stops here. */
  private static final int LARGEST_RADICAND = 1 << 16;

  private final BigInteger[][] gram;
  private final Draws draws;
  private final Factoring factoring;
  private final MinimalForm minimal;
  private final IntegerForm form;

  RationalConic(BigInteger[][] gram, Draws draws) {
    this.gram = gram;
    this.draws = draws;
    IntegerForm start = IntegerForm.of(gram);
    // A point in plain sight spares the hard part of factoring.
    boolean plain = gram[0][0].signum() * gram[1][1].signum() * gram[2][2].signum() == 0;
    factoring = new Factoring(plain ? 0 : Factoring.STEPS, draws.deadline());
    minimal = MinimalForm.of(start, factoring);
    form = (plain && !minimal.complete() ? start : minimal.form()).reduced();
  }

  /** The minimized, reduced form. */
  IntegerForm form() {
    return form;
  }

  private boolean isReal() {
    return !form.isDefinite();
  }

  /** Whether some place is known to forbid a rational point. */
  boolean isObstructed() {
    return !minimal.obstructions().isEmpty() || !isReal();
  }

  /** A zero of {@link #form} in its own coordinates. */
  Optional<BigInteger[]> zero() {
    return isObstructed() ? Optional.empty() : Isotropy.evident(form, minimal.complete() ? 1 : 8);
  }

  /** Whether all bad places are known, so that {@link #splits} is exact. */
  private boolean isFactored() {
    return minimal.complete();
  }

  /** The primes without a local point. With the real place their number is even (Hilbert). */
  private List<BigInteger> badPrimes() {
    List<BigInteger> primes = new ArrayList<>(minimal.obstructions());
    if (isFactored() && (primes.size() % 2 == 1) == isReal()) {
      primes.add(TWO);
    }
    return primes;
  }

  /** Whether the conic has a point over Q(sqrt d): d must be no square at any bad place. */
  private boolean splits(BigInteger d) {
    return (isReal() || d.signum() < 0)
        && badPrimes().stream().noneMatch(p -> QuadraticResidues.isLocalSquare(d, p));
  }

  /** A chord with its ends over one of the quadratic fields that the levels of a tower display. */
  Optional<Chord> chordWithin(NumberField field) {
    List<BigInteger> radicands = new ArrayList<>(List.of(ONE));
    for (NumberField level : field.levels()) {
      Univariate minimal = level.minimalPolynomial();
      Algebraic d = minimal.get(1).pow(2).subtract(minimal.get(0).multiply(Rational.of(4)));
      if (minimal.degree() == 2 && d instanceof Rational rational) {
        radicands.addAll(radicands.stream().map(rational.numerator()::multiply).toList());
      }
    }
    return radicands.stream()
        .skip(1)
        .filter(d -> isFactored() && splits(d))
        .findFirst()
        .flatMap(d -> chord(d.divide(factoring.squareDivisor(d).pow(2))));
  }

  /**
   * A line that meets a conic without a known point over a small quadratic field, a real one if the
   * conic is real.
   */
  Chord smallestChord() {
    for (int size = isReal() ? 2 : 1; isFactored() && size < LARGEST_RADICAND; size++) {
      BigInteger d = BigInteger.valueOf(isReal() ? size : -size);
      if (splits(d)) {
        return chord(d).orElseGet(this::shortChord);
      }
    }
    return shortChord();
  }

  /** A line that meets the conic over Q(sqrt d): the polar of a vector of value -d det. */
  private Optional<Chord> chord(BigInteger d) {
    BigInteger[][] wider = IntegerMatrices.scalar(4, d.multiply(form.determinant()));
    for (int i = 0; i < 3; i++) {
      System.arraycopy(form.gram()[i], 0, wider[i], 0, 3);
    }
    return Isotropy.ofQuaternary(IntegerForm.of(wider), factoring, draws)
        .map(zero -> along(IntegerMatrices.combine(Arrays.copyOf(zero, 3), form.gram())));
  }

  /** The line with small coordinates whose discriminant is least and has the right sign. */
  private Chord shortChord() {
    // The adjugate gives minus the discriminant of a line. Of an orthogonal basis one vector has
    // the right sign; shorter ones often have it too.
    BigInteger[][] dual = form.adjugate();
    BigInteger[][] g = form.gram();
    List<BigInteger[]> lines = new ArrayList<>();
    lines.add(g[0]);
    lines.add(
        IntegerMatrices.addMultiple(IntegerMatrices.scale(g[1], g[0][0]), g[0][1].negate(), g[0]));
    for (int code = 14; code < 27; code++) {
      lines.add(
          new BigInteger[] {
            BigInteger.valueOf(code % 3 - 1),
            BigInteger.valueOf(code / 3 % 3 - 1),
            BigInteger.valueOf(code / 9 - 1)
          });
    }
    BigInteger[] best = g[0];
    BigInteger least = BigInteger.ZERO;
    for (BigInteger[] line : lines) {
      BigInteger d = IntegerMatrices.dot(IntegerMatrices.combine(line, dual), line).negate();
      if (d.signum() == (isReal() ? 1 : -1)) {
        d = d.abs().divide(new Factoring(0, draws.deadline()).squareDivisor(d).pow(2));
        if (least.signum() == 0 || d.compareTo(least) < 0) {
          least = d;
          best = line;
        }
      }
    }
    return along(best);
  }

  private Chord along(BigInteger[] line) {
    BigInteger[][] meets = IntegerMatrices.scalar(3, BigInteger.ZERO);
    for (int i = 0; i < 3; i++) {
      meets[i][(i + 1) % 3] = line[(i + 2) % 3];
      meets[i][(i + 2) % 3] = line[(i + 1) % 3].negate();
    }
    List<List<Algebraic>> ends =
        IntegerMatrices.numbers(Lattices.saturate(IntegerMatrices.multiply(meets, form.basis())));
    return new Chord(IntegerMatrices.numbers(gram), ends.get(0), ends.get(1));
  }

  /** Whether {@link #form} has determinant 1 or -1. */
  boolean isUnimodular() {
    return form.determinant().abs().equals(ONE);
  }
}
