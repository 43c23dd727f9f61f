package org.regulus.internal.curve;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Euclid;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Univariate;
import org.regulus.internal.algebra.lattice.Factoring;

/**
 * Removes the primes that a bad parameter has put into coprime integer forms of degree d.
 *
 * <p>If the forms share a root r of multiplicity above d / 2 modulo a prime q, then r + q s in
 * place of s may bring out a content above q^(d/2), which makes every invariant smaller. So the
 * primes to try are those that divide all the invariants.
 */
final class Minimization {
  /** A modulus that will not split within this budget is treated as a prime until it fails. */
  private static final long FACTORING_STEPS = 20_000;

  private static final int PRODUCT_ROUNDS = 3;
  private static final int PRODUCTS = 10;

  private final Deque<BigInteger> moduli = new ArrayDeque<>();
  private IntegerForms forms;

  private Minimization(IntegerForms forms) {
    this.forms = forms;
  }

  static IntegerForms of(IntegerForms forms, Draws draws) {
    BigInteger invariant = commonInvariant(forms.rows());
    if (invariant.bitLength() <= 1) {
      return forms;
    }
    Minimization search = new Minimization(forms);
    for (Factoring.Power power :
        new Factoring(FACTORING_STEPS, draws.deadline()).factor(invariant)) {
      search.moduli.add(power.base());
    }
    while (!search.moduli.isEmpty()) {
      BigInteger modulus = search.moduli.remove();
      while (search.improveAt(modulus)) {
        draws.deadline().check();
      }
    }
    return search.forms;
  }

  private boolean improveAt(BigInteger modulus) {
    for (IntegerForms side : List.of(forms, forms.reversed())) {
      Optional<BigInteger> root = heavyRoot(side, modulus);
      if (root.isPresent() && stretch(side.translated(Rational.of(root.get())), modulus)) {
        // A high power of the prime goes in strides that square.
        BigInteger stride = modulus;
        while (stretch(forms, stride)) {
          stride = stride.pow(2);
        }
        return true;
      }
    }
    return false;
  }

  /** Takes the forms with factor s in place of s, if that makes their invariants smaller. */
  private boolean stretch(IntegerForms centred, BigInteger factor) {
    IntegerForms next = centred.stretched(Rational.of(factor));
    BigInteger content = next.content();
    boolean gains = content.pow(2).compareTo(factor.pow(next.degree())) > 0;
    forms = gains ? next.divided(content) : forms;
    return gains;
  }

  /** The finite common root of multiplicity above d / 2, if there is one. */
  private Optional<BigInteger> heavyRoot(IntegerForms side, BigInteger modulus) {
    int d = side.degree();
    List<BigInteger> common = List.of();
    for (Rational[] row : side.rows()) {
      common = gcd(common, Arrays.stream(row).map(Rational::numerator).toList(), modulus);
      if (!common.isEmpty() && 2 * (common.size() - 1) <= d) {
        return Optional.empty();
      }
    }
    if (modulus.compareTo(BigInteger.valueOf(d)) <= 0) {
      return rootByTrial(common, modulus.intValue(), d / 2 + 1);
    }
    for (int k = 0; k < d / 2; k++) {
      List<BigInteger> slope = new ArrayList<>();
      for (int i = 1; i < common.size(); i++) {
        slope.add(common.get(i).multiply(BigInteger.valueOf(i)));
      }
      common = gcd(common, slope, modulus);
    }
    BigInteger power = BigInteger.valueOf(common.size() - 1L);
    return common.size() < 2 || !isUnit(power, modulus)
        ? Optional.empty()
        : Optional.of(
            common
                .get(common.size() - 2)
                .negate()
                .multiply(power.modInverse(modulus))
                .mod(modulus));
  }

  /** In a small characteristic derivatives mislead, but there are few roots to try. */
  private static Optional<BigInteger> rootByTrial(List<BigInteger> form, int q, int multiplicity) {
    for (int root = 0; root < q; root++) {
      int[] rest = form.stream().mapToInt(BigInteger::intValue).toArray();
      int order = 0;
      for (; order < multiplicity; order++) {
        for (int k = rest.length - 2; k >= order; k--) {
          rest[k] = (rest[k] + rest[k + 1] * root) % q;
        }
        if (rest[order] != 0) {
          break;
        }
      }
      if (order == multiplicity) {
        return Optional.of(BigInteger.valueOf(root));
      }
    }
    return Optional.empty();
  }

