package org.regulus.internal.approximate;

/**
 * The lengths against which a surface is judged.
 *
 * @param size the diagonal of the surface's bounding box
 * @param tolerance in the surface's units
 */
public record Scale(double size, double tolerance) {
  /** Measured distances are reported this much larger, to allow for what lies between samples. */
  public static final double MARGIN = 1.25;

  /** The greatest measured distance that is within the tolerance. */
  public double limit() {
    return tolerance / MARGIN;
  }

  /** The error that the computation allows itself. */
  double accuracy() {
    return Math.min(tolerance / 16, size * 1e-4);
  }
}
