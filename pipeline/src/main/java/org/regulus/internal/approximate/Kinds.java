package org.regulus.internal.approximate;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.regulus.schema.Kind;

/** The first kind of ruled surface that fits a surface within its tolerance. */
public final class Kinds {
  private static final int PROBES = 32;

  private final Surface surface;
  private final double limit;
  private final double size;
  private final List<Site> probes;

  private Kinds(Surface surface, List<Site> samples) {
    this.surface = surface;
    this.limit = surface.scale.limit();
    this.size = surface.scale.size();
    this.probes = Probe.spread(samples, PROBES);
  }

  /** The kind of a surface that these sheets cover. */
  public static Kind of(Surface surface, List<Site> samples, List<Sheet> sheets) {
    Kinds kinds = new Kinds(surface, samples);
    if (kinds.isPlane(samples)) {
      return Kind.PLANE;
    }
    // The tangent planes of a cylinder share a direction, and those of a cone share a point.
    Vec axis = Plane.leastDirection(kinds.probes.stream().map(Site::normal).toList());
    if (kinds.isRuledBy(site -> axis, samples)) {
      return Kind.CYLINDER;
    }
    Vec apex = kinds.apex();
    if (kinds.isRuledBy(site -> kinds.toward(apex, site), samples)) {
      return Kind.CONE;
    }
    Coverage coverage = new Coverage(sheets);
    if (kinds.probes.stream().allMatch(site -> kinds.isTorsal(site, coverage))) {
      return Kind.TANGENT_DEVELOPABLE;
    }
    return kinds.isQuadric(samples) ? Kind.DOUBLY_RULED : Kind.SKEW;
  }

  private boolean isPlane(List<Site> samples) {
    return (probes.size() < 3 || Plane.through(probes).deviation() <= 4 * limit)
        && Plane.through(samples).deviation() <= limit;
  }

  /** Follows lines from the probes, and from the sample at which the line is least tangent. */
  private boolean isRuledBy(Function<Site, Vec> field, List<Site> samples) {
    Site steepest = samples.get(0);
    double most = 0;
    for (Site site : samples) {
      Vec direction = field.apply(site);
      double slope = Math.abs(site.normal().dot(direction));
      if (slope > most) {
        most = slope;
        steepest = site;
      }
    }
    return probes.stream().allMatch(site -> holds(site, field.apply(site)))
        && holds(steepest, field.apply(steepest));
  }

  private boolean holds(Site site, Vec direction) {
    return direction.isZero() || surface.chord(site, direction, limit).deviation() <= limit;
  }

  /** Zero at the apex, through which every line passes. */
  private Vec toward(Vec apex, Site site) {
    Vec way = apex.minus(site.point());
    return way.norm() <= limit ? Vec.ZERO : way.unit();
  }

  private Vec apex() {
    Vec origin = probes.get(0).point();
    double[][] rows = new double[probes.size()][];
    double[] heights = new double[probes.size()];
    for (int i = 0; i < rows.length; i++) {
      Vec normal = probes.get(i).normal();
      rows[i] = new double[] {normal.x(), normal.y(), normal.z()};
      heights[i] = normal.dot(probes.get(i).point().minus(origin));
    }
    return origin.plus(
        Vec.of(
            new SingularValueDecomposition(new Array2DRowRealMatrix(rows, false))
                .getSolver()
                .solve(new ArrayRealVector(heights, false))
                .toArray()));
  }

  /**
   * Whether the tangent plane is as good as constant along the line through a site. If it turns by
   * an angle a, where the curvature across the line is k, a developable lies about a^2 / 8k away.
   */
  private boolean isTorsal(Site site, Coverage coverage) {
    Optional<Bending> bending = Bending.at(surface, site);
    if (bending.isEmpty()) {
      return true;
    }
    // The sheets' own line is known to hold, even where it is lost on the way to its end.
    Chord flattest = surface.chord(site, bending.get().flattest(), limit);
    return (flattest.deviation() <= limit && isTorsal(flattest, bending.get()))
        || isTorsal(surface.chord(site, coverage.direction(site.point(), 0), limit), bending.get());
  }

  private boolean isTorsal(Chord chord, Bending bending) {
    Site site = chord.site();
    // The normals near a singular point mean nothing, so the median stands for half of the turn.
    double[] turns =
        chord.feet().stream()
            .mapToDouble(foot -> site.normal().cross(foot.slope().unit()).norm())
            .sorted()
            .toArray();
    double turn = turns.length == 0 ? 0 : 2 * turns[turns.length / 2];
    double across = Math.abs(bending.along(site.normal().cross(chord.direction()).unit()));
    return turn * turn <= 8 * limit * (across + turn / size);
  }

  /** Among surfaces that are ruled and not developable, the quadrics are the doubly ruled ones. */
  private boolean isQuadric(List<Site> samples) {
    List<Site> sites = Probe.spread(samples, 8 * PROBES);
    Vec centre = Box.around(sites).centre();
    double[][] rows = new double[sites.size()][];
    for (int i = 0; i < sites.size(); i++) {
      Vec p = sites.get(i).point().minus(centre).times(1 / size);
      double x = p.x();
      double y = p.y();
      double z = p.z();
      rows[i] = new double[] {x * x, y * y, z * z, y * z, z * x, x * y, x, y, z, 1};
    }
    double[] q = new SingularVectors(List.of(rows)).vector(0);
    Vec linear = new Vec(q[6], q[7], q[8]);
    for (Site site : samples) {
      Vec p = site.point().minus(centre).times(1 / size);
      Vec bent =
          new Vec(
              new Vec(2 * q[0], q[5], q[4]).dot(p),
              new Vec(q[5], 2 * q[1], q[3]).dot(p),
              new Vec(q[4], q[3], 2 * q[2]).dot(p));
      double value = bent.dot(p) / 2 + linear.dot(p) + q[9];
      if (Math.abs(value) * size > limit * bent.plus(linear).norm()) {
        return false;
      }
    }
    return true;
  }
}
