package org.regulus.internal.algebra.factor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.regulus.internal.algebra.Samples.CBRT2;
import static org.regulus.internal.algebra.Samples.FIELDS;
import static org.regulus.internal.algebra.Samples.GAUSS;
import static org.regulus.internal.algebra.Samples.NESTED;
import static org.regulus.internal.algebra.Samples.Q;
import static org.regulus.internal.algebra.Samples.SQRT2;
import static org.regulus.internal.algebra.Samples.X;
import static org.regulus.internal.algebra.Samples.Y;
import static org.regulus.internal.algebra.Samples.Z;
import static org.regulus.internal.algebra.Samples.constant;
import static org.regulus.internal.algebra.Samples.dense;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.regulus.internal.algebra.Deadline;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.Samples;
import org.regulus.internal.algebra.Univariate;
import org.regulus.internal.algebra.Vectors;

class FactorizationTest {
  private final Draws draws = new Draws(4);

  /** The factors, once they have been multiplied back and found not to depend on the draws. */
  private List<Factor> factors(Polynomial f, NumberField field) {
    List<Factor> factors = Factorization.of(f, field, draws);
    Polynomial product = Polynomial.ONE;
    for (Factor factor : factors) {
      product = product.multiply(factor.polynomial().pow(factor.multiplicity()));
      assertThat(factor.polynomial().divideExactly(factor.piece())).isPresent();
      assertThat(factor.piece().degree() * factor.conjugates())
          .isEqualTo(factor.polynomial().degree());
      assertThat(field.join(factor.piece().field()).degree())
          .isEqualTo(field.degree() * factor.conjugates());
    }
    assertThat(product.normalized()).isEqualTo(f.normalized());
    assertThat(Factorization.of(f, field, draws)).isEqualTo(factors);
    return factors;
  }

  private Factor only(Polynomial f, NumberField field, int conjugates) {
    List<Factor> factors = factors(f, field);
    assertThat(factors).extracting(Factor::conjugates).containsExactly(conjugates);
    return factors.get(0);
  }

  /** The product of a + root b over the roots of a polynomial. */
  private static Polynomial norm(Univariate minimal, Polynomial a, Polynomial b) {
    int n = minimal.degree();
    return Polynomial.sum(
        IntStream.rangeClosed(0, n)
            .mapToObj(k -> a.negate().pow(k).multiply(b.pow(n - k)).scale(minimal.get(k)))
            .toList());
  }

  @Test
  void plantedFactorsComeBackWithTheirMultiplicities() {
    for (NumberField field : FIELDS) {
      for (int variables = 2; variables <= 3; variables++) {
        Polynomial a = dense(field, variables, 1, draws);
        Polynomial b = dense(field, variables, 2, draws);
        Polynomial c = dense(Q, variables, 3, draws);
        assertThat(factors(a.pow(3).multiply(b).multiply(c), field))
            .containsExactly(
                new Factor(a.normalized(), 3, 1, a.normalized()),
                new Factor(b.normalized(), 1, 1, b.normalized()),
                new Factor(c.normalized(), 1, 1, c.normalized()));
      }
    }
  }

  @Test
  void formsPowersAndMonomialsSplit() {
    Polynomial planes = Polynomial.ONE;
    for (int k = 1; k <= 4; k++) {
      planes = planes.multiply(X.add(Y.multiply(constant(k))));
    }
    assertThat(factors(planes, Q)).hasSize(4);
    assertThat(factors(Y.pow(2), Q)).containsExactly(new Factor(Y, 2, 1, Y));
    assertThat(factors(X.multiply(Y.pow(2)).multiply(Z.pow(3)), Q))
        .extracting(Factor::multiplicity)
        .containsExactlyInAnyOrder(1, 2, 3);
    assertThat(factors(Z.pow(6).subtract(Polynomial.ONE), Q))
        .extracting(Factor::conjugates)
        .containsExactly(1, 1, 2, 2);
    assertThat(factors(constant(5), Q)).isEmpty();
  }

  @Test
  void theFieldDecidesBetweenFactorsAndPieces() {
    Polynomial sum = X.pow(4).add(Y.pow(4));
    assertThat(only(sum, Q, 4).piece().field().level()).isEqualTo(2);
    assertThat(factors(sum, SQRT2)).extracting(Factor::conjugates).containsExactly(2, 2);
    assertThat(factors(X.pow(2).add(Y.pow(2)), GAUSS)).hasSize(2);
    assertThat(only(X.pow(2).add(Y.pow(2)), Q, 2).piece().field()).isEqualTo(GAUSS);
  }

