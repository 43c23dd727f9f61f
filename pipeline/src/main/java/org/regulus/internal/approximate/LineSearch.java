package org.regulus.internal.approximate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.util.FastMath;
import org.regulus.internal.approximate.Chord.Foot;

/** Finds the line through a site that stays nearest to the surface from end to end. */
final class LineSearch {
  private static final int ANGLES = 16;
  private static final double ANY = Double.POSITIVE_INFINITY;

  private final Surface surface;

  /** A deviation that is not worth improving. */
  private final double negligible;

  LineSearch(Surface surface) {
    this.surface = surface;
    this.negligible = surface.scale.accuracy() / 8;
  }

  /** The line that continues a family whose last direction was {@code hint}. */
  Chord following(Site site, Vec hint) {
    Vec tangent = hint.across(site.normal()).unit();
    Chord kept = surface.chord(site, tangent.isZero() ? hint : tangent, negligible);
    if (kept.deviation() <= negligible && kept.extent().length() > surface.scale.size() / 8) {
      return kept;
    }
    Chord best = asymptotic(site, hint, false);
    if (best.deviation() > surface.scale.accuracy() || best.direction().dot(hint) < 0.7) {
      // Curvature misleads on a rough surface, so the family's own direction is preferred.
      Chord other = refine(surface.chord(site, kept.direction(), ANY));
      if (other.deviation() <= Math.max(surface.scale.accuracy(), 1.2 * best.deviation())) {
        best = other;
      }
    }
    return best.toward(hint);
  }

  /**
   * The line near {@code hint} that the curvature at the site shows. On a smooth surface its
   * direction is right to many more digits than the tolerance asks for.
   */
  Chord asymptotic(Site site, Vec hint, boolean developable) {
    Vec nearest =
        Bending.at(surface, site).stream()
            .flatMap(b -> developable ? Stream.of(b.flattest()) : b.straightest().stream())
            .max(Comparator.comparingDouble(direction -> Math.abs(direction.dot(hint))))
            .orElse(hint);
    return refine(surface.chord(site, nearest.toward(hint), ANY));
  }

  /**
   * The best line in any direction, or the first found that strays by at most {@code enough}.
   *
   * @param hint a direction to try first, or zero
   */
  Chord best(Site site, Vec hint, double enough) {
    List<Chord> tried = new ArrayList<>();
    if (!hint.isZero()) {
      tried.add(following(site, hint));
      if (tried.get(0).deviation() <= enough) {
        return tried.get(0);
      }
    }
    for (Vec direction : straightest(site)) {
      tried.add(refine(surface.chord(site, direction, ANY)));
    }
    if (tried.stream().noneMatch(chord -> chord.deviation() <= enough)) {
      tried.addAll(scan(site));
    }
    return tried.stream()
        .min(
            Comparator.<Chord>comparingDouble(chord -> Math.max(chord.deviation(), negligible))
                .thenComparingDouble(chord -> -chord.extent().length()))
        .orElseThrow();
  }

  /** The best few of a fan of tangents, refined. */
  private List<Chord> scan(Site site) {
    Vec normal = site.normal().isZero() ? Vec.Z : site.normal();
    Vec x = normal.perpendicular();
    Vec y = normal.cross(x);
    List<Chord> fan = new ArrayList<>();
    for (int i = 0; i < ANGLES; i++) {
      double angle = Math.PI * i / ANGLES;
      fan.add(surface.chord(site, x.times(FastMath.cos(angle)).plus(FastMath.sin(angle), y), ANY));
    }
    List<Chord> dips = new ArrayList<>();
    for (int i = 0; i < ANGLES; i++) {
      double before = fan.get((i + ANGLES - 1) % ANGLES).deviation();
      if (fan.get(i).deviation() <= Math.min(before, fan.get((i + 1) % ANGLES).deviation())) {
        dips.add(fan.get(i));
      }
    }
    dips.sort(Comparator.comparingDouble(Chord::deviation));
    return dips.stream().limit(3).map(this::refine).toList();
  }

  private List<Vec> straightest(Site site) {
    return Bending.at(surface, site).map(Bending::straightest).orElse(List.of());
  }

  /** Turns a line about its site by Gauss-Newton steps on the gaps. */
  private Chord refine(Chord start) {
    Chord chord = start;
    for (int round = 0; round < 24 && chord.deviation() > negligible; round++) {
      Vec turn = turn(chord);
      double before = chord.deviation();
      for (int cut = 0; cut < 3 && chord.deviation() == before && !turn.isZero(); cut++) {
        Chord next = surface.chord(chord.site(), chord.direction().plus(turn).unit(), before);
        chord = next.deviation() < before ? next : chord;
        turn = turn.times(0.25);
      }
      if (chord.deviation() > 0.97 * before) {
        break;
      }
    }
    return chord;
  }

  private static Vec turn(Chord chord) {
    Vec x = chord.direction().perpendicular();
    Vec y = chord.direction().cross(x);
    double xx = 0;
    double xy = 0;
    double yy = 0;
    double xg = 0;
    double yg = 0;
    for (Foot foot : chord.feet()) {
      double byX = foot.t() * foot.slope().dot(x);
      double byY = foot.t() * foot.slope().dot(y);
      xx += byX * byX;
      xy += byX * byY;
      yy += byY * byY;
      xg += byX * foot.gap();
      yg += byY * foot.gap();
    }
    // On a developable a turn within the tangent plane has no effect to first order. Damping in
    // proportion to the gaps keeps that turn as small as the second order demands.
    double damping = (xx + yy) * (1e-13 + 0.02 * chord.deviation() / chord.extent().length());
    xx += damping;
    yy += damping;
    Vec turn = x.times(xy * yg - yy * xg).plus(xy * xg - xx * yg, y).times(1 / (xx * yy - xy * xy));
    return turn.isFinite() ? turn.times(Math.min(1, 0.3 / turn.norm())) : Vec.ZERO;
  }
}
