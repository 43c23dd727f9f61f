package org.regulus.internal.approximate;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Finds whether a chart is unbounded, for then it has no size until it is cut. */
public final class Poles {
  private Poles() {}

  /** A cube around the middle half of the samples, if the chart has a pole. */
  public static Optional<Box> cut(Chart chart, List<Site> samples) {
    Vec centre = new Vec(median(samples, 0), median(samples, 1), median(samples, 2));
    List<Site> outward =
        samples.stream()
            .sorted(Comparator.comparingDouble(site -> site.point().distance(centre)))
            .toList();
    double radius = outward.get(outward.size() / 2).point().distance(centre);
    for (Site start : outward.subList(Math.max(0, outward.size() - 4), outward.size())) {
      Summit top =
          Summit.climb(
              start,
              (site, a, b) ->
                  Optional.of(
                      Grid.site(
                          chart,
                          ParametricSurface.clamp(site.u() + a),
                          ParametricSurface.clamp(site.v() + b))),
              site -> site.point().distance(centre),
              1.0 / 97,
              1e-15);
      if (radius > 0 && top.height() > 1e5 * start.point().distance(centre)) {
        return Optional.of(new Box(centre, centre).widened(2 * radius));
      }
    }
    return Optional.empty();
  }

  private static double median(List<Site> samples, int axis) {
    return samples.stream()
        .mapToDouble(site -> site.point().get(axis))
        .sorted()
        .toArray()[samples.size() / 2];
  }
}
