package org.regulus.internal.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A subfield of the complex numbers, as a tower of simple extensions of Q.
 *
 * <p>Each level adjoins one root of a monic irreducible polynomial whose coefficients have integer
 * coordinates in the level below. So the generators are algebraic integers, and numbers with
 * integer coordinates form a ring. The basis consists of the products of their powers, the lowest
 * level running fastest.
 */
public final class NumberField {
  public static final NumberField RATIONALS = new NumberField(null, Univariate.X, 0, 0);

  private final @Nullable NumberField base;
  private final Univariate minimalPolynomial;
  private final double rootReal;
  private final double rootImaginary;
  private final int level;
  private final int degree;

  private NumberField(@Nullable NumberField base, Univariate minimal, double re, double im) {
    this.base = base;
    this.minimalPolynomial = minimal;
    this.rootReal = re;
    this.rootImaginary = im;
    this.level = base == null ? 0 : base.level + 1;
    this.degree = base == null ? 1 : base.degree * minimal.degree();
  }

  /**
   * Adjoins the root nearest to {@code re + i im}, where {@code im} is exactly 0 for a real root.
   * The caller guarantees that {@code minimal} is irreducible over this field.
   */
  public NumberField extend(Univariate minimal, double re, double im) {
    if (minimal.degree() < 2
        || !minimal.leading().isOne()
        || Vectors.denominator(minimal.coefficients()).bitLength() > 1) {
      throw new IllegalArgumentException("not monic, integral and of degree 2 or more: " + minimal);
    }
    return new NumberField(this, minimal, re, im);
  }

  public boolean isRationals() {
    return base == null;
  }

  /** The level below; Q has none. */
  public NumberField base() {
    return Objects.requireNonNull(base, "Q extends no field");
  }

  /** The number of extensions above Q. */
  public int level() {
    return level;
  }

  /** The degree over Q. */
  public int degree() {
    return degree;
  }

  /** The generator's minimal polynomial over {@link #base}. */
  public Univariate minimalPolynomial() {
    return minimalPolynomial;
  }

  public double rootReal() {
    return rootReal;
  }

  public double rootImaginary() {
    return rootImaginary;
  }

  /** Whether every number of the field is real. */
  public boolean isReal() {
    return base == null || (rootImaginary == 0 && base.isReal());
  }

  /** The levels above Q, lowest first. */
  public List<NumberField> levels() {
    List<NumberField> levels = base == null ? new ArrayList<>() : base.levels();
    if (base != null) {
      levels.add(this);
    }
    return levels;
  }

  /** The higher of two levels of one tower. */
  public NumberField join(NumberField other) {
    return other.level > level ? other : this;
  }

  public Algebraic generator() {
    return element(Univariate.X);
  }

  /** The value at the generator of a polynomial over the level below. */
  public Algebraic element(Univariate polynomial) {
    Univariate reduced = polynomial.remainder(minimalPolynomial);
    return reduced.degree() < 1 ? reduced.get(0) : new Irrational(this, reduced);
  }

  /** A number of this field as a polynomial in the generator. */
  public Univariate expansion(Algebraic number) {
    if (number instanceof Irrational irrational && irrational.field().level >= level) {
      if (!irrational.field().equals(this)) {
        throw new IllegalArgumentException("the number lies in another field");
      }
      return irrational.expansion();
    }
    return Univariate.of(number);
  }

  /** The {@link #degree} coordinates of a number of this field. */
  public List<Rational> coordinates(Algebraic number) {
    if (base == null) {
      return List.of((Rational) number);
    }
    Univariate expansion = expansion(number);
    List<Rational> coordinates = new ArrayList<>(degree);
    for (int i = 0; i < minimalPolynomial.degree(); i++) {
      coordinates.addAll(base.coordinates(expansion.get(i)));
    }
    return coordinates;
  }

  /** The inverse of {@link #coordinates}. */
  public Algebraic fromCoordinates(List<Rational> coordinates) {
    if (base == null) {
      return coordinates.get(0);
    }
    List<Algebraic> parts = new ArrayList<>();
    for (int from = 0; from < degree; from += base.degree) {
      parts.add(base.fromCoordinates(coordinates.subList(from, from + base.degree)));
    }
    return element(Univariate.of(parts));
  }

  /** The basis over Q, in the order of {@link #coordinates}. */
  public List<Algebraic> basis() {
    if (base == null) {
      return List.of(Rational.ONE);
    }
    List<Algebraic> lower = base.basis();
    List<Algebraic> basis = new ArrayList<>(degree);
    for (int i = 0; i < minimalPolynomial.degree(); i++) {
      basis.addAll(Vectors.scale(lower, generator().pow(i)));
    }
    return basis;
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return this == object
        || (object instanceof NumberField other
            && Objects.equals(base, other.base)
            && minimalPolynomial.equals(other.minimalPolynomial)
            && rootReal == other.rootReal
            && rootImaginary == other.rootImaginary);
  }

  @Override
  public int hashCode() {
    return 31 * level + degree;
  }

  @Override
  public String toString() {
    return base == null ? "Q" : base + "/" + minimalPolynomial;
  }
}
