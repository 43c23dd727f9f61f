package org.regulus.internal.algebra;

import java.util.stream.LongStream;

/**
 * Monomials in up to four variables, packed into a {@code long}: the total degree, then each
 * exponent, 12 bits apiece. Their sum is their product, and their order is graded lexicographic.
 */
public final class Monomials {
  public static final int VARIABLES = 4;
  public static final int MAX_DEGREE = 4095;
  private static final int BITS = 12;

  private Monomials() {}

  /** The monomial with these exponents; missing ones are 0. */
  public static long of(int... exponents) {
    long monomial = 0;
    for (int i = 0; i < exponents.length; i++) {
      monomial += power(i, exponents[i]);
    }
    requireDegree(degree(monomial));
    return monomial;
  }

  /** One variable to a power. */
  public static long power(int variable, int exponent) {
    return ((long) exponent << (BITS * VARIABLES)) + ((long) exponent << shift(variable));
  }

  /** The monomials of at most a total degree in the first variables, descending. */
  public static long[] upToDegree(int variables, int degree) {
    LongStream.Builder all = LongStream.builder();
    for (int total = degree; total >= 0; total--) {
      addAll(all, 0, 0, variables, total);
    }
    return all.build().toArray();
  }

  /** The monomials of just one total degree in the first variables, descending. */
  public static long[] ofDegree(int variables, int degree) {
    LongStream.Builder all = LongStream.builder();
    addAll(all, 0, 0, variables, degree);
    return all.build().toArray();
  }

  private static void addAll(
      LongStream.Builder all, long start, int variable, int variables, int left) {
    if (variable == variables - 1) {
      all.add(start + power(variable, left));
      return;
    }
    for (int e = left; e >= 0; e--) {
      addAll(all, start + power(variable, e), variable + 1, variables, left - e);
    }
  }

  public static int degree(long monomial) {
    return (int) (monomial >>> (BITS * VARIABLES));
  }

  public static int exponent(long monomial, int variable) {
    return (int) (monomial >>> shift(variable)) & MAX_DEGREE;
  }

  public static boolean divides(long divisor, long monomial) {
    for (int i = 0; i < VARIABLES; i++) {
      if (exponent(divisor, i) > exponent(monomial, i)) {
        return false;
      }
    }
    return true;
  }

  static void requireDegree(long degree) {
    if (degree > MAX_DEGREE) {
      throw new ArithmeticException("a polynomial's degree passes " + MAX_DEGREE);
    }
  }

  private static int shift(int variable) {
    return BITS * (VARIABLES - 1 - variable);
  }
}
