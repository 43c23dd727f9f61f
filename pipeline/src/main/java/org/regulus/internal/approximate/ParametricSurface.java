package org.regulus.internal.approximate;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regulus.internal.approximate.Chart.Frame;

/** The image of a chart, where it has one, and cut to a box if it is unbounded. */
public final class ParametricSurface extends Surface {
  final Chart chart;
  final double[][] breaks;
  private final @Nullable Box cut;

  /** Lines are followed a little beyond the cut, so that its corners need no care. */
  private final @Nullable Box reach;

  private final Map<Density, Grid> grids = new EnumMap<>(Density.class);

  public ParametricSurface(Chart chart, @Nullable Box cut, Scale scale) {
    super(scale);
    this.chart = chart;
    this.breaks = new double[][] {chart.breaks(0), chart.breaks(1)};
    this.cut = cut;
    this.reach = cut == null ? null : cut.widened(scale.size() / 8);
  }

  Grid grid(Density density) {
    return grids.computeIfAbsent(density, key -> new Grid(chart, key));
  }

  boolean isCut() {
    return cut != null;
  }

  @Override
  public List<Site> samples(Density density) {
    return grid(density).outlined(this::contains);
  }

  @Override
  Site centre(List<Site> samples) {
    // The very centre is where a symmetric surface has its special lines.
    return at(0.487, 0.521)
        .filter(site -> !site.normal().isZero())
        .orElse(samples.get(samples.size() / 3));
  }

  @Override
  Chord chord(Site site, Vec direction, double giveUp) {
    return Trace.of(this, site, direction, giveUp);
  }

  @Override
  Optional<Site> near(Site site, double a, double b) {
    return at(site.u() + a, site.v() + b);
  }

  @Override
  double blur(Site site) {
    return chart.blur(site.u(), site.v());
  }

  /** A line that lies on an algebraic surface for a stretch lies on it for good. */
  @Override
  boolean belies(Chord chord) {
    return chart.isRational()
        && Bending.at(this, chord.site()).stream()
            .flatMap(b -> Stream.concat(Stream.of(b.flattest()), b.straightest().stream()))
            .map(direction -> chord(chord.site(), direction, scale.limit()))
            .anyMatch(line -> line.isExactForAStretch(1e-4 * chord.deviation()));
  }

  @Override
  boolean contains(Site site) {
    return cut == null ? site.point().isFinite() : cut.contains(site.point());
  }

  boolean reaches(Vec point) {
    return reach == null ? point.isFinite() : reach.contains(point);
  }

  private Optional<Site> at(double u, double v) {
    return Optional.of(Grid.site(chart, clamp(u), clamp(v))).filter(site -> reaches(site.point()));
  }

  static double clamp(double parameter) {
    return Math.max(0, Math.min(1, parameter));
  }

  /**
   * From the boundary the paths run along it, since the lines that remain there are the ones that
   * cut off corners. From inside they run to two opposite corners, and so often cross every line.
   */
  @Override
  List<Path> across(Chord chord) {
    Site site = chord.site();
    Frame frame = chart.frame(site.u(), site.v());
    Vec side = site.normal().cross(chord.direction());
    double rateU = frame.du().dot(side);
    double rateV = frame.dv().dot(side);
    boolean onEdgeU = site.v() % 1 == 0 && Math.abs(rateU) > 1e-3 * Math.abs(rateV);
    boolean onEdgeV = site.u() % 1 == 0 && Math.abs(rateV) > 1e-3 * Math.abs(rateU);
    if (onEdgeU && !(onEdgeV && Math.abs(rateV) > Math.abs(rateU))) {
      return List.of(new Segment(site, 0, site.v()), new Segment(site, 1, site.v()));
    }
    if (onEdgeV) {
      return List.of(new Segment(site, site.u(), 0), new Segment(site, site.u(), 1));
    }
    int corner = rateU * rateV >= 0 ? 0 : 1;
    return List.of(new Segment(site, 0, corner), new Segment(site, 1, 1 - corner));
  }

  /** A straight path in the unit square, measured by its length there. */
  private final class Segment implements Path {
    private final Interval us;
    private final Interval vs;
    private final double length;

    Segment(Site from, double u, double v) {
      us = new Interval(from.u(), u);
      vs = new Interval(from.v(), v);
      length = Math.sqrt(us.length() * us.length() + vs.length() * vs.length());
    }

    @Override
    public Optional<Site> at(double s) {
      return ParametricSurface.this.at(us.at(s / length), vs.at(s / length));
    }

    @Override
    public double end() {
      return length;
    }

    /** At the break that is nearest to the middle, if there is one. */
    @Override
    public double shorter(double s) {
      double best = 0;
      for (int parameter = 0; parameter < 2; parameter++) {
        Interval range = parameter == 0 ? us : vs;
        for (double knot : breaks[parameter]) {
          double at = (knot - range.low()) / range.length() * length;
          best = Math.abs(at - s / 2) < Math.abs(best - s / 2) ? at : best;
        }
      }
      return best > s * 1e-3 && best < s * 0.999 ? best : s / 2;
    }

    @Override
    public Optional<Path> after(double s, Chord chord) {
      return s < length
          ? Optional.of(new Segment(chord.site(), us.high(), vs.high()))
          : Optional.empty();
    }
  }
}
