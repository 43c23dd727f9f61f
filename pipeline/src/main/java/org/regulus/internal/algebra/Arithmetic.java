package org.regulus.internal.algebra;

/** The operations of a commutative ring that contains the exact numbers, or their residues. */
public interface Arithmetic<T> {
  /** The exact numbers themselves. */
  Arithmetic<Algebraic> NUMBERS =
      new Arithmetic<>() {
        @Override
        public Algebraic constant(Algebraic value) {
          return value;
        }

        @Override
        public Algebraic add(Algebraic a, Algebraic b) {
          return a.add(b);
        }

        @Override
        public Algebraic multiply(Algebraic a, Algebraic b) {
          return a.multiply(b);
        }

        @Override
        public Algebraic inverse(Algebraic a) {
          return a.inverse();
        }
      };

  T constant(Algebraic value);

  T add(T a, T b);

  T multiply(T a, T b);

  /** The reciprocal; throws {@link ArithmeticException} where there is none. */
  T inverse(T a);

  default T negate(T a) {
    return multiply(constant(Rational.of(-1)), a);
  }

  /** A power with an exponent that is not negative. */
  default T pow(T base, int exponent) {
    if (exponent == 0) {
      return constant(Rational.ONE);
    }
    T result = base;
    for (int bit = Integer.highestOneBit(exponent) >> 1; bit > 0; bit >>= 1) {
      result = multiply(result, result);
      if ((exponent & bit) != 0) {
        result = multiply(result, base);
      }
    }
    return result;
  }
}
