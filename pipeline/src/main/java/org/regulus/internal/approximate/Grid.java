package org.regulus.internal.approximate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.regulus.internal.approximate.Chart.Frame;

/** The points of a chart on a grid that has nodes between any two breaks. */
public final class Grid {
  /** Beyond this many points, the number for each span is not raised for a denser sampling. */
  private static final int PLENTY = 40_000;

  /** The most nodes along a parameter in a survey. */
  private static final int SURVEYED = 100;

  private final Chart chart;
  private final Site[][] sites;

  public Grid(Chart chart, Density density) {
    this.chart = chart;
    long base = 1;
    for (int parameter = 0; parameter < 2; parameter++) {
      base *= (long) chart.cells(parameter) * (chart.breaks(parameter).length - 1);
    }
    int factor = density == Density.MEASURE && base < PLENTY ? 2 : 1;
    double[] us = nodes(0, density, factor);
    double[] vs = nodes(1, density, factor);
    sites = new Site[us.length][vs.length];
    for (int i = 0; i < us.length; i++) {
      for (int j = 0; j < vs.length; j++) {
        sites[i][j] = site(chart, us[i], vs[j]);
      }
    }
  }

  static Site site(Chart chart, double u, double v) {
    Frame frame = chart.frame(u, v);
    return new Site(frame.point(), frame.normal(), u, v);
  }

  private double[] nodes(int parameter, Density density, int factor) {
    double[] breaks = chart.breaks(parameter);
    int cells = chart.cells(parameter) * factor;
    double[] nodes = new double[(breaks.length - 1) * cells + 1];
    for (int span = 1; span < breaks.length; span++) {
      Interval range = new Interval(breaks[span - 1], breaks[span]);
      for (int i = 1; i <= cells; i++) {
        nodes[(span - 1) * cells + i] = range.at(density.node(i, cells));
      }
    }
    if (density != Density.SURVEY || nodes.length <= SURVEYED) {
      return nodes;
    }
    double[] some = new double[SURVEYED];
    Arrays.setAll(some, i -> nodes[(int) (density.node(i, SURVEYED - 1) * (nodes.length - 1))]);
    return some;
  }

  /** The nodes with finite points. */
  public List<Site> finite() {
    return where(site -> site.point().isFinite(), false);
  }

  /** A corner of a cell that has no finite corner: more than a pole or a curve of poles. */
  public Optional<Site> gap() {
    for (int i = 1; i < sites.length; i++) {
      for (int j = 1; j < sites[i].length; j++) {
        if (Stream.of(sites[i - 1][j - 1], sites[i - 1][j], sites[i][j - 1], sites[i][j])
            .noneMatch(site -> site.point().isFinite())) {
          return Optional.of(sites[i - 1][j - 1]);
        }
      }
    }
    return Optional.empty();
  }

  /** The nodes that are kept and, between them and the others, the last points that are. */
  public List<Site> outlined(Predicate<Site> kept) {
    return where(kept, true);
  }

  private List<Site> where(Predicate<Site> kept, boolean outline) {
    List<Site> found = new ArrayList<>();
    for (int i = 0; i < sites.length; i++) {
      for (int k = 0; k < sites[i].length; k++) {
        int j = i % 2 == 0 ? k : sites[i].length - 1 - k;
        Site site = sites[i][j];
        if (kept.test(site)) {
          found.add(site);
        }
        if (outline && i > 0 && kept.test(site) != kept.test(sites[i - 1][j])) {
          found.add(between(site, sites[i - 1][j], kept));
        }
        if (outline && j > 0 && kept.test(site) != kept.test(sites[i][j - 1])) {
          found.add(between(site, sites[i][j - 1], kept));
        }
      }
    }
    return found;
  }

  private Site between(Site a, Site b, Predicate<Site> kept) {
    Site in = kept.test(a) ? a : b;
    Site out = kept.test(a) ? b : a;
    for (int i = 0; i < 44; i++) {
      Site middle = site(chart, (in.u() + out.u()) / 2, (in.v() + out.v()) / 2);
      if (kept.test(middle)) {
        in = middle;
      } else {
        out = middle;
      }
    }
    return in;
  }

  /**
   * The greatest distance of a node from the segment that joins the ends of its curve along a
   * parameter. It is not a number if a node is not finite.
   */
  double crookedness(int parameter) {
    double worst = 0;
    for (Site[] row : sites) {
      for (int j = 0; j < row.length; j++) {
        Site from = parameter == 0 ? sites[0][j] : row[0];
        Site to = parameter == 0 ? sites[sites.length - 1][j] : row[row.length - 1];
        worst = Math.max(worst, row[j].point().fromSegment(from.point(), to.point()));
      }
    }
    return worst;
  }
}
