package org.regulus.internal.curve;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.regulus.internal.algebra.Deadline;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Univariate;
import org.regulus.internal.algebra.Vectors;
import org.regulus.internal.algebra.field.Embedding;

/** The real roots of a polynomial in one variable, exactly. */
final class RealRoots {
  /** An interval, with the polynomial whose roots in (0, 1) are those in it. */
  private record Interval(Rational start, Rational length, BigInteger[] polynomial) {}

  private RealRoots() {}

  /** Whether a polynomial with real coefficients has a real root, by Sturm's theorem. */
  static boolean exist(Univariate polynomial) {
    int count = 0;
    Univariate a = polynomial;
    Univariate b = polynomial.derivative();
    while (!b.isZero()) {
      // Neighbours count only if they change sign at one infinity and not at the other.
      if ((a.degree() - b.degree()) % 2 == 1) {
        count += Embedding.sign(a.leading()) * Embedding.sign(b.leading());
      }
      Univariate next = Univariate.of(Vectors.primitive(a.remainder(b).negate().coefficients()));
      a = b;
      b = next;
    }
    return count > 0;
  }

  /**
   * Numbers that are not roots, with one before, one after and one between any two real roots, by
   * Descartes' rule and bisection.
   *
   * @param polynomial rational and squarefree
   */
  static List<Rational> separators(Univariate polynomial, Deadline deadline) {
    Univariate whole = polynomial.primitive();
    BigInteger leading = whole.leading().content();
    // The denominator of a rational root divides the leading coefficient, so no end is a root.
    long odd = 3;
    while (!leading.gcd(BigInteger.valueOf(odd)).equals(BigInteger.ONE)) {
      odd += 2;
    }
    int reach = 0;
    for (int k = 0; k < whole.degree(); k++) {
      reach =
          Math.max(
              reach, (whole.get(k).bits() - leading.bitLength() + 1) / (whole.degree() - k) + 1);
    }
    Rational length = Rational.of(BigInteger.ONE.shiftLeft(reach + 3));
    Rational start = Rational.of(1, odd).plus(length.times(Rational.of(-1, 2)));
    Deque<Interval> open = new ArrayDeque<>();
    open.add(
        new Interval(
            start,
            length,
            whole.compose(Univariate.of(start, length)).primitive().coefficients().stream()
                .map(c -> ((Rational) c).numerator())
                .toArray(BigInteger[]::new)));
    List<Rational> separators = new ArrayList<>(List.of(start));
    while (!open.isEmpty()) {
      deadline.check();
      Interval interval = open.pop();
      int bound = signChanges(interval.polynomial());
      if (bound == 1) {
        separators.add(interval.start().plus(interval.length()));
      } else if (bound > 1) {
        BigInteger[] left = interval.polynomial().clone();
        for (int k = 0; k < left.length; k++) {
          left[k] = left[k].shiftLeft(left.length - 1 - k);
        }
        Rational half = interval.length().times(Rational.of(1, 2));
        open.push(new Interval(interval.start().plus(half), half, shifted(left)));
        open.push(new Interval(interval.start(), half, left));
      }
    }
    return separators;
  }

  /** A bound on the number of roots in (0, 1) that is exact when it is 0 or 1. */
  private static int signChanges(BigInteger[] polynomial) {
    BigInteger[] reversed = new BigInteger[polynomial.length];
    for (int k = 0; k < reversed.length; k++) {
      reversed[k] = polynomial[reversed.length - 1 - k];
    }
    int changes = 0;
    int last = 0;
    for (BigInteger coefficient : shifted(reversed)) {
      changes += last * coefficient.signum() < 0 ? 1 : 0;
      last = coefficient.signum() == 0 ? last : coefficient.signum();
    }
    return changes;
  }

  /** With x + 1 in place of x. */
  private static BigInteger[] shifted(BigInteger[] polynomial) {
    BigInteger[] moved = polynomial.clone();
    for (int done = 0; done < moved.length; done++) {
      for (int k = moved.length - 2; k >= done; k--) {
        moved[k] = moved[k].add(moved[k + 1]);
      }
    }
    return moved;
  }
}
