package org.regulus.internal.approximate;

import org.regulus.internal.algebra.RealFormula;

/** Three functions of two variables on a rectangle. Not for several threads at once. */
public final class FormulaChart implements Chart {
  private final Program program;
  private final Interval first;
  private final Interval second;

  public FormulaChart(RealFormula formula, Interval first, Interval second) {
    this.program = new Program(formula);
    this.first = first;
    this.second = second;
  }

  @Override
  public Frame frame(double u, double v) {
    Frame frame = evaluate(u, v);
    if (frame.point().isFinite() && !frame.du().plus(frame.dv()).isFinite()) {
      // A root has no derivative where its argument is zero, but the tangent plane has a limit.
      Frame inside = evaluate(u + (0.51 - u) * 1e-12, v + (0.53 - v) * 1e-12);
      return new Frame(frame.point(), inside.du(), inside.dv());
    }
    return frame;
  }

  private Frame evaluate(double u, double v) {
    double x = program.run(new Vec(first.at(u), second.at(v), 0));
    Vec dx = program.gradient(0);
    Vec dy = program.gradient(1);
    Vec dz = program.gradient(2);
    return new Frame(
        new Vec(x, program.output(1), program.output(2)),
        new Vec(dx.x(), dy.x(), dz.x()).times(first.length()),
        new Vec(dx.y(), dy.y(), dz.y()).times(second.length()));
  }

  @Override
  public double[] breaks(int parameter) {
    return new double[] {0, 1};
  }

  @Override
  public boolean branches() {
    return program.hasEdges();
  }

  @Override
  public double clearance(double u, double v) {
    program.run(new Vec(first.at(u), second.at(v), 0));
    return program.clearance() / Math.min(first.length(), second.length());
  }

  @Override
  public double blur(double u, double v) {
    program.run(new Vec(first.at(u), second.at(v), 0));
    double sum = 0;
    for (int output = 0; output < 3; output++) {
      program.gradient(output);
      sum += program.noise();
    }
    return sum;
  }

  @Override
  public int cells(int parameter) {
    return 48;
  }
}
