package org.regulus.internal.approximate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.regulus.internal.algebra.Deadline;

/** Follows a family of lines along paths that cross it, one polynomial band at a time. */
final class March {
  private static final int DEGREE = 6;
  private static final int MOST_BANDS = 1500;

  private final Surface surface;
  private final Scale scale;
  private final LineSearch search;
  private final Coverage coverage;
  private final Deadline deadline;
  private double deviation;

  /** The deviation past which the present family counts as ended. */
  private double cap;

  /** A band, the chords at which it was checked, and their greatest deviation. */
  private record Fit(Band band, List<Chord> chords, double deviation) {
    Chord last() {
      return chords.get(chords.size() - 1);
    }
  }

  March(Surface surface, Coverage coverage, Deadline deadline) {
    this.surface = surface;
    this.scale = surface.scale;
    this.search = new LineSearch(surface);
    this.coverage = coverage;
    this.deadline = deadline;
  }

  /** The farthest that any line of any band so far was seen to stray from the surface. */
  double deviation() {
    return deviation;
  }

  /**
   * The family through a chord, as far as it goes and is not yet covered. Adds it to the cover.
   *
   * @param usual the deviation of the surface's better lines. A line that belongs to no family,
   *     such as a directrix, has neighbours that stray ever more, and these are not followed far.
   */
  Optional<Sheet> from(Chord chord, double usual) {
    cap = Math.min(scale.limit(), 4 * Math.max(usual, chord.deviation()) + 2 * scale.accuracy());
    List<Path> paths = surface.across(chord);
    List<Band> bands = new ArrayList<>();
    for (Band band : along(paths.get(0), chord)) {
      bands.add(0, band.reversed());
    }
    bands.addAll(along(paths.get(1), chord));
    return bands.isEmpty() ? Optional.empty() : Optional.of(Band.join(bands));
  }

  private List<Band> along(Path first, Chord start) {
    List<Band> bands = new ArrayList<>();
    Path path = first;
    Chord chord = start;
    double step = path.end() / 2;
    double shortest = step * 1e-15;
    int idle = 0;
    while (step > shortest && bands.size() < MOST_BANDS) {
      deadline.check();
      step = step > 0.8 * path.end() ? path.end() : step;
      Optional<Fit> fit = fit(path, chord.direction(), step);
      if (fit.isEmpty()) {
        if (isNegligible(path, step)) {
          break;
        }
        step = Math.min(path.shorter(step), 0.8 * path.end());
        continue;
      }
      // A short band is covered by its neighbour, though the family may still go on.
      idle = !bands.isEmpty() && isCovered(fit.get()) ? idle + 1 : 0;
      if (idle > 0 && (idle > 4 || width(fit.get()) > 4 * scale.limit())) {
        break;
      }
      bands.add(fit.get().band);
      coverage.add(fit.get().band.strip());
      deviation = Math.max(deviation, fit.get().deviation);
      chord = fit.get().last();
      Optional<Path> next = path.after(step, chord);
      if (next.isEmpty()) {
        break;
      }
      path = next.get();
      step *= 1.7;
    }
    return bands;
  }

  private boolean isNegligible(Path path, double step) {
    Optional<Vec> start = path.at(0).map(Site::point);
    return start
        .flatMap(from -> path.at(step).map(to -> to.point().distance(from)))
        .filter(length -> length < scale.accuracy() / 1000)
        .isPresent();
  }

  private static double width(Fit fit) {
    return fit.chords.get(0).site().point().distance(fit.last().site().point());
  }

  private boolean isCovered(Fit fit) {
    double within = Math.min(scale.limit(), 1.5 * Math.max(fit.deviation, scale.accuracy()));
    for (int i = fit.chords.size() - 1; i > 0; i--) {
      Chord chord = fit.chords.get(i);
      for (int k = 0; k <= 2 && !chord.feet().isEmpty(); k++) {
        if (!coverage.covers(chord.at(chord.extent().at(k / 2.0)), within)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Interpolates the best lines at the nodes of a path, and follows the lines between them. */
  private Optional<Fit> fit(Path path, Vec first, double step) {
    Chord[] nodes = new Chord[DEGREE + 1];
    Vec[] points = new Vec[DEGREE + 1];
    Vec[] directions = new Vec[DEGREE + 1];
    double worst = 0;
    for (int i = 0; i <= DEGREE; i++) {
      Optional<Site> site = path.at(step * Bezier.node(i, DEGREE));
      if (site.isEmpty()) {
        return Optional.empty();
      }
      nodes[i] =
          i == 0
              ? surface.chord(site.get(), first, cap)
              : search.following(site.get(), extrapolate(directions, i));
      worst = Math.max(worst, nodes[i].deviation());
      points[i] = site.get().point();
      directions[i] = nodes[i].direction();
      if (!(worst <= cap) || directions[i].dot(first) < 0.3) {
        return Optional.empty();
      }
    }
    Bezier base = Bezier.through(points);
    Bezier direction = Bezier.through(directions);
    double allowed = Math.min(cap, 1.25 * worst + scale.accuracy());
    List<Chord> chords = new ArrayList<>(List.of(nodes[0]));
    for (int i = 1; i <= DEGREE; i++) {
      double s = Bezier.node(2 * i - 1, 2 * DEGREE);
      Optional<Site> site = path.at(step * s);
      if (site.isEmpty()) {
        return Optional.empty();
      }
      Chord between = surface.chord(site.get(), direction.at(s).unit(), allowed);
      Vec miss = base.at(s).minus(site.get().point()).across(between.direction());
      worst = Math.max(worst, between.deviation() + miss.norm());
      if (!(worst <= allowed)) {
        return Optional.empty();
      }
      chords.add(between);
      chords.add(nodes[i]);
    }
    return Optional.of(new Fit(new Band(base, direction, extent(chords)), chords, worst));
  }

  private static Vec extrapolate(Vec[] directions, int next) {
    if (next < 2) {
      return directions[0];
    }
    double last = Bezier.node(next - 1, DEGREE);
    double ratio = (Bezier.node(next, DEGREE) - last) / (last - Bezier.node(next - 2, DEGREE));
    return directions[next - 1]
        .plus(ratio, directions[next - 1].minus(directions[next - 2]))
        .unit();
  }

  /** The range of all the chords, with room for a corner that lies between two of them. */
  private Interval extent(List<Chord> chords) {
    Interval all = chords.get(0).extent();
    double jump = 0;
    for (int i = 1; i < chords.size(); i++) {
      Interval before = chords.get(i - 1).extent();
      Interval after = chords.get(i).extent();
      all = all.union(after);
      jump = Math.max(jump, Math.abs(after.low() - before.low()));
      jump = Math.max(jump, Math.abs(after.high() - before.high()));
    }
    double margin = Math.min(jump, all.length() / 4) + all.length() / 100 + scale.limit();
    return new Interval(all.low() - margin, all.high() + margin);
  }
}
