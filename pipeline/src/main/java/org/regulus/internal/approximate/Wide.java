package org.regulus.internal.approximate;

/** A number of about 32 digits, as the unrounded sum of two doubles (Dekker's arithmetic). */
record Wide(double high, double low) {
  static final Wide ZERO = of(0);
  static final Wide ONE = of(1);

  /** The relative error of an operation, or for a sum the error relative to its terms. */
  static final double ROUNDING = 0x1p-102;

  static Wide of(double value) {
    return new Wide(value, 0);
  }

  /** A leading part and its correction, which means nothing if that part is not finite. */
  static Wide of(double lead, double correction) {
    double high = lead + correction;
    return Double.isFinite(high) ? new Wide(high, correction - (high - lead)) : of(lead);
  }

  Wide negate() {
    return new Wide(-high, -low);
  }

  Wide plus(Wide other) {
    double sum = high + other.high;
    double share = sum - high;
    return of(sum, (high - (sum - share)) + (other.high - share) + (low + other.low));
  }

  Wide times(Wide other) {
    double product = high * other.high;
    return of(product, Math.fma(high, other.high, -product) + high * other.low + low * other.high);
  }

  Wide over(Wide other) {
    double quotient = high / other.high;
    return of(quotient, plus(other.times(of(-quotient))).high / other.high);
  }

  Wide sqrt() {
    double root = Math.sqrt(high);
    return of(root, (Math.fma(-root, root, high) + low) / (2 * root));
  }

  Wide power(long exponent) {
    Wide product = ONE;
    Wide square = this;
    for (long rest = Math.abs(exponent); rest > 0; rest >>= 1) {
      product = (rest & 1) == 0 ? product : product.times(square);
      square = rest > 1 ? square.times(square) : square;
    }
    return exponent < 0 ? ONE.over(product) : product;
  }
}
