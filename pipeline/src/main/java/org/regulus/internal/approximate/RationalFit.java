package org.regulus.internal.approximate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.regulus.internal.algebra.Deadline;
import org.regulus.internal.approximate.Scroll.Fit;
import org.regulus.internal.approximate.Scroll.Target;

/**
 * Fits one rational ruled surface of low degree to the lines that a sweep has found. The fit works
 * in coordinates in which the surface has size 2.
 */
public final class RationalFit {
  private static final int LINES = 72;
  private static final int FEWEST_LINES = 24;
  private static final int MOST_DEGREE = 12;

  /** A linear fit with a greater error is not worth polishing. */
  private static final double PROMISING = 0.01;

  private final Surface surface;
  private final List<Site> samples;
  private final Vec centre;
  private final double unit;
  private final double limit;
  private final Deadline deadline;

  /** A surface in standard form, and the farthest point of the input from it. */
  public record Fitted(FittedForm form, Summit farthest) {}

  public RationalFit(Surface surface, Deadline deadline) {
    this.surface = surface;
    this.samples = surface.samples(Density.BUILD);
    this.centre = Box.around(samples).centre();
    this.unit = surface.scale.size() / 2;
    this.limit = surface.scale.limit();
    this.deadline = deadline;
  }

  /** The plane of a surface that is flat. */
  public Optional<Fitted> plane() {
    Plane plane = Plane.through(samples);
    Vec n = plane.normal();
    Vec along = n.cross(Math.abs(n.x()) > 0.6 ? Vec.Y : Vec.X).unit();
    Vec side = n.cross(along);
    Vec origin = local(plane.origin());
    double[][] fixed = {{along.x()}, {along.y()}, {along.z()}, {0}};
    double[][] moving = {
      {origin.x(), side.x()}, {origin.y(), side.y()}, {origin.z(), side.z()}, {1, 0}
    };
    return measured(new Fit(new Scroll(fixed, moving), List.of(new Target(origin, 0))));
  }

  /**
   * A surface within the tolerance whose lines are near those of the sheets, if one is found.
   *
   * @param good a distance that is not worth a higher degree
   */
  public Optional<Fitted> to(List<Sheet> sheets, boolean developable, double good) {
    Optional<Fitted> all = toChords(chords(sheets, developable), developable, good);
    // The sheets of a quadric may belong to both of its families, and then one sheet must do.
    return all.isPresent() || sheets.size() == 1
        ? all
        : toChords(chords(sheets.subList(0, 1), developable), developable, good);
  }

  private Vec local(Vec point) {
    return point.minus(centre).times(1 / unit);
  }

  /** The lines of the sheets through scattered samples, as sharply as they can be found. */
  private List<Chord> chords(List<Sheet> sheets, boolean developable) {
    Coverage coverage = new Coverage(sheets);
    LineSearch search = new LineSearch(surface);
    List<Chord> chords = new ArrayList<>();
    List<Site> sites = new ArrayList<>(Probe.spread(samples, LINES));
    sites.addAll(corners());
    for (Site site : sites) {
      deadline.check();
      if (coverage.covers(site.point(), limit)) {
        Chord chord = search.asymptotic(site, coverage.direction(site.point(), 0), developable);
        if (chord.deviation() <= limit) {
          chords.add(chord);
        }
      }
    }
    return chords;
  }

  /** The outermost samples in several directions, near which the first and last lines lie. */
  private List<Site> corners() {
    List<Site> corners = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      Vec outward = new Vec(i % 2 - 0.5, i / 2 % 2 - 0.5, (i < 4 ? 0 : 1) - 0.5);
      samples.stream()
          .max(Comparator.comparingDouble(site -> site.point().dot(outward)))
          .filter(site -> !site.normal().isZero() && !corners.contains(site))
          .ifPresent(corners::add);
    }
    return corners;
  }

  private Optional<Fitted> toChords(List<Chord> chords, boolean developable, double good) {
    if (chords.size() < FEWEST_LINES) {
      return Optional.empty();
    }
    List<Line> lines = new ArrayList<>();
    List<double[]> planes = new ArrayList<>();
    for (Chord chord : chords) {
      Vec point = local(chord.site().point());
      Vec n = chord.site().normal();
      lines.add(new Line(point, chord.direction()));
      if (developable) {
        planes.add(new double[] {n.x(), n.y(), n.z(), -n.dot(point)});
      }
    }
    List<double[]> guesses =
        LineParameters.guesses(lines, planes).stream()
            .filter(
                angles -> Arrays.stream(angles).filter(Double::isFinite).count() > FEWEST_LINES / 2)
            .toList();
    Optional<Fitted> best = Optional.empty();
    for (int degree = 1; degree <= MOST_DEGREE; degree++) {
      for (Fit start : starts(chords, lines, guesses, degree)) {
        deadline.check();
        Fit fit = Scroll.polish(start, good / unit / 100);
        double bar = best.map(fitted -> fitted.farthest.height()).orElse(limit);
        if (fit.error() * unit < bar / 2) {
          Optional<Fitted> before = best;
          best = measured(fit).filter(fitted -> fitted.farthest.height() <= bar).or(() -> before);
        }
        if (best.isPresent() && best.get().farthest.height() <= good) {
          return best;
        }
      }
    }
    return best;
  }

  /** The best linear fits of a degree. Cones and conoids have a moving point of degree 0 or 1. */
  private List<Fit> starts(
      List<Chord> chords, List<Line> lines, List<double[]> guesses, int degree) {
    record Rated(Fit fit, double error) {}
    List<Rated> fits = new ArrayList<>();
    for (double[] angles : guesses) {
      deadline.check();
      List<Target> targets = new ArrayList<>();
      for (int i = 0; i < angles.length; i++) {
        Chord chord = chords.get(i);
        for (int k = 0; k < 3 && !Double.isNaN(angles[i]); k++) {
          targets.add(new Target(local(chord.at(chord.extent().at(k / 2.0))), angles[i]));
        }
      }
      IntStream.of(0, 1, degree / 2)
          .filter(lower -> 2 * lower <= degree)
          .distinct()
          .mapToObj(lower -> new Fit(Scroll.through(lines, angles, lower, degree - lower), targets))
          .forEach(fit -> fits.add(new Rated(fit, fit.error())));
    }
    return fits.stream()
        .filter(rated -> rated.error < PROMISING)
        .sorted(Comparator.comparingDouble(Rated::error))
        .limit(2)
        .map(rated -> rated.fit.scroll().fit(rated.fit.targets()))
        .toList();
  }

  private Optional<Fitted> measured(Fit fit) {
    double[] angles = fit.targets().stream().mapToDouble(Target::angle).toArray();
    FittedForm form = new FittedForm(fit.scroll().placed(centre, unit), unit, angles);
    Summit top = new Summit(samples.get(0), form.resolution());
    for (int i = 0; i < samples.size() && top.height() <= limit; i++) {
      deadline.check();
      double distance = form.distance(samples.get(i).point(), top.height());
      top = distance <= top.height() ? top : new Summit(samples.get(i), distance);
    }
    double floor = top.height();
    if (floor <= limit) {
      top =
          Summit.climb(surface, top.site(), s -> Math.max(floor, form.distance(s.point(), floor)));
    }
    return top.height() <= limit ? Optional.of(new Fitted(form, top)) : Optional.empty();
  }
}
