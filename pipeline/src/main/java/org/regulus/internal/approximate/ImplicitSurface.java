package org.regulus.internal.approximate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.regulus.internal.algebra.Deadline;
import org.regulus.internal.approximate.Chord.Foot;

/** The zeros of a function in a box, apart from curves and points that lie by themselves. */
public final class ImplicitSurface extends Surface {
  private static final int FEET = 24;

  private final Level level;
  private final Box box;
  private final Deadline deadline;
  private final Map<Density, List<Site>> samples = new EnumMap<>(Density.class);
  private final Specks specks;

  public ImplicitSurface(Level level, Box box, Scale scale, Deadline deadline) {
    super(scale);
    this.level = level;
    this.box = box;
    this.deadline = deadline;
    this.specks = new Specks(level, scale);
  }

  /** What the samples so far have left out. */
  public Specks specks() {
    return specks;
  }

  @Override
  public List<Site> samples(Density density) {
    return samples.computeIfAbsent(density, this::sample);
  }

  private List<Site> sample(Density density) {
    List<Site> sites = new Zeros(level, box, density, deadline).sites();
    if (density == Density.MEASURE) {
      Seams.near(level, sites, scale.size()).stream()
          .filter(site -> box.contains(site.point()))
          .forEach(sites::add);
    }
    sites.removeIf(specks::leavesOut);
    return sites;
  }

  @Override
  Site centre(List<Site> samples) {
    return Probe.spread(samples, 16).stream()
        .max(Comparator.comparingDouble(site -> level.reach(site.point())))
        .orElse(samples.get(0));
  }

  @Override
  Chord chord(Site site, Vec direction, double giveUp) {
    // The slack keeps a line that lies in a face.
    double[] inside = box.widened(scale.accuracy() / 8).clip(site.point(), direction);
    if (!(inside[0] < inside[1])) {
      return new Chord(site, direction, new Interval(0, 0), 0, List.of());
    }
    Interval extent = new Interval(inside[0], inside[1]);
    if (level.hasEdges()) {
      double from = Math.max(inside[0], Math.min(inside[1], 0));
      extent =
          new Interval(
              end(site, direction, from, inside[0]), end(site, direction, from, inside[1]));
    }
    List<Foot> feet = new ArrayList<>();
    double deviation = 0;
    for (int i = 0; i <= FEET && deviation <= giveUp; i++) {
      double t = extent.at(Density.BUILD.node(i, FEET));
      Foot foot = foot(site.point().plus(t, direction), t);
      if (Double.isFinite(foot.gap()) && foot.slope().isFinite()) {
        feet.add(foot);
        deviation = Math.max(deviation, Math.abs(foot.gap()));
      }
    }
    return new Chord(site, direction, extent, deviation, feet);
  }

  /**
   * Where a line ends on its way to the box's wall: at a point at which the function stops being
   * smooth, if the line keeps to the surface until then. So z = sqrt(x^2 + y^2) has half-lines.
   */
  private double end(Site site, Vec direction, double from, double wall) {
    double in = from;
    for (int i = 1; i <= FEET; i++) {
      double out = from + (wall - from) * i / FEET;
      if (!isClose(site.point().plus(out, direction))) {
        for (int round = 0; round < 40; round++) {
          double middle = (in + out) / 2;
          if (isClose(site.point().plus(middle, direction))) {
            in = middle;
          } else {
            out = middle;
          }
        }
        boolean edge = level.clearance(site.point().plus(in, direction)) <= scale.limit();
        return edge ? in : wall;
      }
      in = out;
    }
    return wall;
  }

  private boolean isClose(Vec point) {
    Jet jet = level.jet(point);
    return jet.value() == 0
        || Math.abs(jet.value()) <= scale.accuracy() / 16 * jet.gradient().norm();
  }

  /**
   * The gap is the root r of |f| = |grad f| r + |hess f| r^2 / 2. Unlike |f| / |grad f|, it stays
   * near the true distance where sheets cross.
   */
  private Foot foot(Vec point, double t) {
    Jet jet = level.jet(point);
    double value = jet.value();
    Vec gradient = jet.gradient();
    double rate = gradient.norm();
    if (Math.abs(value) > rate * scale.accuracy() / 16) {
      double curving = level.curving(point, gradient);
      double bend = Math.sqrt(2 * Math.abs(value)) * Math.sqrt(curving);
      rate = (rate + new Vec(rate, bend, 0).norm()) / 2;
    }
    return new Foot(t, value / rate, gradient.times(1 / rate));
  }

  @Override
  Optional<Site> near(Site site, double a, double b) {
    Vec x = site.normal().perpendicular();
    Vec move = x.times(a).plus(b, site.normal().cross(x)).times(scale.size());
    return level.project(site.point().plus(move), Vec.ZERO, move.norm());
  }

  @Override
  double blur(Site site) {
    return level.blur(site.point());
  }

  /** All the lines of a cone pass its apex, so noise there would rule them all out. */
  @Override
  boolean isSharp(Chord chord) {
    return super.isSharp(chord)
        && chord.feet().stream()
            .filter(foot -> Math.abs(foot.gap()) > scale.limit() / 2)
            .map(foot -> level.jet(chord.at(foot.t())))
            .noneMatch(jet -> jet.noise() > Math.abs(jet.value()) / 4);
  }

  @Override
  boolean contains(Site site) {
    return box.contains(site.point()) && !specks.leavesOut(site);
  }

  @Override
  List<Path> across(Chord chord) {
    Vec side = chord.site().normal().cross(chord.direction()).unit();
    return List.of(new Section(chord.site(), side.times(-1)), new Section(chord.site(), side));
  }

  /** The section by a plane across a line, as a graph over its tangent. */
  private final class Section implements Path {
    private final Site start;
    private final Vec side;
    private final double curvature;

    Section(Site start, Vec side) {
      this.start = start;
      this.side = side;
      this.curvature =
          Bending.at(ImplicitSurface.this, start).map(bending -> bending.along(side)).orElse(0.0);
    }

    @Override
    public Optional<Site> at(double s) {
      Vec guess = start.point().plus(s, side).plus(curvature * s * s / 2, start.normal());
      return s == 0 ? Optional.of(start) : level.project(guess, start.normal(), s / 2);
    }

    @Override
    public double end() {
      return side.isZero() ? 0 : scale.size() / 4;
    }

    /** Goes on from the place on the last line that is farthest from singular points. */
    @Override
    public Optional<Path> after(double s, Chord chord) {
      Optional<Site> before = at(s * 0.999);
      if (chord.feet().isEmpty() || before.isEmpty()) {
        return Optional.empty();
      }
      double best = 0;
      double bestReach = 0;
      for (int i : new int[] {3, 2, 4, 1, 5, 0, 6}) {
        double t = chord.extent().at((i + 0.5) / 7);
        double reach = Math.min(scale.size(), level.reach(chord.at(t)));
        if (reach > 1.5 * bestReach) {
          best = t;
          bestReach = reach;
        }
      }
      // The next band starts on this very line, so that the sheet has no gap.
      Site base = level.site(chord.at(best));
      Vec turned =
          new LineSearch(ImplicitSurface.this)
              .following(before.get(), chord.direction())
              .direction();
      Vec moved = base.point().minus(before.get().point().plus(best, turned));
      Vec onward = base.normal().cross(chord.direction()).unit().toward(moved);
      return Optional.of(new Section(base, onward));
    }
  }
}