  @Test
  void aRealPieceIsPreferred() {
    NumberField field = only(norm(CBRT2.minimalPolynomial(), X, Z), Q, 3).piece().field();
    assertThat(field.isReal()).isTrue();
    assertThat(field.minimalPolynomial().get(0).content()).isEqualTo(2);
  }

  @Test
  void normsSplitIntoTheirConjugates() {
    for (NumberField level : List.of(SQRT2, GAUSS, CBRT2, NESTED)) {
      for (int degree = 1; degree <= 3; degree++) {
        Polynomial a = dense(level.base(), 3, degree, draws);
        Polynomial b = dense(level.base(), 3, degree, draws);
        Univariate minimal = level.minimalPolynomial();
        NumberField field =
            only(norm(minimal, a, b), level.base(), minimal.degree()).piece().field();
        assertThat(field.isReal()).isEqualTo(level.isReal());
      }
    }
  }

  @Test
  void concentricSpheresAndParallelPlanesAreToldApart() {
    Polynomial sphere = X.pow(2).add(Y.pow(2)).add(Z.pow(2));
    only(norm(Univariate.ofIntegers(-1, -1, 0, 0, 1), sphere, Polynomial.ONE), Q, 4);
    only(X.pow(11).subtract(X).subtract(Polynomial.ONE), Q, 11);
  }

  @Test
  void surfacesWithSymmetriesStayWhole() {
    only(X.pow(6).add(Y.pow(6)).add(Z.pow(6)), Q, 1);
    only(X.pow(8).subtract(Y.multiply(Z)), SQRT2, 1);
    only(Y.pow(2).subtract(Z.pow(3)), Q, 1);
  }

  @Test
  void specialLinesAreLeftBehind() {
    Line first = Line.number(0);
    Polynomial through = Y.subtract(Polynomial.of(first.restrict(Y), 0));
    Polynomial splits = X.pow(2).subtract(Polynomial.ONE).add(through.multiply(Z));
    Polynomial touches = X.pow(2).add(through);
    Polynomial meets = X.subtract(Polynomial.ONE).add(through);
    assertThat(factors(splits.multiply(touches).multiply(meets), Q)).hasSize(3);
    assertThat(factors(through.multiply(splits), Q)).hasSize(2);
    // The plane through the line cuts this quadric in two conjugate lines.
    Polynomial across = Z.subtract(Polynomial.of(first.restrict(Z), 0));
    Polynomial plane = across.subtract(through.multiply(constant(first.tilt())));
    only(X.pow(2).subtract(constant(2)).add(plane), Q, 1);
  }

  @Test
  void aPassedDeadlineStopsTheWork() {
    Draws late = new Draws(0, () -> true);
    assertThatThrownBy(() -> Factorization.of(X.multiply(Y), Q, late))
        .isInstanceOf(Deadline.Passed.class);
  }

  @Test
  void theFactorsOfAProductAreThoseOfItsParts() {
    for (int i = 0; i < 30; i++) {
      NumberField field = FIELDS.get(i % FIELDS.size());
      Polynomial a = Samples.sparse(field, 2 + i % 2, draws);
      Polynomial b = Samples.sparse(field, 3, draws);
      assertThat(repeated(a.multiply(b), field))
          .as("%s; %s", a, b)
          .containsExactlyInAnyOrderElementsOf(
              Stream.concat(repeated(a, field).stream(), repeated(b, field).stream()).toList());
    }
  }

  private List<Polynomial> repeated(Polynomial f, NumberField field) {
    return factors(f, field).stream()
        .flatMap(factor -> Collections.nCopies(factor.multiplicity(), factor.polynomial()).stream())
        .toList();
  }

  @Test
  void aDisguisedFieldGetsItsShortPolynomialBack() {
    for (Univariate minimal :
        List.of(CBRT2.minimalPolynomial(), Univariate.ofIntegers(-1, -1, 0, 0, 0, 1))) {
      Polynomial f = norm(minimal, X.multiply(Y).add(Z), X.add(Y).add(constant(2)).pow(2).add(Z));
      Univariate found = only(f, Q, minimal.degree()).piece().field().minimalPolynomial();
      assertThat(Vectors.bits(found.coefficients())).isLessThanOrEqualTo(2);
    }
  }
}
