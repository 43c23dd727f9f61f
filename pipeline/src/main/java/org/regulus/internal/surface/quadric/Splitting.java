package org.regulus.internal.surface.quadric;

import static org.regulus.internal.algebra.lattice.IntegerMatrices.addMultiple;
import static org.regulus.internal.algebra.lattice.IntegerMatrices.dot;
import static org.regulus.internal.algebra.lattice.IntegerMatrices.scale;

import java.math.BigInteger;
import java.util.List;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Euclid;
import org.regulus.internal.algebra.Kernel;
import org.regulus.internal.algebra.Vectors;
import org.regulus.internal.algebra.lattice.IntegerMatrices;
import org.regulus.internal.algebra.lattice.Lll;
import org.regulus.internal.algebra.lattice.Matrices;

/**
 * A second point of a smooth quadric, and the chord that its tangent plane shares with that of a
 * first point. The two points and the chord's ends span a quadrilateral of lines on the quadric.
 */
record Splitting(List<Algebraic> opposite, List<List<Algebraic>> chord) {
  /** The line from the point to a unit vector meets the quadric again. */
  static Splitting of(List<List<Algebraic>> gram, List<Algebraic> point) {
    List<Algebraic> tangent = Matrices.apply(gram, point);
    Algebraic pairing = Matrices.firstNonzero(tangent);
    int i = tangent.indexOf(pairing);
    List<Algebraic> unit = Matrices.identity(4).get(i);
    return new Splitting(
        Matrices.combine(pairing.add(pairing), unit, gram.get(i).get(i).negate(), point),
        Kernel.of(List.of(tangent, gram.get(i))).stream().map(Vectors::primitive).toList());
  }

  /** Over Q, from a basis of all integer vectors in which the form on the chord is reduced. */
  static Splitting reduced(BigInteger[][] gram, BigInteger[] point) {
    BigInteger[][] basis = IntegerMatrices.scalar(4, BigInteger.ONE);
    BigInteger[] tangent = IntegerMatrices.combine(point, gram);
    BigInteger[] coordinates = point.clone();
    int off = gather(tangent, coordinates, basis, false);
    int along = gather(coordinates, tangent, basis, true);
    BigInteger[][] plane = new BigInteger[2][];
    for (int i = 0, found = 0; i < 4; i++) {
      if (i != off && i != along) {
        plane[found++] = basis[i];
      }
    }
    BigInteger[][] binary = IntegerMatrices.gram(plane, IntegerMatrices.multiply(plane, gram));
    plane = IntegerMatrices.multiply(Lll.change(binary), plane);
    BigInteger[][] polars = IntegerMatrices.multiply(plane, gram);
    BigInteger[] partner = nearest(basis[off], plane, polars);
    BigInteger pairing = tangent[off];
    BigInteger[][] chord = new BigInteger[2][];
    for (int i = 0; i < 2; i++) {
      chord[i] = addMultiple(scale(plane[i], pairing), dot(polars[i], partner).negate(), point);
    }
    BigInteger value = dot(IntegerMatrices.combine(partner, gram), partner);
    BigInteger[] opposite =
        addMultiple(scale(partner, pairing.shiftLeft(1)), value.negate(), point);
    return new Splitting(IntegerMatrices.numbers(opposite), IntegerMatrices.numbers(chord));
  }

  /**
   * Euclid's algorithm leaves one entry, whose position is returned. The entries are the values of
   * a linear form on the basis and the others the coordinates of a vector, or if dual the reverse.
   */
  private static int gather(
      BigInteger[] entries, BigInteger[] others, BigInteger[][] basis, boolean dual) {
    while (true) {
      int least = 0;
      for (int i = 1; i < entries.length; i++) {
        boolean smaller =
            entries[i].signum() != 0 && entries[i].abs().compareTo(entries[least].abs()) < 0;
        least = smaller || entries[least].signum() == 0 ? i : least;
      }
      boolean alone = true;
      for (int i = 0; i < entries.length; i++) {
        if (i != least && entries[i].signum() != 0) {
          alone = false;
          BigInteger times = Euclid.nearest(entries[i], entries[least]);
          entries[i] = entries[i].subtract(times.multiply(entries[least]));
          others[least] = others[least].add(times.multiply(others[i]));
          if (dual) {
            basis[least] = addMultiple(basis[least], times, basis[i]);
          } else {
            basis[i] = addMultiple(basis[i], times.negate(), basis[least]);
          }
        }
      }
      if (alone) {
        return least;
      }
    }
  }

  /** A vector less the rounded projection onto a plane. */
  private static BigInteger[] nearest(
      BigInteger[] vector, BigInteger[][] plane, BigInteger[][] polars) {
    BigInteger[][] g = IntegerMatrices.gram(plane, polars);
    BigInteger discriminant = g[0][1].pow(2).subtract(g[0][0].multiply(g[1][1]));
    BigInteger[] rest = vector;
    for (int i = 0; i < 2; i++) {
      BigInteger own = dot(polars[i], vector).multiply(g[1 - i][1 - i]);
      BigInteger other = dot(polars[1 - i], vector).multiply(g[0][1]);
      rest = addMultiple(rest, Euclid.nearest(own.subtract(other), discriminant), plane[i]);
    }
    return rest;
  }
}
