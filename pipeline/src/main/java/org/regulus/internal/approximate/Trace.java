package org.regulus.internal.approximate;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.regulus.internal.approximate.Chord.Foot;
import org.regulus.internal.approximate.Shadow.Place;

/**
 * Follows the {@link Shadow} of a line to its ends. The steps are taken in the unit square, so that
 * folds, apexes and cuspidal edges are passed like any other point.
 */
final class Trace {
  private static final double STEP = 0.0613;

  private final ParametricSurface surface;
  private final Site site;
  private final Vec direction;
  private final Shadow shadow;
  private final double giveUp;
  private final double accuracy;
  private final boolean branches;

  /** Whether the steps are short, and go straight on wherever the line allows it. */
  private final boolean wary;

  private final List<Foot> feet = new ArrayList<>();
  private Interval extent = new Interval(0, 0);
  private double deviation;

  /** How far in the unit square the curve was followed before it left the line at all. */
  private double exact;

  /**
   * A line that lies on the surface and then strays may have lost its curve to another that touches
   * it, as the rest of a developable's tangent section does. So it is followed again, warily.
   */
  static Chord of(ParametricSurface surface, Site site, Vec direction, double giveUp) {
    Trace trace = new Trace(surface, site, direction, giveUp, false);
    Chord chord = trace.chord();
    if (trace.exact < 2 * STEP || chord.deviation() <= trace.accuracy) {
      return chord;
    }
    Chord again = new Trace(surface, site, direction, trace.accuracy, true).chord();
    return again.deviation() <= trace.accuracy ? again : chord;
  }

  private Trace(ParametricSurface surface, Site site, Vec direction, double giveUp, boolean wary) {
    this.wary = wary;
    this.surface = surface;
    this.site = site;
    this.direction = direction;
    this.shadow = new Shadow(surface, site.point(), direction);
    this.giveUp = giveUp;
    this.accuracy = surface.scale.accuracy();
    this.branches = surface.chart.branches();
  }

  private Chord chord() {
    Place start = shadow.place(site.u(), site.v(), direction.perpendicular());
    Vec heading = start.heading();
    if (heading.isZero()) {
      // The line is not tangent, or the chart has no tangent here.
      boolean alongU = start.frame().du().norm() > start.frame().dv().norm();
      heading = alongU ? Vec.X : Vec.Y;
    }
    walk(start, heading);
    walk(start, heading.times(-1));
    return new Chord(site, direction, extent, deviation, feet);
  }

  private void walk(Place start, Vec first) {
    Place here = start;
    Vec heading = first;
    Vec before = first;
    double sense = first.dot(start.heading()) < 0 ? -1 : 1;
    double step = STEP;
    int most = (wary ? 2000 : 400) + 2 * (surface.breaks[0].length + surface.breaks[1].length);
    for (int count = 0; count < most && deviation <= giveUp; count++) {
      step = Math.min(step, longest(here, heading));
      if ((wary || (heading.dot(before) < 0.9 && !keeps(shadow.advance(here, heading, step))))
          && slides(here, shadow.advance(here, before, step), step)) {
        // Another branch of the curve crosses on a cuspidal edge: the line goes straight on.
        heading = before;
      }
      double room = Math.min(room(here.u(), heading.x()), room(here.v(), heading.y()));
      Place next = shadow.advance(here, heading, step);
      if (branches && endsAtBranch(here, heading, Math.min(step, room), next)) {
        return;
      }
      boolean last =
          room < step && ((wary && leaves(here, heading, step)) || !slides(here, next, step));
      if (last) {
        step = room * (1 + 1e-12);
        next = room > 0 ? onBoundary(here, heading, step) : null;
      }
      double length = step * here.velocity(heading).norm();
      if (next == null || !shadow.isUnder(next) || leaps(here, next, length)) {
        if (step < 1e-12 || (step < 1e-3 && length < Math.max(deviation, accuracy) / 4)) {
          return;
        }
        step /= 3;
        continue;
      }
      if (deviation <= surface.scale.limit()
          && shadow.offset(next).norm() > Math.max(deviation, accuracy / 16)
          && surface.chart.blur(next.u(), next.v()) > shadow.offset(next).norm() / 4) {
        // At a base point the formula is 0 / 0, and what it shows is noise.
        return;
      }
      note(next);
      exact += deviation <= accuracy / 8 ? step : 0;
      if (last || hasLeft(next)) {
        return;
      }
      Vec turned = next.heading().times(sense);
      if (turned.dot(heading) < -0.7) {
        // The heading changes sign at an apex, and where the normal swings round the line.
        sense = -sense;
        turned = turned.times(-1);
      }
      before = wary ? new Vec(next.u() - here.u(), next.v() - here.v(), 0).unit() : heading;
      heading = turned.isZero() ? heading : turned;
      here = next;
      step *= 2;
    }
  }

