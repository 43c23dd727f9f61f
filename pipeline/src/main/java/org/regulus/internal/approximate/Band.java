package org.regulus.internal.approximate;

import java.util.ArrayList;
import java.util.List;

/**
 * The lines base(s) + t direction(s) for s in [0, 1]. The direction has length 1 at both ends.
 *
 * @param extent the range of t that holds all of the surface under the lines
 */
record Band(Bezier base, Bezier direction, Interval extent) {
  Band reversed() {
    return new Band(base.reversed(), direction.reversed(), extent);
  }

  Strip strip() {
    return strip(extent, extent);
  }

  private Strip strip(Interval first, Interval last) {
    return new Strip(
        rail(new Interval(first.low(), last.low())), rail(new Interval(first.high(), last.high())));
  }

  private Bezier rail(Interval ts) {
    return Bezier.interpolate(base.degree() + 1, s -> base.at(s).plus(ts.at(s), direction.at(s)));
  }

  /** Joins bands of which each starts on the last line of the one before. */
  static Sheet join(List<Band> bands) {
    List<Strip> strips = new ArrayList<>();
    for (int i = 0; i < bands.size(); i++) {
      Band band = bands.get(i);
      Interval first = i == 0 ? band.extent : band.shared(0, bands.get(i - 1));
      Interval last = i == bands.size() - 1 ? band.extent : band.shared(1, bands.get(i + 1));
      strips.add(band.strip(first, last));
    }
    return new Sheet(strips);
  }

  /** The part of the line at one end that either this band or its neighbour there needs. */
  private Interval shared(int end, Band neighbour) {
    double shift = neighbour.base.at(1 - end).minus(base.at(end)).dot(direction.at(end));
    return extent.union(neighbour.extent.shifted(shift));
  }
}
