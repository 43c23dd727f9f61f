package org.regulus.internal.approximate;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.util.FastMath;

/**
 * Tells the zeros that are no part of a surface. The double curve of a ruled surface goes on where
 * its two sheets have become complex, as the handle of Whitney's umbrella does, and rounding turns
 * that curve into a thin tube. No real line passes there.
 */
public final class Specks {
  /** A tube whose radius is below this share of the size counts as a curve. */
  private static final double THIN = 1e-3;

  private static final int DIRECTIONS = 60;

  private final Level level;
  private final Scale scale;
  private Optional<Vec> curve = Optional.empty();
  private Optional<Vec> repeated = Optional.empty();

  Specks(Level level, Scale scale) {
    this.level = level;
    this.scale = scale;
  }

  /** A point that was left out because it lies on a curve or by itself. */
  public Optional<Vec> curve() {
    return curve;
  }

  /** A point of a sheet on all of which the gradient vanishes. */
  public Optional<Vec> repeated() {
    return repeated;
  }

  boolean leavesOut(Site site) {
    Vec point = site.point();
    double reach = level.reach(point);
    if (reach > THIN * scale.size() || level.hasEdges()) {
      return false;
    }
    Vec gradient = level.gradient(point);
    Vec[] rows = level.hessian(point, gradient);
    double norm = level.curving(point, gradient);
    double trace = (rows[0].x() + rows[1].y() + rows[2].z()) / norm;
    // Twice the sum of the products of two eigenvalues, and the product of all three.
    double pairs = trace * trace - 1;
    double product = rows[0].times(1 / norm).cross(rows[1].times(1 / norm)).dot(rows[2]) / norm;
    boolean singular = isSingular(point);
    if (singular && repeated.isEmpty() && goesOnBothWays(point, rows)) {
      repeated = Optional.of(point);
    }
    if (singular && (Math.abs(pairs) < 1e-4 || repeated.isPresent())) {
      return true;
    }
    boolean blob = product * trace > 0.02;
    boolean fine = reach < scale.limit() / 4;
    if ((pairs > 0 && (!blob || fine)) || (fine && keepsSignAbout(point))) {
      curve = curve.or(() -> Optional.of(point));
      return true;
    }
    return false;
  }

  /** Second derivatives say nothing on a curve of higher multiplicity, but no sheet leaves it. */
  private boolean keepsSignAbout(Vec point) {
    double sum = 0;
    for (int i = 0; i < DIRECTIONS; i++) {
      // Fibonacci's lattice spreads the directions evenly.
      double z = (2 * i + 1.0) / DIRECTIONS - 1;
      double angle = i * Math.PI * (3 - Math.sqrt(5));
      double radius = Math.sqrt(1 - z * z);
      Vec way = new Vec(radius * FastMath.cos(angle), radius * FastMath.sin(angle), z);
      sum += Math.signum(level.jet(point.plus(THIN * scale.size(), way)).value());
      if (Math.abs(sum) != i + 1) {
        return false;
      }
    }
    return true;
  }

  private boolean isSingular(Vec point) {
    return level.reach(point) < 1e-6 * scale.size();
  }

  /** Whether the singular points about this one fill a sheet, and not only a cuspidal edge. */
  private boolean goesOnBothWays(Vec point, Vec[] hessian) {
    Vec normal = Stream.of(hessian).max(Comparator.comparingDouble(Vec::norm)).orElseThrow().unit();
    Vec x = normal.perpendicular().times(scale.size() / 300);
    Vec y = normal.cross(x);
    return Stream.of(x, y, x.times(-1), y.times(-1))
        .allMatch(
            step ->
                level
                    .project(point.plus(step), normal, step.norm() / 2)
                    .filter(site -> isSingular(site.point()))
                    .isPresent());
  }
}
