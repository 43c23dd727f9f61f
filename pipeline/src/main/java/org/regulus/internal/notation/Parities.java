package org.regulus.internal.notation;

import java.util.List;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Arithmetic;

/**
 * Values times the square roots of some radicands, which must cancel in the end. With T = tan(v),
 * the sine and cosine are T and 1 over the root of 1 + T^2, so their product is rational in T.
 */
final class Parities implements Arithmetic<Parities.Term> {
  /** A value, divided by the root of each radicand whose bit is set in {@code roots}. */
  record Term(Value value, int roots) {}

  private final Wiring wiring;
  private final List<Value> radicands;
  private boolean mixed;

  Parities(Wiring wiring, List<Value> radicands) {
    this.wiring = wiring;
    this.radicands = radicands;
  }

  /** Whether the results, and every sum on the way to them, were rational. */
  boolean areRational(List<Term> results) {
    return !mixed && results.stream().allMatch(term -> term.roots == 0);
  }

  @Override
  public Term constant(Algebraic value) {
    return new Term(wiring.constant(value), 0);
  }

  @Override
  public Term add(Term a, Term b) {
    if (Wiring.isZero(a.value) || Wiring.isZero(b.value)) {
      return Wiring.isZero(a.value) ? b : a;
    }
    mixed |= a.roots != b.roots;
    return new Term(wiring.add(a.value, b.value), a.roots);
  }

  @Override
  public Term negate(Term a) {
    return new Term(wiring.negate(a.value), a.roots);
  }

  @Override
  public Term multiply(Term a, Term b) {
    Value product = wiring.multiply(a.value, b.value);
    return new Term(wiring.divide(product, radicand(a.roots & b.roots)), a.roots ^ b.roots);
  }

  @Override
  public Term inverse(Term a) {
    return new Term(wiring.divide(radicand(a.roots), a.value), a.roots);
  }

  @Override
  public Term pow(Term base, int exponent) {
    Value squares = wiring.pow(radicand(base.roots), exponent / 2);
    return new Term(
        wiring.divide(wiring.pow(base.value, exponent), squares), exponent % 2 * base.roots);
  }

  private Value radicand(int roots) {
    Value product = Wiring.ONE;
    for (int i = 0; i < radicands.size(); i++) {
      product = (roots >> i & 1) == 0 ? product : wiring.multiply(product, radicands.get(i));
    }
    return product;
  }
}
