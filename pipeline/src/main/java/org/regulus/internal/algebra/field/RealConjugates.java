package org.regulus.internal.algebra.field;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Irrational;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.Univariate;

/** The real embeddings of a tower that fix its lower levels, each into a tower of its own. */
public final class RealConjugates {
  private final NumberField field;

  /** Those of the old generators so far, lowest first. */
  private final List<Algebraic> images;

  private RealConjugates(NumberField field, List<Algebraic> images) {
    this.field = field;
    this.images = images;
  }

  /** The conjugates of a polynomial over a real field that are real, each made when it is read. */
  public static Stream<Polynomial> of(Polynomial polynomial, NumberField base) {
    Stream<RealConjugates> all =
        Stream.of(
            new RealConjugates(base, base.levels().stream().map(NumberField::generator).toList()));
    for (NumberField level : polynomial.field().levels()) {
      if (level.level() > base.level()) {
        all = all.flatMap(lower -> lower.extendedTo(level));
      }
    }
    return all.map(each -> polynomial.withCoefficients(each.image(polynomial.coefficients())));
  }

  private Stream<RealConjugates> extendedTo(NumberField level) {
    Univariate minimal = Univariate.of(image(level.minimalPolynomial().coefficients()));
    return Enclosure.refine(field, at -> at.roots(minimal)).stream()
        .filter(disc -> disc.imaginarySign() == 0)
        .sorted(Comparator.comparing(Ball::re).reversed())
        .map(disc -> new Root(field, minimal, disc.centre()).inOneLevel())
        .map(
            root ->
                new RealConjugates(
                    root.field(),
                    Stream.concat(images.stream(), Stream.of(root.value())).toList()));
  }

  private List<Algebraic> image(List<Algebraic> numbers) {
    return numbers.stream().map(this::image).toList();
  }

  private Algebraic image(Algebraic number) {
    return number instanceof Irrational irrational
        ? Univariate.of(image(irrational.expansion().coefficients()))
            .evaluate(images.get(irrational.field().level() - 1))
        : number;
  }
}