  /** The monic gcd of a monic or zero polynomial and another; 1 if the modulus splits. */
  private List<BigInteger> gcd(List<BigInteger> first, List<BigInteger> second, BigInteger n) {
    List<BigInteger> a = new ArrayList<>(second);
    List<BigInteger> b = first;
    while (true) {
      for (int top = a.size() - 1; !b.isEmpty() && top >= b.size() - 1; top--) {
        BigInteger factor = a.remove(top).mod(n);
        for (int i = 0, at = top - b.size() + 1; at < top; i++, at++) {
          a.set(at, a.get(at).subtract(factor.multiply(b.get(i))));
        }
      }
      while (!a.isEmpty() && a.get(a.size() - 1).mod(n).signum() == 0) {
        a.remove(a.size() - 1);
      }
      if (a.isEmpty()) {
        return b;
      }
      if (!isUnit(a.get(a.size() - 1), n)) {
        return List.of(BigInteger.ONE);
      }
      BigInteger inverse = a.get(a.size() - 1).modInverse(n);
      List<BigInteger> monic = a.stream().map(c -> c.multiply(inverse).mod(n)).toList();
      a = new ArrayList<>(b);
      b = monic;
    }
  }

  /** A number other than zero that is no unit splits the modulus, whose parts wait their turn. */
  private boolean isUnit(BigInteger number, BigInteger modulus) {
    BigInteger divisor = Euclid.gcd(number, modulus);
    if (divisor.equals(BigInteger.ONE)) {
      return true;
    }
    if (!divisor.equals(modulus)) {
      moduli.add(divisor);
      moduli.add(modulus.divide(divisor));
    }
    return false;
  }

  /** The gcd of the apolar pairings of the forms or, if those all vanish, of their products. */
  private static BigInteger commonInvariant(Rational[][] given) {
    Rational[][] rows = given;
    BigInteger common = pairings(rows);
    for (int round = 0; round < PRODUCT_ROUNDS && common.signum() == 0; round++) {
      rows = products(rows);
      common = pairings(rows);
    }
    return common;
  }

  private static BigInteger pairings(Rational[][] rows) {
    int d = rows[0].length - 1;
    BigInteger[] binomials = new BigInteger[d + 1];
    BigInteger multiple = BigInteger.ONE;
    for (int k = 0; k <= d; k++) {
      binomials[k] =
          k == 0
              ? BigInteger.ONE
              : binomials[k - 1]
                  .multiply(BigInteger.valueOf(d - k + 1L))
                  .divide(BigInteger.valueOf(k));
      multiple = multiple.multiply(binomials[k].divide(Euclid.gcd(multiple, binomials[k])));
    }
    Rational[] weights = new Rational[d + 1];
    for (int k = 0; k <= d; k++) {
      weights[k] = Rational.of(multiple.divide(k % 2 == 0 ? binomials[k] : binomials[k].negate()));
    }
    BigInteger common = BigInteger.ZERO;
    for (int i = 0; i < rows.length && !common.equals(BigInteger.ONE); i++) {
      for (int j = i; j < rows.length; j++) {
        Rational sum = Rational.ZERO;
        for (int k = 0; k <= d; k++) {
          sum = sum.plus(weights[k].times(rows[i][k]).times(rows[j][d - k]));
        }
        common = Euclid.gcd(common, sum.numerator());
      }
    }
    return common;
  }

  private static Rational[][] products(Rational[][] rows) {
    List<Rational[]> products = new ArrayList<>();
    for (int gap = 0; gap < rows.length; gap++) {
      for (int i = 0; i + gap < rows.length && products.size() < PRODUCTS; i++) {
        Univariate product = Univariate.of(rows[i]).multiply(Univariate.of(rows[i + gap]));
        Rational[] row = new Rational[2 * rows[0].length - 1];
        Arrays.setAll(row, k -> (Rational) product.get(k));
        products.add(row);
      }
    }
    return products.toArray(Rational[][]::new);
  }
}
