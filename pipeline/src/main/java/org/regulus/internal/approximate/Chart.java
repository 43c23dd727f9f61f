package org.regulus.internal.approximate;

import java.util.Optional;

/** A map from the unit square to space. Where it has no value, its point is not finite. */
public interface Chart {
  /** A point and the partial derivatives there. */
  record Frame(Vec point, Vec du, Vec dv) {
    /** The unit normal, or zero where the derivatives are parallel as far as doubles can tell. */
    Vec normal() {
      Vec cross = du.unit().cross(dv.unit());
      return cross.norm() > 1e-11 ? cross.unit() : Vec.ZERO;
    }
  }

  Frame frame(double u, double v);

  /** From 0 to 1, the values of parameter 0 or 1 between which the map is smooth. */
  double[] breaks(int parameter);

  /** The number of intervals between two breaks at whose ends every feature of the map shows. */
  int cells(int parameter);

  /** Whether the map has branch points or cuts. A line may end at one, as at a cone's apex. */
  default boolean branches() {
    return false;
  }

  /** Whether the map is one rational function throughout. */
  default boolean isRational() {
    return false;
  }

  /** About how far it is to the nearest branch point or cut, in the unit square. */
  default double clearance(double u, double v) {
    return Double.POSITIVE_INFINITY;
  }

  /** How far rounding errors may move a point. It is large where a formula is nearly 0 / 0. */
  default double blur(double u, double v) {
    return 0;
  }

  /** The two edges along which this parameter runs, if they are known exactly. */
  default Optional<Sheet> edges(int parameter) {
    return Optional.empty();
  }
}
