package org.regulus.internal.stage;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Univariate;
import org.regulus.internal.algebra.Vectors;
import org.regulus.internal.surface.RationalMap;
import org.regulus.schema.Extension;
import org.regulus.schema.Numbers;
import org.regulus.schema.Polynomials;

/**
 * Exact polynomials to and from their messages. A reader remembers the fields that it has built,
 * because numbers of one field object compare at once.
 */
final class PolynomialMessages {
  private final List<NumberField> seen = new ArrayList<>();

  static Polynomials write(List<Polynomial> polynomials) {
    List<Algebraic> coefficients = RationalMap.coefficients(polynomials);
    List<List<Long>> monomials = new ArrayList<>();
    for (Polynomial polynomial : polynomials) {
      List<Long> own = new ArrayList<>(polynomial.size());
      for (int term = 0; term < polynomial.size(); term++) {
        own.add(polynomial.monomial(term));
      }
      monomials.add(own);
    }
    NumberField field = Vectors.field(coefficients);
    return new Polynomials(tower(field), monomials, numbers(field, coefficients));
  }

  static Polynomials write(NumberField field) {
    return new Polynomials(tower(field), List.of(), numbers(field, List.of()));
  }

  List<Polynomial> read(Polynomials message) {
    List<Algebraic> coefficients = numbers(field(message), message.getCoefficients());
    List<Polynomial> polynomials = new ArrayList<>();
    int from = 0;
    for (List<Long> monomials : message.getMonomials()) {
      polynomials.add(
          Polynomial.of(words(monomials), coefficients.subList(from, from + monomials.size())));
      from += monomials.size();
    }
    return polynomials;
  }

  NumberField field(Polynomials message) {
    NumberField field = NumberField.RATIONALS;
    for (Extension level : message.getTower()) {
      field =
          field.extend(
              Univariate.of(numbers(field, level.getMinimalPolynomial())),
              level.getRootReal(),
              level.getRootImaginary());
      if (!seen.contains(field)) {
        seen.add(field);
      }
      field = seen.get(seen.indexOf(field));
    }
    return field;
  }

  static long[] words(List<Long> list) {
    long[] words = new long[list.size()];
    for (int i = 0; i < words.length; i++) {
      words[i] = list.get(i);
    }
    return words;
  }

  private static List<Extension> tower(NumberField field) {
    List<Extension> tower = new ArrayList<>();
    for (NumberField level : field.levels()) {
      tower.add(
          new Extension(
              numbers(level.base(), level.minimalPolynomial().coefficients()),
              level.rootReal(),
              level.rootImaginary()));
    }
    return tower;
  }

  private static Numbers numbers(NumberField field, List<Algebraic> numbers) {
    BigInteger denominator = Vectors.denominator(numbers);
    Rational scale = Rational.of(denominator);
    List<Object> numerators = new ArrayList<>(numbers.size() * field.degree());
    for (Algebraic number : numbers) {
      for (Rational coordinate : field.coordinates(number)) {
        Rational whole = coordinate.times(scale);
        numerators.add(whole.isWord() ? (Object) whole.word() : bytes(whole.numerator()));
      }
    }
    return new Numbers(numerators, bytes(denominator));
  }

  private static List<Algebraic> numbers(NumberField field, Numbers message) {
    Rational scale = Rational.of(integer(message.getDenominator())).inverse();
    List<Rational> coordinates = new ArrayList<>(message.getNumerators().size());
    for (Object numerator : message.getNumerators()) {
      Rational whole =
          numerator instanceof Long word
              ? Rational.of(word)
              : Rational.of(integer((ByteBuffer) numerator));
      coordinates.add(whole.times(scale));
    }
    if (field.isRationals()) {
      return List.copyOf(coordinates);
    }
    List<Algebraic> numbers = new ArrayList<>();
    for (int from = 0; from < coordinates.size(); from += field.degree()) {
      numbers.add(field.fromCoordinates(coordinates.subList(from, from + field.degree())));
    }
    return numbers;
  }

  private static ByteBuffer bytes(BigInteger integer) {
    return ByteBuffer.wrap(integer.toByteArray());
  }

  private static BigInteger integer(ByteBuffer buffer) {
    byte[] bytes = new byte[buffer.remaining()];
    buffer.duplicate().get(bytes);
    return new BigInteger(bytes);
  }
}
