package org.regulus.internal.algebra.field;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Kernel;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Univariate;
import org.regulus.internal.algebra.Vectors;
import org.regulus.internal.algebra.lattice.Matrices;

/**
 * A real field that holds some numbers of a tower that is not real, with the way there and back:
 * the tower's real levels if they do, and else the field that the numbers generate.
 */
public final class RealSubfield {
  /**
   * The powers of a generator, up to the first that depends on the others; or none if not needed.
   */
  private final List<Algebraic> powers;

  private final NumberField field;

  /** The values in the outer tower of the generators of the inner one, lowest first. */
  private final List<Algebraic> images = new ArrayList<>();

  private NumberField outer;

  /** Takes real numbers with integer coordinates. */
  public RealSubfield(List<Algebraic> numbers, NumberField outer) {
    this.outer = outer;
    if (Vectors.field(numbers).isReal()) {
      powers = List.of();
      field =
          outer.levels().stream()
              .filter(NumberField::isReal)
              .reduce(NumberField.RATIONALS, NumberField::join);
      field.levels().forEach(level -> images.add(level.generator()));
      return;
    }
    Algebraic generator = Rational.ZERO;
    for (int i = 0; i < numbers.size(); i++) {
      // All but finitely many sums a + k b generate both a and b.
      while (!generates(generator, numbers.subList(0, i + 1))) {
        generator = generator.add(numbers.get(i));
      }
    }
    powers = powers(generator);
    Univariate minimal =
        Univariate.ONE.shift(powers.size()).subtract(express(generator.pow(powers.size())));
    field = NumberField.RATIONALS.extend(minimal, Embedding.complex(generator).getReal(), 0);
    images.add(generator);
  }

  private boolean generates(Algebraic generator, List<Algebraic> numbers) {
    List<Algebraic> span = powers(generator);
    return Matrices.rank(coordinates(Matrices.entries(List.of(span, numbers)))) == span.size();
  }

  private List<Algebraic> powers(Algebraic number) {
    List<Algebraic> all = IntStream.range(0, outer.degree()).mapToObj(number::pow).toList();
    return all.subList(0, Matrices.rank(coordinates(all)));
  }

  private List<List<Algebraic>> coordinates(List<Algebraic> numbers) {
    return numbers.stream().map(x -> List.<Algebraic>copyOf(outer.coordinates(x))).toList();
  }

  private Univariate express(Algebraic number) {
    List<Algebraic> columns = Matrices.entries(List.of(powers, List.of(number.negate())));
    List<Algebraic> relation = Kernel.of(Matrices.transpose(coordinates(columns))).get(0);
    return Univariate.of(relation.subList(0, powers.size()));
  }

  public NumberField field() {
    return field;
  }

  /** One of the given numbers as an element of {@link #field}. */
  public Algebraic inward(Algebraic number) {
    return powers.isEmpty() ? number : field.element(express(number));
  }

  /** A polynomial over {@link #field} and square roots above it, in the outer tower. */
  public Univariate outward(Univariate polynomial) {
    return Univariate.of(polynomial.coefficients().stream().map(this::outward).toList());
  }

  private Algebraic outward(Algebraic number) {
    NumberField level = number.field();
    if (level.isRationals()) {
      return number;
    }
    while (images.size() < level.level()) {
      Algebraic radicand = level.levels().get(images.size()).minimalPolynomial().get(0).negate();
      Algebraic image = outward(radicand);
      Adjoined root = Extensions.sqrt(outer, image);
      outer = root.field();
      images.add(root.value());
    }
    return outward(level.expansion(number)).evaluate(images.get(level.level() - 1));
  }
}
