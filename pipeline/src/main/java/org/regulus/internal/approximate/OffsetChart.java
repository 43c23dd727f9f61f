package org.regulus.internal.approximate;

/** The surface at a fixed distance from another, along its normal. */
public record OffsetChart(Chart base, double offset) implements Chart {
  private static final double STEP = 1e-6;

  @Override
  public Frame frame(double u, double v) {
    Frame frame = base.frame(u, v);
    Vec normal = normal(u, v);
    double u0 = Math.max(u - STEP, 0);
    double u1 = Math.min(u + STEP, 1);
    double v0 = Math.max(v - STEP, 0);
    double v1 = Math.min(v + STEP, 1);
    // An offset has the normal of its base, which the differences must not disturb.
    Vec turnU = normal(u1, v).minus(normal(u0, v)).across(normal);
    Vec turnV = normal(u, v1).minus(normal(u, v0)).across(normal);
    return new Frame(
        frame.point().plus(offset, normal),
        frame.du().plus(offset / (u1 - u0), turnU),
        frame.dv().plus(offset / (v1 - v0), turnV));
  }

  /** On a collapsed edge, the limit from inside. */
  private Vec normal(double u, double v) {
    Vec normal = base.frame(u, v).normal();
    return normal.isZero()
        ? base.frame(u + (0.5 - u) * 1e-8, v + (0.5 - v) * 1e-8).normal()
        : normal;
  }

  @Override
  public double[] breaks(int parameter) {
    return base.breaks(parameter);
  }

  @Override
  public int cells(int parameter) {
    return 2 * base.cells(parameter);
  }
}
