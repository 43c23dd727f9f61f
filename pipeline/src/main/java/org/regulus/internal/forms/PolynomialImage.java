package org.regulus.internal.forms;

import java.util.Map;
import java.util.TreeMap;
import org.regulus.internal.algebra.Monomials;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.Reduction;
import org.regulus.internal.algebra.Zp;

/**
 * A polynomial modulo a prime, laid out to be evaluated often: as polynomials in its first
 * variable, each of which costs one dot product.
 */
final class PolynomialImage {
  private final Zp zp;
  private final long[] monomials;
  private final long[][] rows;

  PolynomialImage(Polynomial polynomial, Reduction at) {
    Map<Long, long[]> byRest = new TreeMap<>();
    for (int term = 0; term < polynomial.size(); term++) {
      long monomial = polynomial.monomial(term);
      int exponent = Monomials.exponent(monomial, 0);
      // Terms descend, so a row's first is its highest.
      long[] row =
          byRest.computeIfAbsent(
              monomial - Monomials.power(0, exponent), rest -> new long[exponent + 1]);
      row[exponent] = at.of(polynomial.coefficient(term));
    }
    this.zp = at.zp();
    this.monomials = byRest.keySet().stream().mapToLong(Long::longValue).toArray();
    this.rows = byRest.values().toArray(long[][]::new);
  }

  long at(MapPoints.Powers point) {
    long value = 0;
    for (int i = 0; i < rows.length; i++) {
      long row = zp.dot(rows[i], 0, point.ofFirst(), 0, 1, rows[i].length);
      value = zp.mulAdd(row, point.of(monomials[i]), value);
    }
    return value;
  }
}
