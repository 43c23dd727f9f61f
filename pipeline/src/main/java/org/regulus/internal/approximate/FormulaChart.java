package org.regulus.internal.approximate;

import java.util.List;
import org.regulus.internal.algebra.RealFormula;

/** Three functions of two variables on a rectangle. Not for several threads at once. */
public final class FormulaChart implements Chart {
  /** The relative error of a point past which more digits are used. */
  private static final double SHARP = 1e-12;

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
    List<Jet> jets = jets(u, v);
    Vec dx = jets.get(0).gradient();
    Vec dy = jets.get(1).gradient();
    Vec dz = jets.get(2).gradient();
    return new Frame(
        point(jets),
        new Vec(dx.x(), dy.x(), dz.x()).times(first.length()),
        new Vec(dx.y(), dy.y(), dz.y()).times(second.length()));
  }

  /** The coordinates, in twice the precision where terms cancel, as they do near 0 / 0. */
  private List<Jet> jets(double u, double v) {
    Vec at = new Vec(first.at(u), second.at(v), 0);
    program.run(at);
    List<Jet> jets = List.of(program.jet(0), program.jet(1), program.jet(2));
    return noise(jets) > SHARP * point(jets).norm() ? program.wideJets(at) : jets;
  }

  private static Vec point(List<Jet> jets) {
    return new Vec(jets.get(0).value(), jets.get(1).value(), jets.get(2).value());
  }

  private static double noise(List<Jet> jets) {
    return jets.get(0).noise() + jets.get(1).noise() + jets.get(2).noise();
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
  public boolean isRational() {
    return program.isRational();
  }

  @Override
  public double clearance(double u, double v) {
    program.run(new Vec(first.at(u), second.at(v), 0));
    return program.clearance() / Math.min(first.length(), second.length());
  }

  @Override
  public double blur(double u, double v) {
    return noise(jets(u, v));
  }

  @Override
  public int cells(int parameter) {
    return 48;
  }
}
