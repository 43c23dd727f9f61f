package org.regulus.internal.approximate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.regulus.internal.algebra.Deadline;

/**
 * The zeros of a function in a box: where it changes sign along the lines of a grid, and where
 * Newton's method leads from a dip, which finds the pieces that lie between the lines.
 */
public final class Zeros {
  private static final int EDGE_CELLS = 400;

  private final Level level;
  private final Box box;
  private final List<Site> sites = new ArrayList<>();

  public Zeros(Level level, Box box, Density density, Deadline deadline) {
    this.level = level;
    this.box = box;
    int cells = density == Density.MEASURE ? 44 : density == Density.BUILD ? 28 : 20;
    double[][] nodes = {
      nodes(0, cells, density), nodes(1, cells, density), nodes(2, cells, density)
    };
    int side = cells + 1;
    Vec[] points = new Vec[side * side * side];
    double[] values = new double[points.length];
    for (int i = 0; i < points.length; i++) {
      if (i % side == 0) {
        deadline.check();
      }
      points[i] = new Vec(nodes[0][i % side], nodes[1][i / side % side], nodes[2][i / side / side]);
      values[i] = level.value(points[i]);
    }
    for (int i = 0; i < points.length; i++) {
      boolean dips = false;
      for (int stride = 1; stride < points.length; stride *= side) {
        int at = i / stride % side;
        if (at > 0) {
          cross(points[i - stride], values[i - stride], points[i], values[i]);
        }
        double before = values[at > 0 ? i - stride : i + stride];
        double after = values[at < cells ? i + stride : i - stride];
        dips |= at > 0 && at < cells && before / values[i] > 1 && after / values[i] >= 1;
      }
      if (dips) {
        deadline.check();
        descend(points[i], box.diagonal() / cells);
      }
    }
    edges(density);
  }

  /** The zeros found. Some may lie on curves or on repeated factors. */
  public List<Site> sites() {
    return sites;
  }

  private double[] nodes(int axis, int cells, Density density) {
    Interval range = new Interval(box.low().get(axis), box.high().get(axis));
    double[] nodes = new double[cells + 1];
    for (int i = 0; i <= cells; i++) {
      // Each axis is spaced in its own way, or every plane such as x = y would run through nodes.
      nodes[i] = range.at(density.node(i, cells) + (i % cells == 0 ? 0 : 0.071 * axis / cells));
    }
    return nodes;
  }

  /** A family of lines that leaves the box leaves it at an edge, so edges are searched closely. */
  private void edges(Density density) {
    for (int axis = 0; axis < 3; axis++) {
      double[] nodes = nodes(axis, EDGE_CELLS, density);
      for (int corner = 0; corner < 4; corner++) {
        double[] at = new double[3];
        at[(axis + 1) % 3] = (corner % 2 == 0 ? box.low() : box.high()).get((axis + 1) % 3);
        at[(axis + 2) % 3] = (corner / 2 == 0 ? box.low() : box.high()).get((axis + 2) % 3);
        Vec before = Vec.ZERO;
        double valueBefore = Double.NaN;
        for (int i = 0; i < nodes.length; i++) {
          at[axis] = nodes[i];
          Vec point = Vec.of(at);
          double value = level.value(point);
          if (i > 0) {
            cross(before, valueBefore, point, value);
          }
          before = point;
          valueBefore = value;
        }
      }
    }
  }

  private void cross(Vec a, double atA, Vec b, double atB) {
    if (Double.isFinite(atA) != Double.isFinite(atB)) {
      boolean fromA = Double.isFinite(atA);
      Vec rim = rim(fromA ? a : b, fromA ? b : a);
      cross(fromA ? a : b, fromA ? atA : atB, rim, level.value(rim));
    } else if (Double.isFinite(atA) && Math.signum(atA) != Math.signum(atB)) {
      root(a, atA, b, atB).ifPresent(sites::add);
    }
  }

  /** The last point at which the function has a value. */
  private Vec rim(Vec defined, Vec undefined) {
    Vec in = defined;
    Vec out = undefined;
    for (int i = 0; i < 30; i++) {
      Vec middle = in.plus(out).times(0.5);
      if (Double.isFinite(level.value(middle))) {
        in = middle;
      } else {
        out = middle;
      }
    }
    return in;
  }

  /** The Illinois method. A change of sign at a pole or a jump is no root. */
  private Optional<Site> root(Vec a, double atA, Vec b, double atB) {
    Vec span = b.minus(a);
    double small = 1e-15 * box.diagonal() / span.norm();
    double s = 0;
    double atS = atA;
    double t = 1;
    double atT = atB;
    for (int round = 0; round < 100 && atT != 0 && Math.abs(t - s) > small; round++) {
      double next = round % 4 == 3 && round > 8 ? (s + t) / 2 : t - atT * (t - s) / (atT - atS);
      double value = level.value(a.plus(next, span));
      if (next == t) {
        break;
      }
      if (value > 0 == atT > 0) {
        atS /= 2;
      } else {
        s = t;
        atS = atT;
      }
      t = next;
      atT = value;
    }
    Vec point = a.plus(t, span).max(box.low()).min(box.high());
    Jet jet = level.jet(point);
    double value = Math.abs(jet.value());
    Vec gradient = jet.gradient();
    if (jet.value() != level.value(point) && Double.isFinite(value)) {
      // The terms cancel here, so the search in plain doubles has only come near.
      return level.project(point, span.unit(), span.norm()).filter(at -> box.contains(at.point()));
    }
    boolean zero =
        value <= 1e-3 * Math.max(Math.abs(atA), Math.abs(atB))
            && value <= 1e-8 * box.diagonal() * gradient.norm();
    return zero ? Optional.of(new Site(point, gradient.unit(), 0, 0)) : Optional.empty();
  }

  private void descend(Vec start, double cell) {
    Jet jet = level.jet(start);
    if (Math.abs(jet.value()) < cell * jet.gradient().norm() / 2) {
      level
          .project(start, Vec.ZERO, 2 * cell)
          .filter(site -> box.contains(site.point()))
          .ifPresent(sites::add);
    }
  }
}
