package org.regulus.internal.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Lists of exact numbers: their size, their field, and their shortest multiple. */
public final class Vectors {
  private Vectors() {}

  /** The least common denominator. */
  public static BigInteger denominator(List<? extends Algebraic> numbers) {
    BigInteger common = BigInteger.ONE;
    for (Algebraic number : numbers) {
      BigInteger next = number.denominator();
      if (!next.equals(BigInteger.ONE) && !next.equals(common)) {
        common = common.multiply(next.divide(Euclid.gcd(common, next)));
      }
    }
    return common;
  }

  /** The gcd of all numerators. */
  public static BigInteger content(List<? extends Algebraic> numbers) {
    long small = 0;
    int next = 0;
    while (small != 1
        && next < numbers.size()
        && numbers.get(next) instanceof Rational r
        && r.isWord()) {
      small = Euclid.gcd(r.word(), small);
      next++;
    }
    BigInteger common = BigInteger.valueOf(small);
    for (Algebraic number : numbers.subList(small == 1 ? numbers.size() : next, numbers.size())) {
      common = Euclid.gcd(common, number.content());
      if (common.equals(BigInteger.ONE)) {
        break;
      }
    }
    return common;
  }

  /** The bits of the longest integer that spells any of the numbers. */
  public static int bits(List<? extends Algebraic> numbers) {
    int most = 0;
    for (Algebraic number : numbers) {
      most = Math.max(most, number.bits());
    }
    return most;
  }

  /** The lowest level of the tower that contains them all. */
  public static NumberField field(List<? extends Algebraic> numbers) {
    NumberField field = NumberField.RATIONALS;
    for (Algebraic number : numbers) {
      field = field.join(number.field());
    }
    return field;
  }

  /** The positive rational whose product with the numbers has coprime integer coordinates. */
  public static Rational primitiveScale(List<? extends Algebraic> numbers) {
    BigInteger content = content(numbers);
    return content.signum() == 0 ? Rational.ONE : Rational.of(denominator(numbers), content);
  }

  /** The positive rational multiple with coprime integer coordinates. */
  public static List<Algebraic> primitive(List<? extends Algebraic> numbers) {
    return scale(numbers, primitiveScale(numbers));
  }

  public static List<Algebraic> scale(List<? extends Algebraic> numbers, Algebraic factor) {
    List<Algebraic> scaled = new ArrayList<>(numbers.size());
    for (Algebraic number : numbers) {
      scaled.add(number.multiply(factor));
    }
    return scaled;
  }

  public static Algebraic dot(List<? extends Algebraic> a, List<? extends Algebraic> b) {
    Algebraic sum = Rational.ZERO;
    for (int i = 0; i < a.size(); i++) {
      sum = sum.add(a.get(i).multiply(b.get(i)));
    }
    return sum;
  }

  public static boolean isZero(List<? extends Algebraic> numbers) {
    for (Algebraic number : numbers) {
      if (!number.isZero()) {
        return false;
      }
    }
    return true;
  }
}
