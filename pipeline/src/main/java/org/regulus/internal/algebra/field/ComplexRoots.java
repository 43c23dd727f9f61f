package org.regulus.internal.algebra.field;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Discs around the roots of a polynomial, by Weierstrass's iteration.
 *
 * <p>With the corrections W(i) = f(z(i)) / prod (z(i) - z(j)), the discs of radius n |W(i)| around
 * the z(i) hold one root each if they are disjoint (Braess and Hadeler). Those returned stay
 * disjoint at four times their radius. So each root is the nearest to its disc's centre, and for a
 * real polynomial it is real exactly when its disc meets the real axis.
 */
final class ComplexRoots {
  private ComplexRoots() {}

  /** Takes the coefficients of a monic squarefree polynomial; empty if they are too coarse. */
  static Optional<List<Ball>> isolate(List<Ball> monic) {
    int n = monic.size() - 1;
    List<Ball> points = RoughRoots.of(monic);
    List<Ball> discs = new ArrayList<>(points);
    for (int round = 0; round < (n + 4) * monic.get(0).scale() / 4; round++) {
      List<Ball> next = new ArrayList<>(n);
      boolean settled = true;
      for (int i = 0; i < n; i++) {
        Optional<Ball> correction = correction(monic, points, i);
        if (correction.isEmpty()) {
          return Optional.empty();
        }
        Ball step = correction.get();
        settled &= step.lower().compareTo(step.radius()) <= 0;
        discs.set(i, points.get(i).withRadius(step.upper().multiply(BigInteger.valueOf(n))));
        next.add(points.get(i).subtract(step).centre());
      }
      if (settled) {
        return Optional.of(discs).filter(ComplexRoots::areFarApart);
      }
      points = next;
    }
    return Optional.empty();
  }

  /** The disc whose root is nearest to a point, if there is no doubt. */
  static Optional<Ball> nearest(List<Ball> roots, Ball point) {
    return Ball.least(roots.stream().map(root -> root.distanceSquared(point)).toList())
        .map(roots::get);
  }

  static Ball evaluate(List<Ball> coefficients, Ball point) {
    Ball value = coefficients.get(coefficients.size() - 1);
    for (int k = coefficients.size() - 2; k >= 0; k--) {
      value = value.multiply(point).add(coefficients.get(k));
    }
    return value;
  }

  private static Optional<Ball> correction(List<Ball> monic, List<Ball> points, int i) {
    Ball product = monic.get(points.size());
    for (int j = 0; j < points.size(); j++) {
      product = j == i ? product : product.multiply(points.get(i).subtract(points.get(j)));
    }
    return evaluate(monic, points.get(i)).divide(product);
  }

  private static boolean areFarApart(List<Ball> discs) {
    for (int i = 0; i < discs.size(); i++) {
      for (int j = 0; j < i; j++) {
        Ball gap = discs.get(i).subtract(discs.get(j));
        if (!gap.isAccurateTo(2)) {
          return false;
        }
      }
    }
    return true;
  }
}
