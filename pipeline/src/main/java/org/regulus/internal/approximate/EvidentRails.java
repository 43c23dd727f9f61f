package org.regulus.internal.approximate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;

/** The ruled surfaces that need no search: straight parameter lines, and planes. */
public final class EvidentRails {
  private static final int DEGREE = 7;
  private static final int MOST_STRIPS = 4000;

  private EvidentRails() {}

  /** Whether the first samples show straight parameter lines. */
  public static boolean areLikely(Surface surface) {
    if (surface instanceof ParametricSurface parametric && !parametric.isCut()) {
      Grid grid = parametric.grid(Density.SURVEY);
      return Math.min(grid.crookedness(0), grid.crookedness(1)) <= surface.scale.limit();
    }
    return false;
  }

  /** The sheet of a surface of one of the two kinds, as far as its samples show. */
  public static Optional<Finding.Ruled> of(Surface surface) {
    List<Site> samples = surface.samples(Density.BUILD);
    Scale scale = surface.scale;
    if (surface instanceof ParametricSurface parametric && !parametric.isCut()) {
      Grid grid = parametric.grid(Density.BUILD);
      int straight = grid.crookedness(0) < grid.crookedness(1) ? 0 : 1;
      double crookedness = grid.crookedness(straight);
      if (crookedness <= 0.9 * scale.limit()) {
        Chart chart = parametric.chart;
        Optional<Sheet> sheet =
            chart.edges(1 - straight).or(() -> edges(chart, 1 - straight, scale.accuracy() / 4));
        if (sheet.isPresent()) {
          return Optional.of(new Finding.Ruled(List.of(sheet.get()), samples.get(0), crookedness));
        }
      }
    }
    if (Plane.through(Probe.spread(samples, 32)).deviation() > 4 * scale.limit()) {
      return Optional.empty();
    }
    Plane plane = Plane.through(samples);
    if (plane.deviation() > 0.9 * scale.limit()) {
      return Optional.empty();
    }
    Sheet rectangle = plane.rectangle(samples, scale.size() / 20);
    return Optional.of(new Finding.Ruled(List.of(rectangle), samples.get(0), plane.deviation()));
  }

  /** Polynomial pieces for the two edges along which a parameter runs. */
  private static Optional<Sheet> edges(Chart chart, int parameter, double accuracy) {
    List<Interval> open = new ArrayList<>();
    double[] breaks = chart.breaks(parameter);
    for (int i = breaks.length - 1; i > 0; i--) {
      open.add(new Interval(breaks[i - 1], breaks[i]));
    }
    List<Strip> strips = new ArrayList<>();
    while (!open.isEmpty() && strips.size() < MOST_STRIPS) {
      Interval range = open.remove(open.size() - 1);
      Optional<Bezier> first = fit(s -> point(chart, parameter, range.at(s), 0), accuracy);
      Optional<Bezier> second = fit(s -> point(chart, parameter, range.at(s), 1), accuracy);
      if (first.isPresent() && second.isPresent()) {
        strips.add(new Strip(first.get(), second.get()));
      } else if (range.length() > 1e-15) {
        open.add(new Interval(range.at(0.5), range.high()));
        open.add(new Interval(range.low(), range.at(0.5)));
      } else {
        return Optional.empty();
      }
    }
    return open.isEmpty() ? Optional.of(new Sheet(strips)) : Optional.empty();
  }

  private static Vec point(Chart chart, int parameter, double along, double across) {
    return (parameter == 0 ? chart.frame(along, across) : chart.frame(across, along)).point();
  }

  private static Optional<Bezier> fit(DoubleFunction<Vec> curve, double accuracy) {
    Bezier fitted = Bezier.interpolate(DEGREE, curve);
    for (int i = 1; i < 3 * DEGREE; i++) {
      double s = Bezier.node(i, 3 * DEGREE);
      if (!(fitted.at(s).distance(curve.apply(s)) <= accuracy)) {
        return Optional.empty();
      }
    }
    return Optional.of(fitted);
  }
}
