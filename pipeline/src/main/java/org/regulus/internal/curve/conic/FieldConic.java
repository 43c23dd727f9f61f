package org.regulus.internal.curve.conic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Vectors;
import org.regulus.internal.algebra.lattice.Factoring;
import org.regulus.internal.algebra.lattice.Lattices;
import org.regulus.internal.algebra.lattice.Matrices;

/**
 * A conic over a number field, minimized at every prime that is found. A zero is then among the
 * short vectors of its lattice: how many must be tried depends on the field, not on the conic.
 */
final class FieldConic {
  /** In a field of higher degree a conic is not minimized. */
  static final int MAX_DEGREE = 8;

  private final List<List<Algebraic>> gram;
  private final Order order;

  /** Generators over the order, of which the first three are the unit vectors. */
  private final List<List<Algebraic>> generators = Matrices.identity(3);

  private final Majorant reduced;
  private boolean obstructed;

  /** Starts from the lattice of the unit vectors and some more, with so many steps of factoring. */
  FieldConic(
      List<List<Algebraic>> gram,
      List<List<Algebraic>> more,
      NumberField field,
      long steps,
      Draws draws) {
    this.gram = gram;
    Factoring factoring = new Factoring(steps, draws.deadline());
    order = Order.maximal(field, factoring, draws);
    generators.addAll(more.isEmpty() ? withoutLargeSquare(field, draws) : more);
    List<List<Algebraic>> start = List.copyOf(generators);
    for (BigInteger p : factoring.primes(discriminantNorm())) {
      for (Ideal prime : Ideal.primesAbove(p, order, draws)) {
        Place.of(prime).ifPresent(place -> minimize(start, place, draws));
      }
    }
    obstructed |= SumOfSquares.isDefinite(gram, field);
    reduced = new Majorant(gram, vectors(), field);
  }

  /** The adjugate spans the kernel modulo a square in the determinant, which spares factoring. */
  private List<List<Algebraic>> withoutLargeSquare(NumberField field, Draws draws) {
    List<Algebraic> entries = Matrices.entries(Matrices.adjugate(gram));
    List<List<Algebraic>> adjugate =
        Matrices.rows(Vectors.scale(entries, Lattices.shortMultiple(entries, field)), 3);
    Algebraic norm = order.norm(Vectors.dot(gram.get(0), adjugate.get(0)));
    BigInteger root = BigInteger.ONE;
    for (Factoring.Power power : new Factoring(0, draws.deadline()).factor(norm.content())) {
      root = power.prime() ? root : root.multiply(power.base().pow(power.exponent() / 2));
    }
    return Matrices.scale(adjugate, Rational.of(BigInteger.ONE, root));
  }

  /** The norm of the discriminant of the primitive form on the lattice. */
  private BigInteger discriminantNorm() {
    Algebraic content = order.norm(LocalConic.coefficients(Matrices.restrict(gram, generators)));
    Algebraic volume = Matrices.determinant(coordinates());
    return order
        .norm(LocalConic.discriminant(gram))
        .multiply(volume.pow(2))
        .divide(content.pow(3))
        .content();
  }

  private void minimize(List<List<Algebraic>> start, Place place, Draws draws) {
    // By Cramer's rule a vector lies outside the lattice of a basis exactly if it can replace one
    // of the basis and enlarge it.
    List<List<Algebraic>> basis = start.subList(0, 3);
    for (List<Algebraic> vector : start.subList(3, start.size())) {
      List<List<Algebraic>> best = basis;
      int least = place.valuation(Matrices.determinant(basis));
      for (int i = 0; i < 3; i++) {
        List<List<Algebraic>> rival = List.of(vector, basis.get(i), basis.get((i + 1) % 3));
        Algebraic volume = Matrices.determinant(rival);
        int valuation = volume.isZero() ? least : place.valuation(volume);
        if (valuation < least) {
          least = valuation;
          best = rival;
        }
      }
      basis = best;
    }
    LocalConic local = new LocalConic(gram, basis, place);
    obstructed |= !local.minimize(draws);
    generators.addAll(local.basis());
  }

  /** A basis of the lattice over the integers, in the order's coordinates. */
  private List<List<Algebraic>> coordinates() {
    List<List<Algebraic>> rows = new ArrayList<>();
    generators.forEach(vector -> rows.addAll(order.multiples(vector)));
    return Lattices.span(rows);
  }

  private List<List<Algebraic>> vectors() {
    return coordinates().stream()
        .map(row -> Matrices.apply(Matrices.rows(row, order.basis().size()), order.basis()))
        .toList();
  }

  /** Whether some place is known to forbid a point. */
  boolean isObstructed() {
    return obstructed;
  }

  /** Three short independent vectors of the minimal lattice. */
  List<List<Algebraic>> basis() {
    List<List<Algebraic>> vectors = reduced.vectors();
    return Matrices.independent(vectors).stream().map(vectors::get).toList();
  }

  /** A point, in the first coordinates, if the search finds one. */
  Optional<List<Algebraic>> point(Draws draws) {
    return obstructed ? Optional.empty() : reduced.zero(draws);
  }
}
