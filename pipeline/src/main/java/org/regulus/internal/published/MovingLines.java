package org.regulus.internal.published;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.regulus.internal.algebra.Unlucky;
import org.regulus.internal.algebra.Zp;
import org.regulus.internal.algebra.ZpMatrix;
import org.regulus.internal.algebra.ZpPoly;

/**
 * The μ-basis of a rational plane curve modulo a prime: two moving lines that meet in its moving
 * point, and whose degrees add up to its own.
 */
record MovingLines(long[][] low, long[][] high) {
  /** Takes three coprime polynomials. */
  static MovingLines of(Zp zp, long[][] curve) {
    int degree = Moving.degree(curve);
    // The lines of degree k, up to d / 2, are the multiples of the lower one: k - μ + 1 of them.
    // When both have degree d / 2 there are two at that degree, and none below it.
    int below = (degree - 1) / 2;
    int mu = below + 1 - following(zp, curve, below).size();
    long[][] low = following(zp, curve, mu).get(0);
    return following(zp, curve, degree - mu).stream()
        .filter(line -> Moving.degree(Moving.minors(zp, low, line)) >= 0)
        .findFirst()
        .map(high -> new MovingLines(low, high))
        .orElseThrow(() -> new Unlucky("a section with a base point"));
  }

  /** A basis of the moving lines, up to a degree, that pass through the curve's moving point. */
  private static List<long[][]> following(Zp zp, long[][] curve, int degree) {
    int width = degree + 1;
    long[][] products = new long[Moving.degree(curve) + width][3 * width];
    for (int column = 0; column < 3 * width; column++) {
      long[] coordinate = ZpPoly.trim(curve[column / width]);
      for (int k = 0; k < coordinate.length; k++) {
        products[k + column % width][column] = coordinate[k];
      }
    }
    List<long[][]> lines = new ArrayList<>();
    for (long[] flat : ZpMatrix.kernel(zp, products, 3 * width)) {
      long[][] line = new long[3][];
      Arrays.setAll(line, i -> Arrays.copyOfRange(flat, i * width, (i + 1) * width));
      lines.add(line);
    }
    return lines;
  }
}
