package org.regulus.internal.surface;

import java.util.ArrayList;
import java.util.List;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.RationalFunction;
import org.regulus.internal.algebra.Univariate;
import org.regulus.internal.algebra.Vectors;
import org.regulus.internal.algebra.factor.Gcd;
import org.regulus.internal.algebra.field.Embedding;

/**
 * A parametrization in the variables 0 and 1.
 *
 * @param coordinates (x, y, z, w), with integer coordinates and no common factor
 */
public record RationalMap(List<Polynomial> coordinates) {
  /** Brings three fractions in lowest terms to their least common denominator. */
  public static RationalMap of(List<RationalFunction> point) {
    Polynomial common = point.get(0).denominator();
    for (RationalFunction coordinate : point) {
      Polynomial next = coordinate.denominator();
      if (!next.equals(common)) {
        common = common.multiply(next.divideExactly(Gcd.of(common, next)).orElseThrow());
      }
    }
    List<Polynomial> coordinates = new ArrayList<>();
    for (RationalFunction coordinate : point) {
      coordinates.add(
          coordinate.denominator().equals(common)
              ? coordinate.numerator()
              : coordinate
                  .numerator()
                  .multiply(common.divideExactly(coordinate.denominator()).orElseThrow()));
    }
    coordinates.add(common);
    return new RationalMap(primitive(coordinates));
  }

  /** The rational multiple of some polynomials that has coprime integer coordinates. */
  public static List<Polynomial> primitive(List<Polynomial> polynomials) {
    Rational scale = Vectors.primitiveScale(coefficients(polynomials));
    return polynomials.stream().map(polynomial -> polynomial.scale(scale)).toList();
  }

  public static List<Algebraic> coefficients(List<Polynomial> polynomials) {
    List<Algebraic> all = new ArrayList<>();
    for (Polynomial polynomial : polynomials) {
      all.addAll(polynomial.coefficients());
    }
    return all;
  }

  public NumberField field() {
    return Vectors.field(coefficients(coordinates));
  }

  /** Whether its coordinates are real, up to a common factor. */
  public boolean isReal() {
    return Embedding.isRealUpToScale(coefficients(coordinates));
  }

  /** The coefficient of one power of a variable in each coordinate: a point in the other. */
  public List<Univariate> part(int variable, int power) {
    return coordinates.stream()
        .map(coordinate -> coordinate.collect(variable))
        .map(parts -> power < parts.size() ? parts.get(power).univariate() : Univariate.ZERO)
        .toList();
  }

  public Degrees degrees() {
    return Degrees.of(coordinates);
  }
}
