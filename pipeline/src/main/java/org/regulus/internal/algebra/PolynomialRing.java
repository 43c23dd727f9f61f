package org.regulus.internal.algebra;

/** See {@link Polynomial#RING}. */
final class PolynomialRing implements Arithmetic<Polynomial> {
  @Override
  public Polynomial constant(Algebraic value) {
    return Polynomial.constant(value);
  }

  @Override
  public Polynomial add(Polynomial a, Polynomial b) {
    return a.add(b);
  }

  @Override
  public Polynomial multiply(Polynomial a, Polynomial b) {
    return a.multiply(b);
  }

  @Override
  public Polynomial inverse(Polynomial a) {
    if (a.degree() > 0) {
      throw new ArithmeticException("not a constant");
    }
    return Polynomial.constant(a.leading().inverse());
  }
}
