package org.regulus.internal.approximate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.regulus.internal.approximate.Strip.Nearest;

/** Distances to a set of strips. Not for several threads at once. */
final class Coverage {
  private final List<Strip> strips = new ArrayList<>();

  /** Neighbouring points are asked for in turn, so the search starts where the last one ended. */
  private int last;

  Coverage(List<Sheet> sheets) {
    sheets.forEach(sheet -> strips.addAll(sheet.strips()));
  }

  void add(Strip strip) {
    strips.add(strip);
  }

  int count() {
    return strips.size();
  }

  /** The distance to a point of the strips: the nearest found, or any within {@code enough}. */
  double distance(Vec point, double enough) {
    return nearest(point, enough, Double.POSITIVE_INFINITY)
        .map(Nearest::distance)
        .orElse(Double.POSITIVE_INFINITY);
  }

  boolean covers(Vec point, double within) {
    return nearest(point, within, Math.nextUp(within)).isPresent();
  }

  /** The direction of the segment that is nearest to a point, or zero if there is none. */
  Vec direction(Vec point, double enough) {
    return nearest(point, enough, Double.POSITIVE_INFINITY)
        .map(nearest -> nearest.strip().direction(nearest.s()))
        .orElse(Vec.ZERO);
  }

  private Optional<Nearest> nearest(Vec point, double enough, double below) {
    int count = strips.size();
    if (count == 0) {
      return Optional.empty();
    }
    int start = last;
    Nearest best = new Nearest(strips.get(0), 0, below);
    for (int pass = 0; pass < 2; pass++) {
      for (int k = 0; k < count && best.distance() > enough; k++) {
        int index = Math.floorMod(start + (k % 2 == 0 ? -k / 2 : (k + 1) / 2), count);
        Strip strip = strips.get(index);
        if (strip.lowerBound(point) < best.distance()) {
          double before = best.distance();
          best = strip.nearer(point, best, enough, pass == 1);
          last = best.distance() < before ? index : last;
        }
      }
    }
    return best.distance() < below ? Optional.of(best) : Optional.empty();
  }
}