  /** A step is short in the unit square and in space, and skips no span of a spline. */
  private double longest(Place from, Vec heading) {
    double spans =
        Math.max(
            Math.abs(heading.x()) * surface.breaks[0].length,
            Math.abs(heading.y()) * surface.breaks[1].length);
    double speed = from.velocity(heading).norm() / surface.scale.size();
    double step = wary ? STEP / 6 : STEP;
    return speed < 1e9 ? Math.min(step / Math.max(1, speed), 1 / spans) : step / 1e9;
  }

  /** Whether a step left the line for somewhere far beyond its length, as at a base point. */
  private boolean leaps(Place from, Place to, double length) {
    double way = from.frame().point().distance(to.frame().point());
    return way > 3 * length + surface.scale.size() / 1000 && !keeps(to);
  }

  /** Whether the surface has turned away from the line, which then leaves it for good. */
  private boolean hasLeft(Place place) {
    return deviation > 4 * surface.scale.limit()
        && Math.abs(place.frame().normal().dot(direction)) > 0.8;
  }

  /** Whether a step found the curve, and the line has not suddenly strayed there. */
  private boolean keeps(@Nullable Place place) {
    return place != null
        && shadow.isUnder(place)
        && shadow.offset(place).norm() <= Math.max(2 * deviation, accuracy);
  }

  /**
   * Whether the line keeps to the surface up to a branch point within this step, but no farther.
   */
  private boolean endsAtBranch(Place from, Vec heading, double step, @Nullable Place to) {
    if (isClose(to) || !isClose(from)) {
      return false;
    }
    Place last = from;
    double in = 0;
    double out = step;
    for (int round = 0; round < 24; round++) {
      Place middle = shadow.advance(from, heading, (in + out) / 2);
      if (middle != null && isClose(middle)) {
        last = middle;
        in = (in + out) / 2;
      } else {
        out = (in + out) / 2;
      }
    }
    if (surface.chart.clearance(last.u(), last.v())
        > surface.scale.limit() / surface.scale.size()) {
      return false;
    }
    note(last);
    return true;
  }

  private boolean isClose(@Nullable Place place) {
    return place != null && shadow.offset(place).norm() <= accuracy / 8;
  }

  /** The last place of a curve. Where that is a base point, the map jumps, so it is just before. */
  private @Nullable Place onBoundary(Place from, Vec heading, double step) {
    Place end = shadow.advance(from, heading, step);
    if (keeps(end) || deviation > surface.scale.limit()) {
      return end;
    }
    Place before = shadow.advance(from, heading, 0.999 * step);
    boolean jumps =
        before != null
            && keeps(before)
            && (end == null || shadow.offset(end).norm() > 4 * shadow.offset(before).norm());
    return jumps ? before : end;
  }

  /** Whether a step crosses the boundary, and does not just graze it. */
  private static boolean leaves(Place from, Vec heading, double step) {
    return (room(from.u(), heading.x()) < step && Math.abs(heading.x()) > 0.1)
        || (room(from.v(), heading.y()) < step && Math.abs(heading.y()) > 0.1);
  }

  private static double room(double at, double rate) {
    return rate == 0 ? Double.POSITIVE_INFINITY : ((rate > 0 ? 1 : 0) - at) / rate;
  }

  /** Whether a step got somewhere, as one that meets the boundary does if that is the line. */
  private boolean slides(Place from, @Nullable Place to, double step) {
    return to != null
        && Math.abs(to.u() - from.u()) + Math.abs(to.v() - from.v()) > step / 2
        && keeps(to);
  }

  private void note(Place place) {
    double t = place.frame().point().minus(site.point()).dot(direction);
    Vec offset = shadow.offset(place);
    Vec normal = place.side().cross(direction);
    feet.add(new Foot(t, -offset.dot(normal), normal));
    extent = extent.union(new Interval(t, t));
    deviation = Math.max(deviation, offset.norm());
  }
}
