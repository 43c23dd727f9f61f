package org.regulus.internal.approximate;

import java.util.List;

/**
 * The plane of least squares through a set of sites.
 *
 * @param deviation the distance of the farthest of them
 */
record Plane(Vec origin, Vec normal, double deviation) {
  static Plane through(List<Site> sites) {
    Vec sum = Vec.ZERO;
    for (Site site : sites) {
      sum = sum.plus(site.point());
    }
    Vec mean = sum.times(1.0 / sites.size());
    Vec normal = leastDirection(sites.stream().map(site -> site.point().minus(mean)).toList());
    double low = 0;
    double high = 0;
    for (Site site : sites) {
      double height = site.point().minus(mean).dot(normal);
      low = Math.min(low, height);
      high = Math.max(high, height);
    }
    return new Plane(mean.plus((low + high) / 2, normal), normal, (high - low) / 2);
  }

  /** The unit vector that is most nearly perpendicular to all of these. */
  static Vec leastDirection(List<Vec> vectors) {
    return Vec.of(
        new SingularVectors(vectors.stream().map(v -> new double[] {v.x(), v.y(), v.z()}).toList())
            .vector(0));
  }

  /** A rectangle in the plane that lies under all the sites, with a rim of this width. */
  Sheet rectangle(List<Site> sites, double rim) {
    Vec x = normal.perpendicular();
    Vec y = normal.cross(x);
    Interval xs = range(sites, x, rim);
    Interval ys = range(sites, y, rim);
    Vec from = origin.plus(xs.low(), x);
    Vec to = origin.plus(xs.high(), x);
    return new Sheet(
        List.of(
            new Strip(
                Bezier.of(from.plus(ys.low(), y), to.plus(ys.low(), y)),
                Bezier.of(from.plus(ys.high(), y), to.plus(ys.high(), y)))));
  }

  private Interval range(List<Site> sites, Vec axis, double rim) {
    var all =
        sites.stream()
            .mapToDouble(site -> site.point().minus(origin).dot(axis))
            .summaryStatistics();
    return new Interval(all.getMin() - rim, all.getMax() + rim);
  }
}
