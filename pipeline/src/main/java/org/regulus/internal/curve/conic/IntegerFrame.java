package org.regulus.internal.curve.conic;

import static java.math.BigInteger.ONE;
import static org.regulus.internal.algebra.lattice.IntegerMatrices.addMultiple;
import static org.regulus.internal.algebra.lattice.IntegerMatrices.dot;
import static org.regulus.internal.algebra.lattice.IntegerMatrices.scale;

import java.math.BigInteger;
import java.util.List;
import org.regulus.internal.algebra.Euclid;
import org.regulus.internal.algebra.lattice.IntegerForm;
import org.regulus.internal.algebra.lattice.IntegerMatrices;

/** The moving point e0 + e1 s + e2 s^2 with integer vectors, up to scale and Möbius changes. */
final class IntegerFrame {
  private final BigInteger[] e0;
  private final BigInteger[] e1;
  private final BigInteger[] e2;

  private IntegerFrame(BigInteger[] e0, BigInteger[] e1, BigInteger[] e2) {
    this.e0 = e0;
    this.e1 = e1;
    this.e2 = e2;
  }

  static IntegerFrame of(BigInteger[][] rows) {
    return new IntegerFrame(rows[0], rows[1], rows[2]);
  }

  /**
   * The projection from a primitive zero of a form of determinant 1 or -1, in the form's first
   * coordinates. Its vectors generate the form's lattice but for the prime 2.
   */
  static IntegerFrame ofUnimodular(IntegerForm form, BigInteger[] zero) {
    BigInteger[] tangent = IntegerMatrices.combine(zero, form.gram());
    Euclid.Bezout first = Euclid.bezout(tangent[0], tangent[1]);
    Euclid.Bezout second = Euclid.bezout(first.gcd(), tangent[2]);
    BigInteger[] partner = {
      first.x().multiply(second.x()), first.y().multiply(second.x()), second.y()
    };
    BigInteger[] polar = IntegerMatrices.combine(partner, form.gram());
    BigInteger[] pole = new BigInteger[3];
    for (int i = 0; i < 3; i++) {
      int j = (i + 1) % 3;
      int k = (i + 2) % 3;
      pole[i] = tangent[j].multiply(polar[k]).subtract(tangent[k].multiply(polar[j]));
    }
    return new IntegerFrame(
            addMultiple(doubled(partner, 1), dot(partner, polar).negate(), zero),
            doubled(pole, 1),
            scale(zero, form.determinant()))
        .times(form.basis());
  }

  BigInteger[][] rows() {
    return new BigInteger[][] {e0, e1, e2};
  }

  /** The same point in other coordinates, given the present basis in those. */
  IntegerFrame times(BigInteger[][] basis) {
    return of(IntegerMatrices.multiply(rows(), basis));
  }

  /**
   * The frame in which e0, e1, e2 (or e0, e1 / 2, e2) have the least index at the prime 2. A change
   * of determinant 2 multiplies the index by 8, and every common factor 2 that appears divides it
   * by 8. The index is convex on the tree of such changes, so descent finds its least value.
   */
  IntegerFrame nearestAtTwo(boolean halveMiddle) {
    for (IntegerFrame next : neighbours()) {
      if (next.twos(halveMiddle) > twos(halveMiddle) + 1) {
        int common = next.twos(false);
        return new IntegerFrame(
                doubled(next.e0, -common), doubled(next.e1, -common), doubled(next.e2, -common))
            .nearestAtTwo(halveMiddle);
      }
    }
    return this;
  }

  /** The shortest among the frames that are as near at the prime 2 as any. */
  IntegerFrame shortest() {
    IntegerFrame nearest = nearestAtTwo(false).sheared();
    IntegerFrame best = nearest;
    for (IntegerFrame next : nearest.neighbours()) {
      if (next.twos(false) > 0) {
        IntegerFrame rival = next.sheared();
        best = rival.size().compareTo(best.size()) < 0 ? rival : best;
      }
    }
    return best;
  }

  /** A short primitive frame under integer changes of determinant 1, by Gauss's reduction. */
  IntegerFrame sheared() {
    IntegerFrame frame = of(IntegerMatrices.primitive(rows()));
    BigInteger leading = dot(frame.e2, frame.e2);
    while (true) {
      frame = frame.shifted(Euclid.nearest(dot(frame.e1, frame.e2), leading.shiftLeft(1)).negate());
      BigInteger trailing = dot(frame.e0, frame.e0);
      if (trailing.compareTo(leading) >= 0) {
        return frame;
      }
      frame = new IntegerFrame(frame.e2, frame.e1, frame.e0);
      leading = trailing;
    }
  }

  private IntegerFrame shifted(BigInteger k) {
    BigInteger[] middle = addMultiple(e1, k, e2);
    return new IntegerFrame(addMultiple(e0, k, middle), addMultiple(middle, k, e2), e2);
  }

  private List<IntegerFrame> neighbours() {
    return List.of(stretched(), shifted(ONE).stretched(), new IntegerFrame(e2, e1, e0).stretched());
  }

  private IntegerFrame stretched() {
    return new IntegerFrame(e0, doubled(e1, 1), doubled(e2, 2));
  }

  private int twos(boolean halveMiddle) {
    return Math.min(Math.min(twos(e0), twos(e2)), twos(e1) - (halveMiddle ? 1 : 0));
  }

  private static int twos(BigInteger[] vector) {
    int least = Integer.MAX_VALUE;
    for (BigInteger entry : vector) {
      least = entry.signum() == 0 ? least : Math.min(least, entry.getLowestSetBit());
    }
    return least;
  }

  private static BigInteger[] doubled(BigInteger[] v, int times) {
    return new BigInteger[] {v[0].shiftLeft(times), v[1].shiftLeft(times), v[2].shiftLeft(times)};
  }

  private BigInteger size() {
    return dot(e0, e0).add(dot(e1, e1)).add(dot(e2, e2));
  }
}
