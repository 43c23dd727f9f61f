package org.regulus.internal.approximate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.regulus.internal.algebra.Deadline;

/**
 * Covers a surface with families of lines. Each sample that is not yet covered starts a family, so
 * neither the number of sheets nor the way in which they meet need be known.
 */
public final class Sweep {
  private static final int MOST_STRIPS = 6000;
  private static final int MOST_SEEDS = 400;
  private static final int MOST_FAILURES = 24;
  private static final int CLIMBS = 8;

  private final Surface surface;
  private final Scale scale;
  private final Deadline deadline;
  private final List<Sheet> sheets;
  private final Coverage coverage;
  private final March march;
  private final LineSearch search;
  private final double deviationBefore;
  private double usual;
  private int seeds;

  /** The best lines through the seeds that no family came to cover. */
  private final List<Chord> failures = new ArrayList<>();

  /** Goes on from sheets whose lines were seen to stray by at most {@code deviation}. */
  public Sweep(Surface surface, List<Sheet> sheets, double deviation, Deadline deadline) {
    this.surface = surface;
    this.scale = surface.scale;
    this.deadline = deadline;
    this.sheets = new ArrayList<>(sheets);
    this.coverage = new Coverage(sheets);
    this.march = new March(surface, coverage, deadline);
    this.search = new LineSearch(surface);
    this.deviationBefore = deviation;
    this.usual = deviation;
  }

  /** Covers the samples. The distance is the greatest at a sample. */
  public Finding cover(List<Site> samples) {
    if (sheets.isEmpty()) {
      for (Site site : Probe.spread(samples, 6)) {
        usual = Math.max(usual, search.best(site, Vec.ZERO, scale.accuracy()).deviation());
      }
      seed(surface.centre(samples));
    }
    // Strides visit the whole surface early, so that a part without lines does not hide the rest.
    for (int stride : new int[] {97, 1}) {
      for (int i = 0; i < samples.size() && mayGoOn(); i += stride) {
        deadline.check();
        if (!coverage.covers(samples.get(i).point(), goal())) {
          seed(samples.get(i));
        }
      }
    }
    List<Summit> farthest = farthest(samples);
    return judge(farthest, farthest.get(0));
  }

  /** Climbs from the farthest samples to the farthest points, and covers any that are left out. */
  public Finding measure(List<Site> samples) {
    while (true) {
      List<Summit> summits = farthest(samples).stream().map(this::climb).toList();
      int before = sheets.size();
      for (Summit summit : summits) {
        boolean left = summit.height() > Math.max(goal(), scale.limit() / 2);
        if (left && mayGoOn() && !coverage.covers(summit.site().point(), goal())) {
          seed(summit.site());
        }
      }
      if (sheets.size() == before) {
        return judge(
            summits,
            summits.stream().max(Comparator.comparingDouble(Summit::height)).orElseThrow());
      }
    }
  }

  private boolean mayGoOn() {
    return seeds < MOST_SEEDS && failures.size() < MOST_FAILURES && coverage.count() < MOST_STRIPS;
  }

  private double deviation() {
    return Math.max(deviationBefore, march.deviation());
  }

  /** The distance within which a point needs no lines of its own. */
  private double goal() {
    return Math.min(scale.limit(), Math.max(scale.limit() / 4, 1.5 * deviation()));
  }

  private void seed(Site site) {
    seeds++;
    Vec hint = coverage.direction(site.point(), scale.limit());
    Chord chord = search.best(site, hint, scale.accuracy());
    Optional<Sheet> sheet =
        chord.deviation() <= scale.limit() ? march.from(chord, usual) : Optional.empty();
    sheet.ifPresent(sheets::add);
    if (!coverage.covers(site.point(), scale.limit())) {
      failures.add(chord);
    }
  }

  /** The farthest sample from each of several runs of samples, the farthest of all first. */
  private List<Summit> farthest(List<Site> samples) {
    List<Summit> found = new ArrayList<>();
    double noise = noise(samples.get(0));
    int run = samples.size() / (4 * CLIMBS) + 1;
    double overall = 0;
    for (int from = 0; from < samples.size(); from += run) {
      deadline.check();
      Summit top = new Summit(samples.get(from), 0);
      for (Site site : samples.subList(from, Math.min(from + run, samples.size()))) {
        double enough = Math.max(Math.max(noise, overall / 4), top.height());
        double distance = coverage.distance(site.point(), enough);
        top = distance > top.height() ? new Summit(site, distance) : top;
      }
      found.add(top);
      overall = Math.max(overall, top.height());
    }
    found.sort(Comparator.comparingDouble(summit -> -summit.height()));
    return found.subList(0, Math.min(CLIMBS, found.size()));
  }

  /** A distance that rounding alone may cause. */
  private double noise(Site site) {
    return 1e-13 * (scale.size() + site.point().norm());
  }

  private Summit climb(Summit start) {
    double noise = noise(start.site());
    if (start.height() <= noise || start.height() > 4 * scale.limit()) {
      return start;
    }
    return Summit.climb(
        surface, start.site(), site -> coverage.distance(site.point(), start.height() / 2));
  }

  private Finding judge(List<Summit> farthest, Summit top) {
    if (top.height() <= scale.limit()) {
      double distance = Math.max(Math.max(top.height(), deviation()), noise(top.site()));
      return new Finding.Ruled(List.copyOf(sheets), top.site(), distance);
    }
    Stream<Chord> far =
        farthest.stream()
            .filter(summit -> summit.height() > scale.limit())
            .map(Summit::site)
            .map(site -> search.best(site, coverage.direction(site.point(), 0), 0));
    Stream<Chord> failed =
        failures.stream().filter(chord -> !coverage.covers(chord.site().point(), scale.limit()));
    List<Chord> chords = Stream.concat(far, failed).toList();
    for (Chord chord : chords) {
      if (chord.deviation() > scale.limit() / 2 && surface.belies(chord)) {
        // Lines are being lost on this surface, so those that stray prove nothing.
        return new Finding.Stuck(chord.site());
      }
    }
    List<Chord> blurred = chords.stream().filter(chord -> !surface.isSharp(chord)).toList();
    Optional<Chord> worst =
        chords.stream().filter(surface::isSharp).max(Comparator.comparingDouble(Chord::deviation));
    double strays = worst.map(Chord::deviation).orElse(0.0);
    if (strays > scale.limit() && 2 * blurred.size() <= chords.size()) {
      return new Finding.Crooked(worst.orElseThrow().site(), strays);
    }
    if (!blurred.isEmpty()) {
      return new Finding.Blurred(blurred.get(0).site());
    }
    // Lines that barely keep within the limit one by one need not form a family that does.
    return Math.max(strays, usual) > scale.limit() / 2
        ? new Finding.Crooked(top.site(), top.height())
        : new Finding.Stuck(top.site());
  }
}
