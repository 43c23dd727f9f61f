package org.regulus.internal.curve.conic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.regulus.internal.algebra.lattice.Samples.Q;
import static org.regulus.internal.algebra.lattice.Samples.diagonal;
import static org.regulus.internal.algebra.lattice.Samples.matrix;
import static org.regulus.internal.algebra.lattice.Samples.withRoot;
import static org.regulus.internal.curve.conic.ConicTest.DISCRIMINANT;
import static org.regulus.internal.curve.conic.ConicTest.bits;
import static org.regulus.internal.curve.conic.ConicTest.fieldOf;
import static org.regulus.internal.curve.conic.ConicTest.frame;
import static org.regulus.internal.curve.conic.ConicTest.solve;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Deadline;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Univariate;
import org.regulus.internal.algebra.lattice.Factoring;
import org.regulus.internal.algebra.lattice.Matrices;
import org.regulus.internal.algebra.lattice.Samples;

class FieldConicTest {
  private static final NumberField BIQUADRATIC = withRoot(withRoot(Q, 2), 3);

  private static Order integers(NumberField field) {
    return Order.maximal(field, new Factoring(0, Deadline.NEVER), new Draws(1));
  }

  private static boolean staysIn(NumberField field, List<List<Algebraic>> gram) {
    ConicParametrization conic = solve(gram, field);
    assertThat(conic.doubtful()).as("%s over %s", gram, field).isFalse();
    assertThat(!conic.real() || !field.isReal() || fieldOf(conic).isReal()).isTrue();
    return fieldOf(conic).level() <= field.level();
  }

  @Test
  void ringsOfIntegersHaveTheKnownIndex() {
    // The discriminants are 5, -3, 2304 and, for Dedekind's cubic field, -503.
    NumberField dedekind = Q.extend(Univariate.ofIntegers(-8, -2, -1, 1), 2.767, 0);
    List<NumberField> fields = List.of(withRoot(Q, 5), withRoot(Q, -27), BIQUADRATIC, dedekind);
    assertThat(fields)
        .map(field -> field.basis().stream().map(integers(field)::coordinates).toList())
        .map(rows -> Matrices.determinant(rows).content().intValue())
        .containsExactly(2, 6, 2, 2);
  }

  @Test
  void primesSplitAsQuadraticReciprocitySays() {
    Order order = integers(BIQUADRATIC);
    assertThat(List.of(2, 3, 5, 23))
        .map(p -> Ideal.primesAbove(BigInteger.valueOf(p), order, new Draws(1)))
        .map(primes -> primes.stream().map(Ideal::degree).toList())
        .containsExactly(List.of(1), List.of(2), List.of(2, 2), List.of(1, 1, 1, 1));
  }

  @Test
  void minusOneIsASumOfTwoSquaresWhereTwoDoesNotSplit() {
    for (long d : new long[] {1, 2, 3, 5, 6, 7, 11, 15, 23, 1_000_003}) {
      assertThat(staysIn(withRoot(Q, -d), diagonal(1, 1, 1))).as("%d", d).isEqualTo(d % 8 != 7);
    }
  }

  @Test
  void rationalConicGetsAPointWhereItsBadPlacesHaveEvenDegree() {
    assertThat(staysIn(withRoot(Q, 5), diagonal(1, 1, -3))).isTrue();
    assertThat(staysIn(withRoot(Q, 7), diagonal(1, 1, -3))).isFalse();
    assertThat(staysIn(Samples.fields().get(4), diagonal(1, 1, -3))).isFalse();
    NumberField fifthRoots = Q.extend(Univariate.ofIntegers(1, 1, 1, 1, 1), 0.309, 0.951);
    assertThat(staysIn(fifthRoots, diagonal(1, 1, 1))).isTrue();
    assertThat(staysIn(fifthRoots, diagonal(1, 1, -11))).isFalse();
  }

  @Test
  void anotherRealPlaceCanForbidAPointOfARealConic() {
    NumberField field = withRoot(Q, 2);
    ConicParametrization conic =
        solve(diagonal(Rational.ONE, Rational.ONE, field.generator().negate()), field);
    assertThat(conic.real() && !conic.doubtful() && fieldOf(conic).isReal()).isTrue();
    assertThat(fieldOf(conic).level()).isEqualTo(2);
  }

  @Test
  void everyRandomConicHasAPointOrAPlaceThatForbidsOne() {
    for (NumberField field : Samples.fields()) {
      for (int seed = 0; seed < 24 / field.degree(); seed++) {
        int size = 1 + seed % (12 / field.degree());
        staysIn(field, Samples.symmetric(3, field, size, new Random(seed)));
      }
    }
  }

  @Test
  void normsAreFoundToBeNorms() {
    for (NumberField field : Samples.fields()) {
      for (int seed = 0; seed < 12 / field.degree(); seed++) {
        List<Algebraic> v = matrix(1, 3, field, 12 / field.degree(), new Random(seed)).get(0);
        Algebraic norm = v.get(0).pow(2).add(v.get(1).pow(2).multiply(v.get(2)));
        assertThat(staysIn(field, diagonal(Rational.ONE, v.get(2), norm.negate()))).isTrue();
      }
    }
  }

  @Test
  void hiddenFrameComesBackShortWithoutFactoring() {
    for (NumberField field : Samples.fields()) {
      for (int size : new int[] {3, field.degree() == 2 ? 40 : 6}) {
        List<List<Algebraic>> forms = matrix(3, 3, field, size, new Random(size));
        ConicParametrization conic = solve(Matrices.restrict(DISCRIMINANT, forms), field);
        assertThat(fieldOf(conic)).isEqualTo(field);
        assertThat(bits(conic)).as("%s", field).isLessThanOrEqualTo(2 * size + 10);
      }
    }
  }

  @Test
  void frameNearlyGeneratesTheNaturalLatticeWithOrWithoutAKnownPoint() {
    for (NumberField field : Samples.fields()) {
      List<List<Algebraic>> forms = matrix(3, 3, field, 24 / field.degree(), new Random(1));
      List<List<Algebraic>> gram = Matrices.restrict(DISCRIMINANT, forms);
      List<List<Algebraic>> more = Matrices.inverse(forms);
      List<Algebraic> point =
          Matrices.apply(
              Matrices.transpose(more), Samples.square(1, 202, 10201, 0, 0, 0, 0, 0, 0).get(0));
      for (ConicParametrization conic :
          List.of(
              solve(gram, more, field),
              Conic.parametrize(gram, more, point, field, new Draws(1)))) {
        ConicTest.assertParametrizes(gram, conic.point());
        Algebraic index =
            Matrices.determinant(
                Matrices.primitive(Matrices.multiply(frame(conic.point()), forms)));
        assertThat(integers(field).norm(index).bits())
            .as("%s", field)
            .isLessThan(10 * field.degree());
      }
    }
  }
}
