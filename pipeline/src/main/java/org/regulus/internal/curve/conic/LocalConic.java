package org.regulus.internal.curve.conic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Vectors;
import org.regulus.internal.algebra.lattice.Matrices;

/**
 * Minimizes a conic at one place of a number field, even or odd.
 *
 * <p>While the conic is singular over the residue field, a line in it or a singular point that
 * lifts gives a larger lattice with a smaller discriminant. This ends at a smooth conic, which has
 * a local point, or at two conjugate lines whose meet does not lift, which rule one out.
 */
final class LocalConic {
  private final Place place;
  private final Ideal prime;
  private List<List<Algebraic>> basis;

  /** The form on the basis, up to scale. Its coefficients are integers of the field. */
  private List<List<Algebraic>> form;

  /** Starts from a basis of the lattice at this place. */
  LocalConic(List<List<Algebraic>> gram, List<List<Algebraic>> basis, Place place) {
    this.place = place;
    this.prime = place.prime();
    this.basis = basis;
    this.form = Matrices.primitive(Matrices.restrict(gram, basis));
  }

  /** The coefficients of a quadratic form as a polynomial. */
  static List<Algebraic> coefficients(List<List<Algebraic>> gram) {
    List<Algebraic> coefficients = new ArrayList<>();
    for (int i = 0; i < gram.size(); i++) {
      coefficients.addAll(Vectors.scale(gram.get(i).subList(0, i), Rational.of(2)));
      coefficients.add(gram.get(i).get(i));
    }
    return coefficients;
  }

  /** It vanishes exactly when a ternary form is singular, in characteristic 2 as well. */
  static Algebraic discriminant(List<List<Algebraic>> gram) {
    return Matrices.determinant(gram).multiply(Rational.of(4));
  }

  /** Generators of the minimal lattice, which lie in the first one at every other place. */
  List<List<Algebraic>> basis() {
    return basis;
  }

  /** Minimizes, and tells whether there is a local point. */
  boolean minimize(Draws draws) {
    while (prime.contains(discriminant(form))) {
      draws.deadline().check();
      if (prime.containsAll(coefficients(form))) {
        form = Matrices.scale(form, place.pole());
        continue;
      }
      List<List<Algebraic>> polars = Matrices.scale(form, Rational.of(2));
      Optional<List<Algebraic>> singular = firstUnit(Matrices.adjugate(polars));
      if (singular.isEmpty()) {
        alongLine(firstUnit(polars).orElseGet(this::rootOfDiagonal));
      } else if (!throughPoint(singular.get(), draws)) {
        return false;
      }
    }
    return true;
  }

  private List<Algebraic> rootOfDiagonal() {
    return IntStream.range(0, 3).mapToObj(i -> place.evenRoot(form.get(i).get(i))).toList();
  }

  private boolean throughPoint(List<Algebraic> point, Draws draws) {
    List<List<Algebraic>> others = Matrices.identity(3);
    others.remove(pivot(point));
    if (prime.contains(Matrices.pair(form, point, point).multiply(place.pole()))) {
      others.add(Vectors.scale(point, place.pole()));
      change(others);
      return true;
    }
    List<Algebraic> binary = coefficients(Matrices.restrict(form, others));
    Optional<List<Algebraic>> zero = place.zero(binary.get(0), binary.get(1), binary.get(2), draws);
    zero.map(xy -> Matrices.apply(Matrices.transpose(others), xy))
        .ifPresent(second -> alongLine(residues(Matrices.cross(point, second))));
    return zero.isPresent();
  }

  private void alongLine(List<Algebraic> line) {
    int pivot = pivot(line);
    List<List<Algebraic>> vectors = Matrices.identity(3);
    for (int i = 0; i < 3; i++) {
      if (i != pivot) {
        vectors.set(
            i, Vectors.scale(Matrices.cross(line, Matrices.identity(3).get(i)), place.pole()));
      }
    }
    change(vectors);
    form = Matrices.scale(form, place.uniformizer());
  }

  private void change(List<List<Algebraic>> vectors) {
    basis = Matrices.multiply(vectors, basis);
    form = Matrices.restrict(form, vectors);
  }

  /** The first row that is not zero over the residue field. */
  private Optional<List<Algebraic>> firstUnit(List<List<Algebraic>> rows) {
    return rows.stream().map(this::residues).filter(row -> !Vectors.isZero(row)).findFirst();
  }

  private List<Algebraic> residues(List<Algebraic> vector) {
    return vector.stream().map(prime::residue).toList();
  }

  private static int pivot(List<Algebraic> residues) {
    return Vectors.isZero(residues.subList(0, 2)) ? 2 : residues.get(0).isZero() ? 1 : 0;
  }
}
