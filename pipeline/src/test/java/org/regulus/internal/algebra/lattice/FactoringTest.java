package org.regulus.internal.algebra.lattice;

import static java.math.BigInteger.ONE;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.regulus.internal.algebra.Deadline;
import org.regulus.internal.algebra.Euclid;
import org.regulus.internal.algebra.lattice.Factoring.Power;

class FactoringTest {
  private static BigInteger prime(int bits, Random random) {
    return new BigInteger(bits, random).setBit(bits - 1).nextProbablePrime();
  }

  @Test
  void oddPowersHavePrimeBasesAndTheProductIsTheNumber() {
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Random(seed);
      BigInteger n = ONE;
      for (int i = random.nextInt(5); i >= 0; i--) {
        n = n.multiply(prime(2 + random.nextInt(24), random).pow(1 + random.nextInt(3)));
      }
      BigInteger product = ONE;
      for (Power power : new Factoring(10 * Factoring.STEPS, Deadline.NEVER).factor(n.negate())) {
        assertThat(product.gcd(power.base())).as("seed %d", seed).isEqualTo(ONE);
        assertThat(power.prime() || power.exponent() % 2 == 0).as("seed %d", seed).isTrue();
        assertThat(!power.prime() || power.base().isProbablePrime(40)).isTrue();
        product = product.multiply(power.base().pow(power.exponent()));
      }
      assertThat(product).as("seed %d", seed).isEqualTo(n);
    }
  }

  @Test
  void ellipticCurvesFindTwelveDigitFactors() {
    for (int seed = 0; seed < 5; seed++) {
      Random random = new Random(seed);
      BigInteger p = prime(39, random);
      BigInteger q = prime(80, random);
      assertThat(new Factoring(Factoring.STEPS, Deadline.NEVER).factor(p.multiply(q)))
          .containsExactly(new Power(p, 1, true), new Power(q, 1, true));
    }
  }

  @Test
  void squaresAndHintsNeedNoBudget() {
    Random random = new Random(1);
    BigInteger p = prime(150, random);
    BigInteger q = prime(160, random);
    BigInteger n = p.multiply(q);
    Factoring factoring = new Factoring(0, Deadline.NEVER);
    assertThat(factoring.squareDivisor(n.pow(2).multiply(BigInteger.TEN))).isEqualTo(n);
    assertThat(factoring.factor(n)).containsExactly(new Power(n, 1, false));
    factoring.hint(p.multiply(BigInteger.TEN));
    assertThat(factoring.factor(n)).containsExactly(new Power(p, 1, true), new Power(q, 1, true));
  }

  @Test
  void strongPseudoprimesAreSplit() {
    for (long n : List.of(3_215_031_751L, 341_550_071_728_321L, 3_825_123_056_546_413_051L)) {
      assertThat(new Factoring(0, Deadline.NEVER).factor(BigInteger.valueOf(n)))
          .hasSizeGreaterThan(1);
    }
  }

  @Test
  void modularRootsExistExactlyForEulersSquares() {
    Random random = new Random(2);
    for (int i = 0; i < 500; i++) {
      BigInteger p = i % 5 == 0 ? BigInteger.valueOf(65_537) : prime(3 + i % 90, random);
      BigInteger a = new BigInteger(100, random).negate();
      boolean square = a.modPow(p.shiftRight(1), p).compareTo(ONE) <= 0;
      assertThat(QuadraticResidues.sqrt(a, p).isPresent()).isEqualTo(square);
      QuadraticResidues.sqrt(a, p)
          .ifPresent(root -> assertThat(root.pow(2).mod(p)).isEqualTo(a.mod(p)));
    }
  }

  @Test
  void bezoutGivesTheGcd() {
    Random random = new Random(3);
    for (int i = 0; i < 3000; i++) {
      BigInteger common = new BigInteger(random.nextInt(90), random);
      BigInteger a = new BigInteger(random.nextInt(200), random).multiply(common);
      BigInteger b = new BigInteger(random.nextInt(200), random).multiply(common).negate();
      Euclid.Bezout bezout = Euclid.bezout(b, a);
      assertThat(bezout.gcd()).isEqualTo(a.gcd(b)).isEqualTo(Euclid.gcd(a, b));
      assertThat(bezout.x().multiply(b).add(bezout.y().multiply(a))).isEqualTo(bezout.gcd());
    }
  }
}
