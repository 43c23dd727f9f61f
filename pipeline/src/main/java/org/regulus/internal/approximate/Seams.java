package org.regulus.internal.approximate;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Points where two sheets nearly cross. Rounding turns xy = 0 into xy = e, which is the root of e
 * away from the two planes, but only in a seam too narrow for a grid to hit.
 */
final class Seams {
  private static final int CANDIDATES = 500;
  private static final int COUNT = 24;

  private Seams() {}

  /** Vertices of the hyperbolas across the seams that are nearest to some of the samples. */
  static List<Site> near(Level level, List<Site> samples, double size) {
    record Rated(Vec point, double reach) {}
    return Probe.spread(samples, CANDIDATES).stream()
        .map(site -> new Rated(site.point(), level.reach(site.point())))
        .sorted(Comparator.comparingDouble(Rated::reach))
        .limit(COUNT)
        .flatMap(rated -> vertex(level, rated.point, size).stream())
        .toList();
  }

  /** Newton's method for the saddle of the function across the seam. */
  private static Optional<Site> vertex(Level level, Vec start, double size) {
    Vec point = start;
    for (int round = 0; round < 12 && point.distance(start) < size / 20; round++) {
      Jet jet = level.jet(point);
      double value = jet.value();
      Vec gradient = jet.gradient();
      Vec[] rows = level.hessian(point, gradient);
      double norm = level.curving(point, gradient);
      if (norm == 0) {
        break;
      }
      Vec step = Vec.ZERO;
      Vec aside = Vec.ZERO;
      for (Vec axis : axes(rows, norm)) {
        double curvature = curvature(rows, axis);
        step = step.plus(-gradient.dot(axis) / curvature, axis);
        if (value * curvature < 0) {
          aside = axis.times(Math.sqrt(-2 * value / curvature));
        }
      }
      if (step.norm() < aside.norm() / 16) {
        return level.project(point.plus(aside), aside.unit(), aside.norm());
      }
      point = point.plus(step);
    }
    return Optional.empty();
  }

  /** The two eigenvectors that matter most. A shift makes them singular vectors. */
  private static List<Vec> axes(Vec[] hessian, double norm) {
    double[][] shifted = new double[3][3];
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        shifted[i][j] = hessian[i].get(j) / norm + (i == j ? 2 : 0);
      }
    }
    SingularVectors kernel = new SingularVectors(List.of(shifted));
    return IntStream.range(0, 3)
        .mapToObj(i -> Vec.of(kernel.vector(i)))
        .sorted(Comparator.comparingDouble(axis -> -Math.abs(curvature(hessian, axis))))
        .limit(2)
        .toList();
  }

  private static double curvature(Vec[] hessian, Vec axis) {
    return new Vec(hessian[0].dot(axis), hessian[1].dot(axis), hessian[2].dot(axis)).dot(axis);
  }
}
