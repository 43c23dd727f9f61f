package org.regulus.internal.approximate;

import static org.regulus.internal.approximate.ParametricSurface.clamp;

import org.jspecify.annotations.Nullable;
import org.regulus.internal.approximate.Chart.Frame;

/** The curve of a chart that lies under a line: the points whose normals meet the line. */
record Shadow(ParametricSurface surface, Vec origin, Vec direction) {
  /**
   * A point of the curve.
   *
   * @param side the tangent that is perpendicular to the line
   * @param aside how far the point lies from the line along {@code side}
   */
  record Place(double u, double v, Frame frame, Vec side, double aside) {
    double rateU() {
      return frame.du().dot(side);
    }

    double rateV() {
      return frame.dv().dot(side);
    }

    /** The way in the unit square along which {@code aside} stays as it is. */
    Vec heading() {
      return new Vec(-rateV(), rateU(), 0).unit();
    }

    Vec velocity(Vec heading) {
      return frame.du().times(heading.x()).plus(heading.y(), frame.dv());
    }
  }

  boolean isUnder(Place place) {
    double slack = Math.max(surface.scale.accuracy() / 32, offset(place).norm() / 16);
    return Math.abs(place.aside) <= slack;
  }

  /** One step along the heading, then Newton's method back to the curve. */
  @Nullable Place advance(Place from, Vec heading, double step) {
    double u = clamp(from.u + step * heading.x());
    double v = clamp(from.v + step * heading.y());
    Place place = place(u, v, from.side);
    for (int round = 0; round < 6 && surface.reaches(place.frame.point()); round++) {
      if (isUnder(place)) {
        return place;
      }
      double rateU = u % 1 == 0 ? 0 : place.rateU();
      double rateV = v % 1 == 0 ? 0 : place.rateV();
      double move = -place.aside / (rateU * rateU + rateV * rateV);
      double nextU = clamp(place.u + move * rateU);
      double nextV = clamp(place.v + move * rateV);
      if (!(Math.abs(nextU - u) + Math.abs(nextV - v) <= step)) {
        return null;
      }
      place = place(nextU, nextV, place.side);
    }
    return surface.reaches(place.frame.point()) ? place : null;
  }

  Place place(double u, double v, Vec sideBefore) {
    Frame frame = surface.chart.frame(u, v);
    Vec normal = frame.normal();
    Vec side = normal.cross(direction);
    if (normal.isZero()) {
      Vec tangent = frame.du().norm() > frame.dv().norm() ? frame.du() : frame.dv();
      side = tangent.unit().across(direction);
    }
    side = side.norm() > 0.1 ? side.unit().toward(sideBefore) : sideBefore;
    return new Place(u, v, frame, side, frame.point().minus(origin).dot(side));
  }

  Vec offset(Place place) {
    return place.frame.point().minus(origin).across(direction);
  }
}
