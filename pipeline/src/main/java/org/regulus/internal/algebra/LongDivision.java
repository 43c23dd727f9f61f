package org.regulus.internal.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Division of sparse polynomials, one leading term at a time. */
final class LongDivision {
  private LongDivision() {}

  /** The quotient, if the division leaves no remainder. */
  static Optional<Polynomial> quotient(Polynomial dividend, Polynomial divisor) {
    Algebraic inverse = divisor.leading().inverse();
    TreeMap<Long, Algebraic> rest = new TreeMap<>();
    for (int i = 0; i < dividend.size(); i++) {
      rest.put(dividend.monomial(i), dividend.coefficient(i));
    }
    List<Polynomial> quotient = new ArrayList<>();
    while (!rest.isEmpty()) {
      Map.Entry<Long, Algebraic> top = rest.pollLastEntry();
      if (top.getValue().isZero()) {
        continue;
      }
      if (!Monomials.divides(divisor.monomial(0), top.getKey())) {
        return Optional.empty();
      }
      long monomial = top.getKey() - divisor.monomial(0);
      Algebraic factor = top.getValue().multiply(inverse);
      quotient.add(Polynomial.term(factor, monomial));
      Algebraic minus = factor.negate();
      for (int i = 1; i < divisor.size(); i++) {
        rest.merge(
            monomial + divisor.monomial(i), divisor.coefficient(i).multiply(minus), Algebraic::add);
      }
    }
    return Optional.of(Polynomial.sum(quotient));
  }
}
