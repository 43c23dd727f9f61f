package org.regulus.internal.algebra;

/** A quotient of polynomials. */
public record RationalFunction(Polynomial numerator, Polynomial denominator) {
  public static RationalFunction of(Polynomial polynomial) {
    return new RationalFunction(polynomial, Polynomial.ONE);
  }
}
