package org.regulus.worker.cad;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.regulus.internal.approximate.Bezier;
import org.regulus.internal.approximate.Vec;

/**
 * The segments that join two curves at equal shares of their lengths or of their parameters. Angles
 * and lengths are not rational parameters, so both curves are interpolated.
 */
final class Loft {
  private static final int DEGREE = 7;
  private static final int CUTS = 4;
  private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(24);

  private final Curve curve;
  private final boolean byLength;

  /** The share of the whole at which each arc starts, and then 1. */
  private final double[] breaks;

  private Loft(Curve curve, boolean byLength) {
    this.curve = curve;
    this.byLength = byLength && curve.reach() > 0;
    double[] sums = new double[curve.arcs().size() + 1];
    for (int i = 1; i < sums.length; i++) {
      Curve.Arc arc = curve.arcs().get(i - 1);
      sums[i] = sums[i - 1] + (this.byLength ? length(arc.shape(), 1) : arc.span());
    }
    breaks = Arrays.stream(sums).map(sum -> sum / sums[sums.length - 1]).toArray();
    if (!Arrays.stream(breaks).allMatch(Double::isFinite)) {
      throw BadEntity.damaged("a curve of a ruled surface has no finite length");
    }
  }

  static Net between(Curve first, Curve second, boolean byLength) {
    Loft a = new Loft(first, byLength);
    Loft b = new Loft(second, byLength);
    double[] breaks =
        DoubleStream.concat(Arrays.stream(a.breaks), Arrays.stream(b.breaks)).sorted().toArray();
    List<Bezier> left = a.pieces(breaks);
    List<double[]> near = Bezier.join(left);
    List<double[]> far = Bezier.join(b.pieces(breaks));
    double[][][] points = new double[near.size()][][];
    Arrays.setAll(points, i -> new double[][] {near.get(i), far.get(i)});
    return new Net(DEGREE, 1, Bezier.knots(DEGREE, left.size()), Bezier.knots(1, 1), points);
  }

  private List<Bezier> pieces(double[] shares) {
    List<Bezier> pieces = new ArrayList<>();
    for (int i = 1; i < shares.length; i++) {
      double width = (shares[i] - shares[i - 1]) / CUTS;
      for (int cut = 0; cut < CUTS && width > 1e-12; cut++) {
        double from = shares[i - 1] + cut * width;
        pieces.add(Bezier.interpolate(DEGREE, s -> at(from + s * width)));
      }
    }
    return pieces;
  }

  private Vec at(double share) {
    int found = Arrays.binarySearch(breaks, share);
    int index = Math.min(found < 0 ? -found - 2 : found, breaks.length - 2);
    Curve.Arc arc = curve.arcs().get(index);
    Bezier shape = arc.shape();
    double part = (share - breaks[index]) / (breaks[index + 1] - breaks[index]);
    if (!(part > 0 && part < 1)) {
      return shape.at(part >= 1 ? 1 : 0);
    }
    if (!byLength) {
      return shape.at(arc.parameter(part));
    }
    double whole = length(shape, 1);
    return shape.at(
        new BrentSolver(1e-14).solve(1000, s -> length(shape, s) / whole - part, 0, 1, part));
  }

  private static double length(Bezier shape, double to) {
    return GAUSS.integrate(x -> shape.velocity(to * (x + 1) / 2).norm()) * to / 2;
  }
}
