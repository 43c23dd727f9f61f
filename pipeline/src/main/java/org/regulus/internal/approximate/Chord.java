package org.regulus.internal.approximate;

import java.util.Comparator;
import java.util.List;

/**
 * A line through a site, followed both ways to where the surface ends.
 *
 * @param direction of length 1
 * @param extent the distances from the site between which the line runs along the surface
 * @param deviation the greatest distance between the two there
 */
record Chord(Site site, Vec direction, Interval extent, double deviation, List<Foot> feet) {
  /**
   * The line at distance {@code t} from its site, and the surface under it.
   *
   * @param gap the signed distance from the surface to the line
   * @param slope the gradient of the gap as the line's point moves
   */
  record Foot(double t, double gap, Vec slope) {}

  Vec at(double t) {
    return site.point().plus(t, direction);
  }

  /** Whether the gaps are mere rounding, and below a bound, over an eighth of the extent. */
  boolean isExactForAStretch(double bound) {
    double stretch = 0;
    for (Foot foot :
        feet.stream().sorted(Comparator.comparingDouble(f -> Math.abs(f.t))).toList()) {
      if (Math.abs(foot.gap) > Math.min(bound, 1e-7 * Math.abs(foot.t))) {
        break;
      }
      stretch = Math.abs(foot.t);
    }
    return stretch > extent.length() / 8;
  }

  Chord toward(Vec other) {
    if (direction.dot(other) >= 0) {
      return this;
    }
    return new Chord(
        site,
        direction.times(-1),
        new Interval(-extent.high(), -extent.low()),
        deviation,
        feet.stream().map(foot -> new Foot(-foot.t, foot.gap, foot.slope)).toList());
  }
}
