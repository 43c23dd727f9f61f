package org.regulus.api;

import org.regulus.internal.approximate.ApproximateMuBasis;

/**
 * Mu-bases from floating-point coefficients, by singular value decomposition.
 *
 * <p>A moving point, line or plane is an array of polynomials, one for each homogeneous coordinate,
 * each with its constant term first. A basis comes in ascending degree, and each member has
 * coefficients of norm 1. A member follows a point if their product, relative to their norms, is
 * within the tolerance; 1e-12 suits coefficients that are right to the last digits of a double.
 */
public final class FloatingMuBasis {
  private FloatingMuBasis() {}

  /**
   * The two moving lines of a plane curve (x, y, w), or the three moving planes of a space curve.
   *
   * @throws IllegalArgumentException if the input is no curve, or is not finite
   */
  public static double[][][] ofCurve(double[][] point, double tolerance) {
    return ApproximateMuBasis.ofCurve(point, tolerance);
  }

  /**
   * The two moving planes through the line that joins two moving points (x, y, z, w).
   *
   * @throws IllegalArgumentException if the points span no line, or are not finite
   */
  public static double[][][] ofRuledSurface(double[][] first, double[][] second, double tolerance) {
    return ApproximateMuBasis.ofRuledSurface(first, second, tolerance);
  }
}
