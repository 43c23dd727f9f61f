package org.regulus.internal.curve.conic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.field.Embedding;
import org.regulus.internal.algebra.field.Extensions;
import org.regulus.internal.algebra.lattice.Matrices;

/** The line through two points, which meets a conic or a quadric in two more. */
public record Chord(List<List<Algebraic>> gram, List<Algebraic> a, List<Algebraic> b) {
  /** A point over the field on one of the lines with the smallest coordinates. */
  public static Optional<List<Algebraic>> plainPoint(
      List<List<Algebraic>> gram, NumberField field) {
    for (Chord chord : among(gram, Matrices.identity(gram.size()))) {
      Algebraic discriminant = chord.discriminant();
      if (Matrices.pair(gram, chord.a, chord.a).isZero()) {
        return Optional.of(chord.a);
      }
      Optional<Algebraic> root =
          discriminant.isZero()
              ? Optional.of(discriminant)
              : Extensions.sqrtWithin(field, discriminant);
      if (root.isPresent()) {
        return root.map(chord::end);
      }
    }
    return Optional.empty();
  }

  /** A chord of a conic with a short discriminant, which is positive if the conic is real. */
  static Chord simplest(List<List<Algebraic>> gram, List<List<Algebraic>> reduced) {
    List<Chord> chords = among(gram, Matrices.identity(3));
    chords.addAll(among(gram, reduced));
    boolean real = SumOfSquares.isSplitOverReals(gram);
    if (real) {
      // Of three orthogonal vectors, two have values of opposite sign.
      chords.addAll(
          among(gram, Matrices.transpose(Matrices.adjugate(SumOfSquares.of(gram).forms()))));
    }
    return chords.stream()
        .sorted(Comparator.comparingInt(Chord::length))
        .filter(chord -> !real || chord.isReal())
        .findFirst()
        .orElseThrow();
  }

  /** The lines from one vector to another, and to the sum or difference of two others. */
  private static List<Chord> among(List<List<Algebraic>> gram, List<List<Algebraic>> vectors) {
    List<Chord> chords = new ArrayList<>();
    int n = vectors.size();
    for (int i = 0; i < n * (n / 2); i++) {
      chords.add(new Chord(gram, vectors.get(i % n), vectors.get((i + 1 + i / n) % n)));
    }
    for (int i = 0; i < 2 * n; i++) {
      Algebraic sign = Rational.of(i < n ? 1 : -1);
      List<Algebraic> sum =
          Matrices.combine(Rational.ONE, vectors.get((i + 1) % n), sign, vectors.get((i + 2) % n));
      chords.add(new Chord(gram, vectors.get(i % n), sum));
    }
    return chords;
  }

  /** A measure of the discriminant in print, in which every term counts. */
  private int length() {
    Algebraic discriminant = discriminant();
    return discriminant.field().coordinates(discriminant).stream()
        .mapToInt(part -> part.isZero() ? 0 : 8 + part.bits())
        .sum();
  }

  private boolean isReal() {
    Algebraic discriminant = discriminant();
    return Matrices.entries(List.of(a, b)).stream().allMatch(Embedding::isReal)
        && (discriminant.isZero() || Embedding.sign(discriminant) > 0);
  }

  /** The number whose square root separates the two meeting points. */
  public Algebraic discriminant() {
    return Matrices.determinant(Matrices.restrict(gram, List.of(a, b))).negate();
  }

  /** One meeting point, with a root adjoined to the field if it lacks it. */
  List<Algebraic> end(NumberField field) {
    Algebraic discriminant = discriminant();
    return end(discriminant.isZero() ? discriminant : Extensions.sqrt(field, discriminant).value());
  }

  /** The meeting point that belongs to one square root of the discriminant. */
  public List<Algebraic> end(Algebraic root) {
    Algebraic first = Matrices.pair(gram, a, a);
    Algebraic mixed = Matrices.pair(gram, a, b);
    if (first.isZero()) {
      return root.equals(mixed)
          ? Matrices.combine(Matrices.pair(gram, b, b).negate(), a, mixed.add(mixed), b)
          : a;
    }
    return Matrices.combine(root.subtract(mixed), a, first, b);
  }
}
