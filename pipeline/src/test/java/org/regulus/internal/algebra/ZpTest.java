package org.regulus.internal.algebra;

import static java.math.BigInteger.ONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ZpTest {
  private final Draws draws = new Draws(8);

  /** The two ends of the range, where Barrett's estimate is worst, and some primes between. */
  private List<Zp> primes() {
    Zp least = new Zp(ONE.shiftLeft(Zp.BITS).nextProbablePrime().longValue());
    return Stream.concat(
            Stream.of(least, new Zp((1L << 61) - 1)), Stream.generate(draws::prime).limit(20))
        .toList();
  }

  @Test
  void productsInversesAndLongSumsAgreeWithBigInteger() {
    for (Zp zp : primes()) {
      BigInteger p = BigInteger.valueOf(zp.p);
      assertThat(p.isProbablePrime(40)).isTrue();
      long[] a = draws.residues(zp, 200);
      long[] b = draws.residues(zp, 200);
      Arrays.fill(a, 0, 40, zp.p - 1);
      Arrays.fill(b, 0, 20, zp.p - 1);
      long[] inverses = zp.inv(a);
      BigInteger sum = BigInteger.ZERO;
      for (int i = 0; i < a.length; i++) {
        BigInteger product = BigInteger.valueOf(a[i]).multiply(BigInteger.valueOf(b[i]));
        sum = sum.add(product);
        assertThat(zp.mul(a[i], b[i])).isEqualTo(product.mod(p).longValue());
        assertThat(zp.dot(a, 0, b, 0, 1, i + 1)).isEqualTo(sum.mod(p).longValue());
        assertThat(zp.mul(a[i], inverses[i])).isOne();
      }
    }
  }

  @Test
  void integersOfEveryLengthAndSignAreReduced() {
    Random random = new Random(8);
    Zp zp = draws.prime();
    for (int bits = 0; bits < 300; bits++) {
      for (BigInteger n : List.of(new BigInteger(bits, random), ONE.shiftLeft(bits))) {
        assertThat(zp.of(n)).isEqualTo(n.mod(BigInteger.valueOf(zp.p)).longValue());
        assertThat(zp.of(n.negate())).isEqualTo(zp.neg(zp.of(n)));
      }
    }
  }

  @Test
  void exactlyTheSquaresHaveASquareRoot() {
    Draws choices = new Draws(7);
    for (int round = 0; round < 300; round++) {
      Zp field = choices.prime();
      long a = choices.residue(field);
      long root = field.sqrt(a);
      assertThat(root < 0 ? -1 : field.mul(root, root))
          .isEqualTo(field.pow(a, field.p >> 1) == 1 ? a : -1);
    }
  }

  @Test
  void aProductOfTwoPrimesIsNoField() {
    assertThat(new Zp(1_073_741_827L * 1_073_741_831L).isField()).isFalse();
  }

  @Test
  void aPrimeInADenominatorIsBadLuck() {
    Zp zp = draws.prime();
    assertThatThrownBy(() -> zp.of(Rational.of(1, zp.p))).isInstanceOf(Unlucky.class);
  }
}
