package org.regulus.internal.approximate;

import java.util.Optional;

/** A curve on a surface that crosses its lines. It starts at 0. */
interface Path {
  Optional<Site> at(double s);

  /** Where the path ends, or where it is no longer worth following. */
  double end();

  /** Where to cut the path when its part up to {@code s} is too long for one polynomial. */
  default double shorter(double s) {
    return s / 2;
  }

  /** The path that goes on from the chord at {@code s}, if the surface does. */
  Optional<Path> after(double s, Chord chord);
}
