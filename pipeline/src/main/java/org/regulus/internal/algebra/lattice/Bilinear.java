package org.regulus.internal.algebra.lattice;

import java.math.BigInteger;
import java.util.List;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.NumberField;

/**
 * The vector {@code one + s * s + t * t + st * s t}, up to Möbius changes of s and of t: a smooth
 * quadric with its two families of lines, or the lines through a moving point of a conic.
 */
public record Bilinear(
    List<Algebraic> one, List<Algebraic> s, List<Algebraic> t, List<Algebraic> st) {
  /** A turn must take this negative power of two off the size. */
  private static final int LEAST_GAIN = 6;

  /** The same with the two parameters exchanged. */
  public Bilinear transpose() {
    return new Bilinear(one, t, s, st);
  }

  /**
   * The same with short integer coordinates. The best change of one parameter is a short basis of a
   * plane, at all primes at once and without factoring. The two take turns while that gains.
   */
  public Bilinear shortened(NumberField field) {
    Bilinear best = shortenedInT(field);
    BigInteger size = best.size();
    for (boolean transposed = false; ; transposed = !transposed) {
      Bilinear next = best.transpose().shortenedInT(field);
      BigInteger nextSize = next.size();
      // Ever smaller gains can go on for as many turns as the numbers are large.
      if (nextSize.compareTo(size.subtract(size.shiftRight(LEAST_GAIN))) >= 0) {
        return transposed ? best.transpose() : best;
      }
      best = next;
      size = nextSize;
    }
  }

  private Bilinear shortenedInT(NumberField field) {
    List<List<Algebraic>> plane =
        List.of(Matrices.entries(List.of(one, s)), Matrices.entries(List.of(t, st)));
    List<List<Algebraic>> parts =
        Matrices.rows(Matrices.entries(Lattices.shortBasis(plane, field)), one.size());
    return new Bilinear(parts.get(0), parts.get(1), parts.get(2), parts.get(3));
  }

  private BigInteger size() {
    return Lattices.size(Matrices.entries(List.of(one, s, t, st)));
  }
}
