package org.regulus.internal.approximate;

import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** A site at which a function on a surface has a local maximum, and the value there. */
public record Summit(Site site, double height) {
  /** Finds the site that lies a given way from another. */
  interface Moves {
    Optional<Site> from(Site site, double a, double b);
  }

  /** The summit of a surface that a climb from a sample reaches. */
  static Summit climb(Surface surface, Site start, ToDoubleFunction<Site> height) {
    return climb(
        start,
        (site, a, b) -> surface.near(site, a, b).filter(surface::contains),
        height,
        1.0 / 64,
        1e-5);
  }

  /** Compass search from a site, with steps from {@code first} down to {@code last}. */
  static Summit climb(
      Site start, Moves moves, ToDoubleFunction<Site> height, double first, double last) {
    Summit top = new Summit(start, height.applyAsDouble(start));
    double step = first;
    for (int round = 0; round < 120 && step > last; round++) {
      Summit before = top;
      for (int way = 0; way < 4; way++) {
        double signed = way % 2 == 0 ? step : -step;
        Optional<Site> next = moves.from(top.site, way < 2 ? signed : 0, way < 2 ? 0 : signed);
        double there = next.isPresent() ? height.applyAsDouble(next.get()) : 0;
        top = there > top.height ? new Summit(next.orElseThrow(), there) : top;
      }
      step /= top.height > before.height * 1.001 ? 1 : 2;
    }
    return top;
  }
}
