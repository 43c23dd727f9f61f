package org.regulus.internal.algebra.field;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Irrational;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Univariate;

/** An embedding of a tower at one precision: a disc for each generator, lowest level first. */
record Enclosure(List<Ball> generators, int scale) {
  /** Asks a question of the field's own embedding, ever more precisely, until it has an answer. */
  static <T> T refine(NumberField field, Function<Enclosure, Optional<T>> question) {
    List<Ball> points = points(field);
    return Ball.refine(0, scale -> of(field, points, scale).flatMap(question));
  }

  /** The points that single out the field's own embedding. */
  static List<Ball> points(NumberField field) {
    return field.levels().stream().map(l -> Ball.point(l.rootReal(), l.rootImaginary())).toList();
  }

  /** The embedding that sends each generator to the root nearest to the centre of a disc. */
  static Optional<Enclosure> of(NumberField field, List<Ball> near, int scale) {
    if (field.isRationals()) {
      return Optional.of(new Enclosure(List.of(), scale));
    }
    Ball point = near.get(field.level() - 1).centre();
    return of(field.base(), near, scale)
        .flatMap(base -> base.root(field.minimalPolynomial(), point).map(base::with));
  }

  /** Every embedding of a field, if this precision tells them apart. */
  static Optional<List<Enclosure>> all(NumberField field, int scale) {
    List<Enclosure> all = List.of(new Enclosure(List.of(), scale));
    for (NumberField level : field.levels()) {
      List<Enclosure> higher = new ArrayList<>();
      for (Enclosure base : all) {
        Optional<List<Ball>> roots = base.roots(level.minimalPolynomial());
        if (roots.isEmpty()) {
          return Optional.empty();
        }
        roots.get().forEach(root -> higher.add(base.with(root)));
      }
      all = higher;
    }
    return Optional.of(all);
  }

  Ball value(Algebraic number) {
    if (number instanceof Irrational irrational) {
      Ball generator = generators.get(irrational.field().level() - 1);
      return ComplexRoots.evaluate(values(irrational.expansion()), generator);
    }
    return Ball.of((Rational) number, scale);
  }

  /** Discs that isolate the roots of a monic squarefree polynomial. */
  Optional<List<Ball>> roots(Univariate monic) {
    return ComplexRoots.isolate(values(monic));
  }

  /** The isolating disc of the root nearest to a point. */
  Optional<Ball> root(Univariate monic, Ball point) {
    return roots(monic).flatMap(roots -> ComplexRoots.nearest(roots, point));
  }

  boolean mayVanish(Univariate polynomial, Ball disc) {
    return ComplexRoots.evaluate(values(polynomial), disc).mayBeZero();
  }

  private List<Ball> values(Univariate polynomial) {
    return polynomial.coefficients().stream().map(this::value).toList();
  }

  private Enclosure with(Ball generator) {
    List<Ball> more = new ArrayList<>(generators);
    more.add(generator);
    return new Enclosure(more, scale);
  }
}
