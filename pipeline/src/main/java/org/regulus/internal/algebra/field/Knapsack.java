package org.regulus.internal.algebra.field;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.regulus.internal.algebra.lattice.IntegerMatrices;
import org.regulus.internal.algebra.lattice.Lll;

/**
 * Finds the subsets of some items on which given weights add up to nearly 0 modulo a number (van
 * Hoeij). It keeps a lattice that is sure to contain the vector of zeros and ones of each such
 * subset, and shrinks it with every list of weights.
 */
final class Knapsack {
  private final int items;
  private BigInteger[][] basis;

  Knapsack(int items) {
    this.items = items;
    this.basis = IntegerMatrices.scalar(items, BigInteger.ONE);
  }

  /** Takes weights whose sum over each wanted subset is within 2^bits of a multiple of modulus. */
  void require(BigInteger[] weights, BigInteger modulus, int bits) {
    BigInteger[] rounded =
        Arrays.stream(weights).map(w -> w.mod(modulus).shiftRight(bits)).toArray(BigInteger[]::new);
    BigInteger[][] rows = new BigInteger[basis.length + 1][];
    rows[0] = IntegerMatrices.scalar(items + 1, modulus.shiftRight(bits))[items];
    // Rounding errs by less than 1 in each weight and each multiple: 2 items + 1 in all.
    BigInteger weight = BigInteger.valueOf(2L * items + 1);
    for (int i = 0; i < basis.length; i++) {
      rows[i + 1] = Arrays.copyOf(IntegerMatrices.scale(basis[i], weight), items + 1);
      rows[i + 1][items] = IntegerMatrices.dot(basis[i], rounded);
    }
    rows = Lll.reduce(rows);
    int needed = needed(rows, weight.pow(2).multiply(BigInteger.valueOf(items + 1L)));
    if (needed < basis.length) {
      BigInteger[][] kept = new BigInteger[needed][];
      for (int i = 0; i < needed; i++) {
        kept[i] = Arrays.copyOf(rows[i], items);
      }
      // Rows that depend on each other without their last entry are no basis: wait for more.
      if (minors(kept)[needed].signum() != 0) {
        basis = IntegerMatrices.divide(kept, weight);
      }
    }
  }

  /** Classes of items of which each wanted subset is a union. */
  Collection<List<Integer>> classes() {
    Map<List<BigInteger>, List<Integer>> classes = new LinkedHashMap<>();
    BigInteger[][] columns = IntegerMatrices.transpose(basis);
    for (int item = 0; item < items; item++) {
      classes.computeIfAbsent(List.of(columns[item]), column -> new ArrayList<>()).add(item);
    }
    return classes.values();
  }

  /**
   * A vector cannot involve the last row if that row's height over the others exceeds its length.
   */
  private static int needed(BigInteger[][] rows, BigInteger squaredLength) {
    BigInteger[] minors = minors(rows);
    int count = rows.length;
    while (minors[count].compareTo(minors[count - 1].multiply(squaredLength)) > 0) {
      count--;
    }
    return count;
  }

  /** The Gram determinants of the first 0, 1, 2, ... rows, by Bareiss's elimination. */
  private static BigInteger[] minors(BigInteger[][] rows) {
    BigInteger[][] gram = IntegerMatrices.gram(rows, rows);
    BigInteger[] minors = new BigInteger[rows.length + 1];
    Arrays.fill(minors, BigInteger.ZERO);
    minors[0] = BigInteger.ONE;
    for (int k = 0; k < rows.length && minors[k].signum() != 0; k++) {
      minors[k + 1] = gram[k][k];
      for (int i = k + 1; i < rows.length; i++) {
        for (int j = i; j < rows.length; j++) {
          gram[i][j] =
              gram[i][j]
                  .multiply(gram[k][k])
                  .subtract(gram[k][i].multiply(gram[k][j]))
                  .divide(minors[k]);
        }
      }
    }
    return minors;
  }
}
