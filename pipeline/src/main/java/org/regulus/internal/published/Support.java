package org.regulus.internal.published;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.regulus.internal.algebra.Euclid;
import org.regulus.internal.algebra.Univariate;
import org.regulus.internal.algebra.Vectors;
import org.regulus.internal.curve.Forms;

/**
 * Steps S1 and S2 of Li, Shen and Gao: a map P0(s) + t P1(s) whose powers of s lie a common gap
 * apart is one in that power of s (their Proposition 3.1.1).
 *
 * @param first P0, in the new parameter
 * @param second P1, likewise
 * @param gap the new parameter is s to this power
 */
record Support(List<Univariate> first, List<Univariate> second, int gap) {
  /**
   * Each directrix is divided by its lowest power of s, which only rescales t. The paper omits that
   * when P0 has a constant term, and is then left with fractional powers.
   */
  static Support of(List<Univariate> first, List<Univariate> second) {
    int gap = 0;
    for (List<Univariate> directrix : List.of(first, second)) {
      int[] exponents = exponents(directrix);
      for (int exponent : exponents) {
        gap = (int) Euclid.gcd(gap, exponent - exponents[0]);
      }
    }
    return new Support(compressed(first, gap), compressed(second, gap), gap);
  }

  private static int[] exponents(List<Univariate> directrix) {
    return IntStream.rangeClosed(0, Forms.degree(directrix))
        .filter(k -> !Vectors.isZero(Forms.coefficient(directrix, k)))
        .toArray();
  }

  private static List<Univariate> compressed(List<Univariate> directrix, int gap) {
    int lowest = exponents(directrix)[0];
    List<Univariate> compressed = new ArrayList<>();
    for (Univariate entry : directrix) {
      compressed.add(
          Univariate.of(
              IntStream.iterate(lowest, k -> k <= entry.degree(), k -> k + gap)
                  .mapToObj(entry::get)
                  .toList()));
    }
    return compressed;
  }
}
