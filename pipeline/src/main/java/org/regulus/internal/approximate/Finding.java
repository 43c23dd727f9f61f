package org.regulus.internal.approximate;

import java.util.List;

/** What the search for a ruled surface comes to. Distances are as measured, without a margin. */
public sealed interface Finding {
  /**
   * The sheets pass within {@code distance} of every point tried; {@code worst} is the farthest.
   */
  record Ruled(List<Sheet> sheets, Site worst, double distance) implements Finding {}

  /** The best line through {@code worst} strays from the surface by {@code distance}. */
  record Crooked(Site worst, double distance) implements Finding {}

  /** A line passes through {@code site}, but no family of lines could be followed to it. */
  record Stuck(Site site) implements Finding {}

  /** Rounding errors hide the surface at {@code site}. */
  record Blurred(Site site) implements Finding {}
}
