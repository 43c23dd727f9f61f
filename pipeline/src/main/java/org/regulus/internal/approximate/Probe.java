package org.regulus.internal.approximate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.regulus.internal.algebra.Deadline;

/** The line test in floating point: looks for lines through a few points all over a surface. */
public final class Probe {
  private static final int COUNT = 16;

  /** The search can miss a line near a singular point, so one failure decides nothing. */
  private static final int CONVINCING = COUNT / 2;

  private Probe() {}

  /** The worst point tried, if most of them have no line within the tolerance. */
  public static Optional<Finding.Crooked> of(
      Surface surface, List<Site> samples, Deadline deadline) {
    LineSearch search = new LineSearch(surface);
    double limit = surface.scale.limit();
    Optional<Finding.Crooked> worst = Optional.empty();
    int passed = 0;
    int failed = 0;
    for (Site site : spread(samples, COUNT)) {
      deadline.check();
      Chord chord = search.best(site, Vec.ZERO, limit);
      double deviation = chord.deviation();
      if (deviation <= limit) {
        if (++passed > COUNT - CONVINCING) {
          break;
        }
      } else if (surface.isSharp(chord)) {
        failed++;
        if (worst.isEmpty() || deviation > worst.get().distance()) {
          worst = Optional.of(new Finding.Crooked(site, deviation));
        }
      }
    }
    return failed >= CONVINCING ? worst : Optional.empty();
  }

  /** Smooth samples, evenly scattered through the list by the golden ratio. */
  static List<Site> spread(List<Site> samples, int count) {
    List<Site> smooth = samples.stream().filter(site -> !site.normal().isZero()).toList();
    if (smooth.size() <= count) {
      return smooth.isEmpty() ? samples.subList(0, Math.min(count, samples.size())) : smooth;
    }
    List<Site> chosen = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      chosen.add(smooth.get((int) ((0.5 + i * 0.6180339887498949) % 1 * smooth.size())));
    }
    return chosen;
  }
}
