package org.regulus.internal.approximate;

import java.util.List;
import java.util.Optional;

/**
 * The principal curvatures at a site and their directions, from differences of normals.
 *
 * @param least the curvature that is smaller in absolute value, along {@code flattest}
 */
record Bending(Vec flattest, double least, Vec steepest, double most) {
  private static final double STEP = 1e-6;

  static Optional<Bending> at(Surface surface, Site site) {
    Vec normal = site.normal();
    Vec x = normal.perpendicular();
    Vec y = normal.cross(x);
    double step = Math.max(STEP, Math.min(1e-3, 1e3 * surface.blur(site) / surface.scale.size()));
    Vec[] moves = new Vec[2];
    Vec[] turns = new Vec[2];
    for (int i = 0; i < 2; i++) {
      Site before = surface.near(site, -step * (1 - i), -step * i).orElse(site);
      Site after = surface.near(site, step * (1 - i), step * i).orElse(site);
      if (before.normal().isZero() || after.normal().isZero()) {
        return Optional.empty();
      }
      moves[i] = after.point().minus(before.point());
      turns[i] = before.normal().toward(normal).minus(after.normal().toward(normal));
    }
    double area = moves[0].cross(moves[1]).dot(normal);
    Vec byX = turns[0].times(moves[1].dot(y)).plus(-moves[0].dot(y), turns[1]).times(1 / area);
    Vec byY = turns[1].times(moves[0].dot(x)).plus(-moves[1].dot(x), turns[0]).times(1 / area);
    double mean = (byX.dot(x) + byY.dot(y)) / 2;
    double half = (byX.dot(x) - byY.dot(y)) / 2;
    double mixed = (byX.dot(y) + byY.dot(x)) / 2;
    double spread = Math.copySign(Math.sqrt(half * half + mixed * mixed), mean);
    if (!Double.isFinite(mean + spread)) {
      return Optional.empty();
    }
    Vec steepest =
        half * spread >= 0
            ? x.times(half + spread).plus(mixed, y).unit()
            : x.times(mixed).plus(spread - half, y).unit();
    steepest = steepest.isZero() ? x : steepest;
    return Optional.of(new Bending(normal.cross(steepest), mean - spread, steepest, mean + spread));
  }

  /** The normal curvature along a unit tangent. */
  double along(Vec tangent) {
    double a = tangent.dot(flattest);
    double b = tangent.dot(steepest);
    return least * a * a + most * b * b;
  }

  /**
   * The tangents along which the surface bends least: the asymptotic directions of a saddle, else
   * one. A developable counts as no saddle, since the root would magnify its noise.
   */
  List<Vec> straightest() {
    double ratio = -least / most;
    if (!(ratio > 1e-8)) {
      return List.of(flattest);
    }
    double slope = Math.sqrt(ratio);
    return List.of(flattest.plus(slope, steepest).unit(), flattest.plus(-slope, steepest).unit());
  }
}
