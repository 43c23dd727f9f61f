package org.regulus.internal.approximate;

/** A line of space, by one of its points and a direction of length 1. */
public record Line(Vec point, Vec direction) {
  public Vec nearest(Vec to) {
    return to.plus(point.minus(to).across(direction));
  }

  double distance(Vec other) {
    return other.minus(point).across(direction).norm();
  }

  /** Its direction and its moment. */
  double[] plucker() {
    Vec moment = point.cross(direction);
    return new double[] {
      direction.x(), direction.y(), direction.z(), moment.x(), moment.y(), moment.z()
    };
  }

  /** Two planes (a, b, c, d) that meet in it at a right angle. */
  double[][] planes() {
    Vec a = direction.perpendicular();
    Vec b = direction.cross(a);
    return new double[][] {
      {a.x(), a.y(), a.z(), -a.dot(point)}, {b.x(), b.y(), b.z(), -b.dot(point)}
    };
  }
}
