package org.regulus.internal.picture;

import org.regulus.internal.approximate.Vec;

/** The visible part of one line of a surface. */
public record Segment(Vec from, Vec to) {
  public Vec at(double share) {
    return from.plus(share, to.minus(from));
  }

  /** The mean distance between corresponding ends. */
  public double distance(Segment other) {
    return (from.distance(other.from) + to.distance(other.to)) / 2;
  }
}
