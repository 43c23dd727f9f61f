package org.regulus.internal.algebra.field;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.hipparchus.complex.Complex;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Univariate;

/**
 * One root of a monic irreducible polynomial, on its way into a tower.
 *
 * @param point nearer to this root than to any other
 */
record Root(NumberField field, Univariate minimal, Ball point) {
  /** Extends the field by the root, through square roots where its degree of 2, 4 or 8 allows. */
  Adjoined adjoin(Draws draws) {
    boolean searched = minimal.degree() == 4 || minimal.degree() == 8;
    return searched ? throughSubfield(draws).orElseGet(this::inOneLevel) : inOneLevel();
  }

  Adjoined inOneLevel() {
    return switch (minimal.degree()) {
      case 1 -> new Adjoined(field, minimal.get(0).negate());
      case 2 -> quadratic();
      default -> simple();
    };
  }

  private Adjoined quadratic() {
    Algebraic middle = minimal.get(1).divide(Rational.of(-2));
    Adjoined half = Extensions.sqrt(field, middle.pow(2).subtract(minimal.get(0)));
    List<Algebraic> roots = List.of(middle.add(half.value()), middle.subtract(half.value()));
    int nearer =
        Enclosure.refine(
            half.field(),
            at -> Ball.least(roots.stream().map(r -> at.value(r).distanceSquared(point)).toList()));
    return new Adjoined(half.field(), roots.get(nearer));
  }

  /**
   * A subfield of index 2 pairs the roots off. If all products of two roots differ, those of the
   * pairs are the roots of a factor of half the degree, and each generates such a subfield.
   */
  private Optional<Adjoined> throughSubfield(Draws draws) {
    for (int k = 0; ; k++) {
      Rational offset = Rational.of(k);
      Univariate products = PowerSums.pairProducts(PowerSums.shiftRoots(minimal, offset));
      if (UnivariateGcd.isSquarefree(products, draws)) {
        return UnivariateFactors.of(products, field, draws).stream()
            .filter(factor -> 2 * factor.degree() == minimal.degree())
            .findFirst()
            .map(factor -> moved(Rational.ONE, offset).paired(factor, draws))
            .map(root -> root.map(value -> value.subtract(offset)));
      }
    }
  }

  private Adjoined paired(Univariate products, Draws draws) {
    Root pair =
        derived(
            products,
            (at, own) ->
                at.roots(minimal)
                    .map(
                        roots ->
                            roots.stream()
                                .filter(other -> !other.meets(own))
                                .map(own::multiply)
                                .filter(product -> at.mayVanish(products, product))
                                .toList())
                    .filter(candidates -> candidates.size() == 1)
                    .map(candidates -> candidates.get(0)));
    Adjoined product = pair.adjoin(draws);
    // The pair are the roots r for which product / r is a root too.
    List<Algebraic> reversed = new ArrayList<>(minimal.coefficients());
    Collections.reverse(reversed);
    Univariate partners = PowerSums.scaleRoots(Univariate.of(reversed), product.value());
    Univariate quadratic = UnivariateGcd.of(List.of(minimal, partners), draws);
    return new Root(product.field(), quadratic, point).adjoin(draws);
  }

  /** One level, whose generator is the least integral multiple that is cheap to find. */
  private Adjoined simple() {
    Rational stretch = IntegralRoots.stretch(minimal);
    Root integral = moved(stretch, Rational.ZERO);
    return integral
        .level()
        .or(integral::levelNearZero)
        .orElseThrow(
            () -> new ArithmeticException("algebraic numbers too close together to tell apart"))
        .map(value -> value.divide(stretch));
  }

  /** Floating point is finest near 0, so roots that crowd far from it are moved there. */
  private Optional<Adjoined> levelNearZero() {
    Ball disc =
        Enclosure.refine(
            field, at -> at.root(minimal, point).filter(b -> b.radius().bitLength() < b.scale()));
    Rational whole = Rational.of(disc.re().shiftRight(disc.scale()));
    return moved(Rational.ONE, whole.negate()).level().map(root -> root.map(whole::add));
  }

  /** The level that this root generates, if its value in floating point singles it out. */
  private Optional<Adjoined> level() {
    List<Ball> roots =
        Enclosure.refine(
            field,
            at ->
                at.roots(minimal)
                    .filter(
                        all ->
                            ComplexRoots.nearest(all, point)
                                .filter(b -> b.isAccurateTo(60))
                                .isPresent()));
    Ball own = ComplexRoots.nearest(roots, point).orElseThrow();
    Complex value = own.complex();
    if (value.isInfinite()) {
      return Optional.empty();
    }
    Ball named = Ball.point(value.getReal(), value.getImaginary()).atScale(own.scale());
    // The margin leaves room for the change to the imaginary part below.
    BigInteger miss = own.subtract(named).upper().shiftLeft(2);
    if (roots.stream().filter(root -> root.subtract(named).lower().compareTo(miss) <= 0).count()
        > 1) {
      return Optional.empty();
    }
    NumberField level = field.extend(minimal, value.getReal(), value.getImaginary());
    if (own.imaginarySign() == 0 && (field.isReal() || Embedding.isReal(level.generator()))) {
      level = field.extend(minimal, value.getReal(), 0);
    } else if (value.getImaginary() == 0) {
      level = field.extend(minimal, value.getReal(), Double.MIN_VALUE);
    }
    return Optional.of(new Adjoined(level, level.generator()));
  }

  /** factor times this, plus offset. */
  private Root moved(Rational factor, Algebraic offset) {
    if (factor.isOne() && offset.isZero()) {
      return this;
    }
    return derived(
        PowerSums.shiftRoots(PowerSums.scaleRoots(minimal, factor), offset),
        (at, own) -> Optional.of(own.multiply(at.value(factor)).add(at.value(offset))));
  }

  /** The root of another polynomial that lies in a disc computed from this one's. */
  private Root derived(Univariate other, BiFunction<Enclosure, Ball, Optional<Ball>> image) {
    Ball disc =
        Enclosure.refine(
            field,
            at ->
                at.root(minimal, point)
                    .flatMap(own -> image.apply(at, own))
                    .flatMap(value -> at.root(other, value)));
    return new Root(field, other, disc.centre());
  }
}
