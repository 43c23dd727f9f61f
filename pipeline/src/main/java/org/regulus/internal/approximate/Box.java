package org.regulus.internal.approximate;

import java.util.List;

/** A box with sides parallel to the axes. */
public record Box(Vec low, Vec high) {
  /** The smallest box that holds the sites, of which there is at least one. */
  public static Box around(List<Site> sites) {
    Vec low = sites.get(0).point();
    Vec high = low;
    for (Site site : sites) {
      low = low.min(site.point());
      high = high.max(site.point());
    }
    return new Box(low, high);
  }

  public double diagonal() {
    return low.distance(high);
  }

  Vec centre() {
    return low.plus(high).times(0.5);
  }

  public Box widened(double margin) {
    Vec margins = new Vec(margin, margin, margin);
    return new Box(low.minus(margins), high.plus(margins));
  }

  public Box intersection(Box other) {
    return new Box(low.max(other.low), high.min(other.high));
  }

  public boolean contains(Vec point) {
    for (int axis = 0; axis < 3; axis++) {
      if (!(point.get(axis) >= low.get(axis) && point.get(axis) <= high.get(axis))) {
        return false;
      }
    }
    return true;
  }

  /** The range of t for which point + t direction is inside. Reversed if the line misses. */
  double[] clip(Vec point, Vec direction) {
    double from = Double.NEGATIVE_INFINITY;
    double to = Double.POSITIVE_INFINITY;
    for (int axis = 0; axis < 3; axis++) {
      double rate = direction.get(axis) == 0 ? Double.MIN_NORMAL : direction.get(axis);
      double a = (low.get(axis) - point.get(axis)) / rate;
      double b = (high.get(axis) - point.get(axis)) / rate;
      from = Math.max(from, Math.min(a, b));
      to = Math.min(to, Math.max(a, b));
    }
    return new double[] {from, to};
  }
}
