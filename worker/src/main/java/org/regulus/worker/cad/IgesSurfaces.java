package org.regulus.worker.cad;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.regulus.internal.approximate.Bezier;
import org.regulus.internal.approximate.Vec;

/** The surface entities of IGES 5.3. */
final class IgesSurfaces implements SurfaceSource {
  private static final Set<Integer> TYPES =
      Set.of(108, 114, 118, 120, 122, 128, 140, 190, 192, 194, 196, 198);

  /** Solids that have surfaces without listing them. */
  private static final Set<Integer> SOLIDS = Set.of(150, 152, 154, 156, 158, 160, 162, 164, 168);

  private final IgesFile file;
  private final List<IgesFile.Entry> surfaces;

  IgesSurfaces(IgesFile file) {
    this.file = file;
    surfaces =
        file.entries().stream()
            .filter(entry -> TYPES.contains(entry.type()) || SOLIDS.contains(entry.type()))
            .toList();
  }

  @Override
  public int count() {
    return surfaces.size();
  }

  @Override
  public long entity(int index) {
    return surfaces.get(index).number();
  }

  @Override
  public int line(int index) {
    return surfaces.get(index).line();
  }

  @Override
  public @Nullable Double unit(int index) {
    return file.unit();
  }

  @Override
  public Net surface(int index) {
    return surface(file.entity(surfaces.get(index)), 0);
  }

  private static Net surface(IgesEntity entity, int depth) {
    if (depth > MAX_DEPTH) {
      throw entity.damaged("is defined through itself");
    }
    Net net =
        switch (entity.type()) {
          case 108 -> plane(entity);
          case 114 -> bicubics(entity);
          case 118 -> ruled(entity);
          case 120 -> revolution(entity);
          case 122 -> {
            Curve curve = IgesCurves.read(entity.target(1));
            yield Shapes.extrusion(curve, entity.vector(2).minus(curve.start()));
          }
          case 128 -> spline(entity);
          case 140 -> offset(entity, depth);
          case 143 -> surface(entity.target(2), depth + 1);
          case 144 -> surface(entity.target(1), depth + 1);
          case 190 -> Shapes.plane(frame(entity));
          case 192 -> Shapes.cone(frame(entity), entity.real(3), 0);
          case 194 -> Shapes.cone(frame(entity), entity.real(3), Math.toRadians(entity.real(4)));
          case 196 ->
              Shapes.sphere(Frame.around(entity.targetVector(1), Vec.Z, null), entity.real(2));
          case 198 -> Shapes.torus(frame(entity), entity.real(3), entity.real(4));
          default -> throw BadEntity.unsupported("IGES type " + entity.type());
        };
    return net.mapped(entity.transform());
  }

  /** The indicator is the normal in the middle of a bounded surface, on the positive side. */
  private static Net offset(IgesEntity entity, int depth) {
    IgesEntity base = entity.target(5);
    Net net = surface(base, depth + 1);
    boolean opposed =
        base.type() < 190
            && base.type() != 140
            && net.middleNormal().dot(entity.vector(1).unit()) < -0.5;
    return net.offsetBy(opposed ? -entity.real(4) : entity.real(4));
  }

  private static Frame frame(IgesEntity entity) {
    return Frame.around(entity.targetVector(1), entity.targetVector(2), null);
  }

  private static Net plane(IgesEntity entity) {
    Vec normal = entity.vector(1);
    Vec origin = normal.times(entity.real(4) / normal.dot(normal));
    return Shapes.plane(Frame.around(origin, normal, null));
  }

  private static Net ruled(IgesEntity entity) {
    Curve second = IgesCurves.read(entity.target(2));
    return Loft.between(
        IgesCurves.read(entity.target(1)),
        entity.real(3) == 1 ? second.reversed() : second,
        entity.form() == 0);
  }

  private static Net revolution(IgesEntity entity) {
    Curve axis = IgesCurves.read(entity.target(1));
    Frame frame = Frame.around(axis.start(), axis.end().minus(axis.start()), null);
    Curve profile = IgesCurves.read(entity.target(2));
    return Shapes.revolution(profile, frame, entity.real(3), entity.real(4)).transposed();
  }

  private static Net bicubics(IgesEntity entity) {
    int m = entity.count(3);
    int n = entity.count(4);
    if (48L * m * n > entity.words().size()) {
      throw entity.damaged("lacks some of its parameters");
    }
    double[] u = entity.reals(5, m + 1);
    double[] v = entity.reals(6 + m, n + 1);
    double[][][] points = new double[3 * m + 1][3 * n + 1][];
    for (int i = 0; i < m; i++) {
      for (int j = 0; j < n; j++) {
        // Each row of patches is followed by one that is only a placeholder.
        double[] k = entity.reals(7 + m + n + 48 * (i * (n + 1) + j), 48);
        Vec[] powers = new Vec[16];
        Arrays.setAll(powers, p -> new Vec(k[p], k[16 + p], k[32 + p]));
        Vec[][] rows = new Vec[4][];
        for (int b = 0; b < 4; b++) {
          rows[b] =
              IgesCurves.bernstein(Arrays.copyOfRange(powers, 4 * b, 4 * b + 4), u[i + 1] - u[i]);
        }
        for (int a = 0; a < 4; a++) {
          Vec[] column = {rows[0][a], rows[1][a], rows[2][a], rows[3][a]};
          Vec[] control = IgesCurves.bernstein(column, v[j + 1] - v[j]);
          for (int b = 0; b < 4; b++) {
            points[3 * i + a][3 * j + b] = control[b].weighted(1);
          }
        }
      }
    }
    return new Net(3, 3, Bezier.knots(3, m), Bezier.knots(3, n), points);
  }

  private static Net spline(IgesEntity entity) {
    int m = entity.count(1) + 1;
    int n = entity.count(2) + 1;
    int degreeU = entity.count(3);
    int degreeV = entity.count(4);
    if (4L * m * n > entity.words().size()) {
      throw entity.damaged("lacks some of its parameters");
    }
    List<Double> knotsU = boxed(entity.reals(10, m + degreeU + 1));
    List<Double> knotsV = boxed(entity.reals(10 + knotsU.size(), n + degreeV + 1));
    int weights = 10 + knotsU.size() + knotsV.size();
    double[][][] points = new double[m][n][];
    for (int k = 0; k < m * n; k++) {
      points[k % m][k / m] =
          entity.vector(weights + m * n + 3 * k).weighted(entity.real(weights + k));
    }
    Net net = new Net(degreeU, degreeV, knotsU, knotsV, points);
    int ranges = weights + 4 * m * n;
    if (!entity.has(ranges + 3)) {
      return net;
    }
    return net.within(
        List.of(
            range(entity.reals(ranges, 2), knotsU.get(degreeU), knotsU.get(m)),
            range(entity.reals(ranges + 2, 2), knotsV.get(degreeV), knotsV.get(n))));
  }

  /** The stated range within that of the knots; all of the latter if nothing is left. */
  private static List<Double> range(double[] stated, double first, double last) {
    double low = Math.max(stated[0], first);
    double high = Math.min(stated[1], last);
    return low < high ? List.of(low, high) : List.of(first, last);
  }

  private static List<Double> boxed(double[] values) {
    return Arrays.stream(values).boxed().toList();
  }
}
