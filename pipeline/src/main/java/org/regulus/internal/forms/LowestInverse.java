package org.regulus.internal.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Lifting;
import org.regulus.internal.algebra.Monomials;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.RationalFunction;
import org.regulus.internal.algebra.Reduction;
import org.regulus.internal.algebra.Unlucky;

/**
 * One parameter u of a proper map as A / B of the lowest degree in the coordinates: the first
 * linear relation on the image among monomials and u times monomials.
 *
 * @param terms those that occur in the relation, the one that completes it last
 */
record LowestInverse(List<Polynomial> map, int parameter, List<Term> terms) {
  /** A monomial of A, or one of B. */
  record Term(long monomial, boolean below) {}

  /** Finds the terms at one prime; empty if no inverse has at most the given degree. */
  static Optional<LowestInverse> search(
      List<Polynomial> map, int parameter, int maxDegree, Reduction at, Draws draws) {
    Relations<MapPoints.Point> relations = relations(map, maxDegree, at, draws);
    List<Term> kept = new ArrayList<>();
    // Multiples of the equation's leading monomial depend on smaller ones.
    List<Long> leading = new ArrayList<>();
    for (int degree = 0; degree <= maxDegree; degree++) {
      long[] monomials = Monomials.ofDegree(map.size() - 1, degree);
      for (boolean below : new boolean[] {false, true}) {
        for (int i = monomials.length - 1; i >= 0; i--) {
          Term term = new Term(monomials[i], below);
          if (leading.stream().anyMatch(lead -> Monomials.divides(lead, term.monomial))) {
            continue;
          }
          kept.add(term);
          Optional<long[]> weights = relations.add(point -> value(term, parameter, point));
          if (weights.isPresent()) {
            List<Term> used =
                IntStream.range(0, kept.size())
                    .filter(k -> weights.get()[k] != 0)
                    .mapToObj(kept::get)
                    .toList();
            if (used.stream().anyMatch(Term::below)) {
              return Optional.of(new LowestInverse(map, parameter, used));
            }
            leading.add(kept.remove(kept.size() - 1).monomial);
          }
        }
      }
    }
    return Optional.empty();
  }

  /** The fraction, proposed and not yet checked. */
  RationalFunction lift(NumberField field, Draws draws) {
    List<Algebraic> weights = Lifting.lift(field, draws, at -> weights(at, draws));
    List<Polynomial> above = new ArrayList<>();
    List<Polynomial> below = new ArrayList<>();
    for (int i = 0; i < terms.size(); i++) {
      Term term = terms.get(i);
      (term.below ? below : above).add(Polynomial.term(weights.get(i), term.monomial));
    }
    return new RationalFunction(Polynomial.sum(above).negate(), Polynomial.sum(below));
  }

  private long[] weights(Reduction at, Draws draws) {
    int degree = Monomials.degree(terms.get(terms.size() - 1).monomial);
    Relations<MapPoints.Point> relations = relations(map, degree, at, draws);
    for (Term term : terms) {
      Optional<long[]> weights = relations.add(point -> value(term, parameter, point));
      if (weights.isPresent() && weights.get().length == terms.size()) {
        return weights.get();
      }
    }
    throw new Unlucky("two primes that disagree");
  }

  private static Relations<MapPoints.Point> relations(
      List<Polynomial> map, int degree, Reduction at, Draws draws) {
    MapPoints points = new MapPoints(map, at);
    return new Relations<>(
        at.zp(),
        () -> points.affine(draws.residues(at.zp(), map.size() - 2), degree),
        draws.deadline());
  }

  private static long value(Term term, int parameter, MapPoints.Point point) {
    long value = point.coordinates().of(term.monomial);
    return term.below ? point.coordinates().zp().mul(value, point.parameters()[parameter]) : value;
  }
}
