package org.regulus.internal.forms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.TreeMap;
import org.regulus.internal.algebra.Deadline;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Monomials;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.Reduction;
import org.regulus.internal.algebra.Unlucky;
import org.regulus.internal.algebra.Vectors;
import org.regulus.internal.algebra.Zp;
import org.regulus.internal.surface.Covering;
import org.regulus.internal.surface.Probe;
import org.regulus.internal.surface.RationalMap;

/**
 * The number of parameter values that reach a general point of a map, in up to three parameters
 * (Pérez-Díaz, Schicho and Sendra, Theorem 1). It is counted modulo a random prime, over a random
 * point, from Buchberger's basis of the fibre's ideal; for a surface, by the far cheaper {@link
 * Covering}.
 */
public final class Fibre {
  private record Pair(int first, int second, long lcm) {}

  private final Zp zp;
  private final Deadline deadline;

  /** Monic polynomials, as residues by monomial. */
  private final List<NavigableMap<Long, Long>> basis = new ArrayList<>();

  private final PriorityQueue<Pair> pairs =
      new PriorityQueue<>(Comparator.comparingLong(Pair::lcm));

  private Fibre(Zp zp, Deadline deadline) {
    this.zp = zp;
    this.deadline = deadline;
  }

  /** Empty if the fibre is infinite. Takes the map as {@link Inversion#of(List, Draws)} does. */
  public static OptionalInt size(List<Polynomial> map, Draws draws) {
    int n = map.size() - 2;
    if (n == 2) {
      RationalMap surface = new RationalMap(map);
      return Probe.of(surface, draws).isEmpty()
          ? OptionalInt.empty()
          : OptionalInt.of(Unlucky.retry(() -> Covering.of(surface, draws)).index());
    }
    Reduction at = Reduction.draw(Vectors.field(RationalMap.coefficients(map)), draws);
    long[] point = new MapPoints(map, at).at(draws.residues(at.zp(), n));
    Fibre fibre = new Fibre(at.zp(), draws.deadline());
    Polynomial denominator = map.get(n + 1);
    for (int i = 0; i <= n; i++) {
      NavigableMap<Long, Long> equation = new TreeMap<>();
      fibre.addMultiple(equation, residues(map.get(i), at), point[n + 1], 0);
      fibre.addMultiple(equation, residues(denominator, at), at.zp().neg(point[i]), 0);
      fibre.include(equation);
    }
    // One more variable inverts the denominator, which keeps the base points out.
    fibre.include(
        residues(denominator.multiply(Polynomial.variable(n)).subtract(Polynomial.ONE), at));
    fibre.complete();
    return fibre.dimension(n + 1);
  }

  private static NavigableMap<Long, Long> residues(Polynomial polynomial, Reduction at) {
    NavigableMap<Long, Long> terms = new TreeMap<>();
    for (int i = 0; i < polynomial.size(); i++) {
      terms.put(polynomial.monomial(i), at.of(polynomial.coefficient(i)));
    }
    return terms;
  }

  private void complete() {
    while (!pairs.isEmpty()) {
      Pair pair = pairs.remove();
      NavigableMap<Long, Long> difference = new TreeMap<>();
      addMultiple(difference, basis.get(pair.first), 1, pair.lcm - lead(pair.first));
      addMultiple(difference, basis.get(pair.second), zp.neg(1), pair.lcm - lead(pair.second));
      include(difference);
    }
  }

  /** Reduces a polynomial, which it uses up, and adds what is left to the basis. */
  private void include(NavigableMap<Long, Long> polynomial) {
    for (var term = polynomial.lastEntry();
        term != null;
        term = polynomial.lowerEntry(term.getKey())) {
      deadline.check();
      int divisor = divisorOf(term.getKey());
      if (divisor >= 0) {
        addMultiple(
            polynomial, basis.get(divisor), zp.neg(term.getValue()), term.getKey() - lead(divisor));
      }
    }
    if (polynomial.isEmpty()) {
      return;
    }
    long inverse = zp.inv(polynomial.lastEntry().getValue());
    polynomial.replaceAll((monomial, value) -> zp.mul(value, inverse));
    int next = basis.size();
    basis.add(polynomial);
    pairs.removeIf(
        pair ->
            Monomials.divides(lead(next), pair.lcm)
                && lcm(pair.first, next) != pair.lcm
                && lcm(pair.second, next) != pair.lcm);
    for (int i = 0; i < next; i++) {
      if (lcm(i, next) != lead(i) + lead(next)) {
        pairs.add(new Pair(i, next, lcm(i, next)));
      }
    }
  }

  /** Counts the monomials that no leading one divides. */
  private OptionalInt dimension(int variables) {
    for (int variable = 0; variable < variables; variable++) {
      if (divisorOf(Monomials.power(variable, Monomials.MAX_DEGREE)) < 0) {
        return OptionalInt.empty();
      }
    }
    int count = 0;
    for (int degree = 0; ; degree++) {
      int before = count;
      for (long monomial : Monomials.ofDegree(variables, degree)) {
        count += divisorOf(monomial) < 0 ? 1 : 0;
      }
      if (count == before) {
        return OptionalInt.of(count);
      }
    }
  }

  /** The latest member whose leading monomial divides the given one, or -1. */
  private int divisorOf(long monomial) {
    int i = basis.size() - 1;
    while (i >= 0 && !Monomials.divides(lead(i), monomial)) {
      i--;
    }
    return i;
  }

  private long lead(int member) {
    return basis.get(member).lastKey();
  }

  private long lcm(int first, int second) {
    int[] exponents = new int[Monomials.VARIABLES];
    Arrays.setAll(
        exponents,
        v -> Math.max(Monomials.exponent(lead(first), v), Monomials.exponent(lead(second), v)));
    return Monomials.of(exponents);
  }

  private void addMultiple(Map<Long, Long> sum, Map<Long, Long> part, long factor, long monomial) {
    part.forEach(
        (key, value) -> {
          long total = zp.mulAdd(value, factor, sum.getOrDefault(key + monomial, 0L));
          if (total == 0) {
            sum.remove(key + monomial);
          } else {
            sum.put(key + monomial, total);
          }
        });
  }
}
