package org.regulus.internal.approximate;

/** How closely a surface is sampled. Apart from corners, the three sets share few points. */
public enum Density {
  /** Enough to measure the surface and to probe it for lines. */
  SURVEY(0.37),
  /** The points that the lines are built to cover. */
  BUILD(0.5),
  /** The points at which the distance is measured. */
  MEASURE(0.61);

  private final double phase;

  Density(double phase) {
    this.phase = phase;
  }

  /**
   * Node {@code index} of those from 0 to 1 that bound {@code cells} intervals. The spacing is a
   * little uneven, so that no period and no symmetry of a surface falls in with it.
   */
  double node(int index, int cells) {
    if (index == 0 || index == cells) {
      return (double) index / cells;
    }
    double jitter = (index * 0.6180339887498949 + phase) % 1 - 0.5;
    return (index + 0.4 * jitter) / cells;
  }
}
