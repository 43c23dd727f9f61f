package org.regulus.internal.picture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.regulus.internal.approximate.Line;
import org.regulus.internal.approximate.Vec;

/**
 * Finds where a ruled surface is worth seeing: along its striction curve, where neighbouring lines
 * come closest. Points count by the angle through which the lines turn there, which depends neither
 * on the parameter nor on the place or size of the surface.
 */
final class Framing {
  /**
   * A point of interest.
   *
   * @param pitch the length along the line over which the tangent plane turns by 45 degrees
   */
  private record Spot(Vec point, double weight, double pitch) {}

  private Framing() {}

  /** The frame of a closed family of lines, given in order and close together. */
  static Ball of(List<Line> lines) {
    List<Spot> spots = striction(lines);
    boolean cylinder = spots.isEmpty();
    if (cylinder) {
      spots = crossSection(lines);
    }
    if (spots.isEmpty()) {
      return new Ball(lines.get(0).nearest(Vec.ZERO), 2);
    }
    Vec centre = new Vec(middle(spots, 0), middle(spots, 1), middle(spots, 2));
    double spread = quantile(spots, spot -> spot.point.distance(centre), cylinder ? 0.7 : 0.55);
    double radius = 2.4 * Math.hypot(spread, quantile(spots, Spot::pitch, 0.25));
    // A cone looks the same at every size.
    return new Ball(centre, radius > 1e-6 * (1 + centre.norm()) ? radius : 2);
  }

  private static List<Spot> striction(List<Line> lines) {
    List<Spot> spots = new ArrayList<>();
    for (int i = 1; i < lines.size(); i++) {
      Line a = lines.get(i - 1);
      Line b = lines.get(i);
      Vec normal = a.direction().cross(b.direction());
      double sine = normal.norm();
      if (sine > 1e-6) {
        Vec gap = b.point().minus(a.point()).times(1 / (sine * sine));
        Vec closest = a.point().plus(gap.cross(b.direction()).dot(normal), a.direction());
        spots.add(new Spot(closest, sine, Math.abs(gap.dot(normal))));
      }
    }
    return spots.stream().mapToDouble(Spot::weight).sum() > 0.1 ? spots : List.of();
  }

  /** For parallel lines: their section, by the angle through which it turns. Empty for a plane. */
  private static List<Spot> crossSection(List<Line> lines) {
    List<Vec> feet = lines.stream().map(line -> line.nearest(Vec.ZERO)).toList();
    List<Spot> spots = new ArrayList<>();
    for (int i = 2; i < feet.size(); i++) {
      Vec foot = feet.get(i - 1);
      double sine = foot.minus(feet.get(i - 2)).unit().cross(feet.get(i).minus(foot).unit()).norm();
      if (sine > 1e-6) {
        spots.add(new Spot(foot, sine, 0));
      }
    }
    return spots;
  }

  private static double middle(List<Spot> spots, int axis) {
    ToDoubleFunction<Spot> coordinate = spot -> spot.point.get(axis);
    return (quantile(spots, coordinate, 0.3) + quantile(spots, coordinate, 0.7)) / 2;
  }

  private static double quantile(List<Spot> spots, ToDoubleFunction<Spot> value, double share) {
    List<Spot> sorted = spots.stream().sorted(Comparator.comparingDouble(value)).toList();
    double left = share * spots.stream().mapToDouble(Spot::weight).sum();
    int index = 0;
    while (left > sorted.get(index).weight && index + 1 < sorted.size()) {
      left -= sorted.get(index++).weight;
    }
    return value.applyAsDouble(sorted.get(index));
  }
}
