package org.regulus.internal.picture;

import org.regulus.internal.approximate.Vec;

/** A real line, as one of its points and a unit direction. */
record Line(Vec point, Vec direction) {
  Vec nearest(Vec to) {
    return to.plus(point.minus(to).across(direction));
  }

  /**
   * The distance in Plücker space, with a ball as origin and unit. There a line that passes through
   * infinity is like any other.
   */
  double separation(Line other, Ball ball) {
    Vec moment = moment(ball);
    Vec otherMoment = other.moment(ball);
    double lengths = Math.sqrt((1 + moment.dot(moment)) * (1 + otherMoment.dot(otherMoment)));
    double cosine = Math.abs(direction.dot(other.direction) + moment.dot(otherMoment)) / lengths;
    return Math.sqrt(Math.max(0, 2 - 2 * cosine));
  }

  private Vec moment(Ball ball) {
    return point.minus(ball.centre()).cross(direction).times(1 / ball.radius());
  }
}
