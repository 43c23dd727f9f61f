package org.regulus.worker.cad;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.regulus.internal.approximate.Bezier;
import org.regulus.internal.approximate.Vec;
import org.regulus.schema.Patch;
import org.regulus.schema.Row;

/**
 * A rational B-spline surface on its way to a row.
 *
 * @param points homogeneous control points, the first index along u
 * @param domain the parameter ranges, where they are not those of the knots
 * @param endless whether the entity is unbounded, so that this is a part of it
 */
record Net(
    int degreeU,
    int degreeV,
    List<Double> knotsU,
    List<Double> knotsV,
    double[][][] points,
    @Nullable List<List<Double>> domain,
    double offset,
    boolean endless) {

  Net(int degreeU, int degreeV, List<Double> knotsU, List<Double> knotsV, double[][][] points) {
    this(degreeU, degreeV, knotsU, knotsV, points, null, 0, false);
  }

  Net within(List<List<Double>> ranges) {
    return new Net(degreeU, degreeV, knotsU, knotsV, points, ranges, offset, endless);
  }

  Net offsetBy(double distance) {
    return new Net(degreeU, degreeV, knotsU, knotsV, points, domain, offset + distance, endless);
  }

  Net ofEndlessSurface() {
    return new Net(degreeU, degreeV, knotsU, knotsV, points, domain, offset, true);
  }

  /** The surface with its parameters exchanged, which turns the normal over. */
  Net transposed() {
    double[][][] turned = new double[points[0].length][points.length][];
    for (int i = 0; i < points.length; i++) {
      for (int j = 0; j < turned.length; j++) {
        turned[j][i] = points[i][j];
      }
    }
    List<List<Double>> ranges = domain == null ? null : List.of(domain.get(1), domain.get(0));
    return new Net(degreeV, degreeU, knotsV, knotsU, turned, ranges, -offset, endless);
  }

  /** The image under a map that must be a similarity if there is an offset. */
  Net mapped(Frame frame) {
    double[][][] moved = new double[points.length][][];
    for (int i = 0; i < points.length; i++) {
      moved[i] = Arrays.stream(points[i]).map(frame::apply).toArray(double[][]::new);
    }
    double scaled = offset * Math.cbrt(frame.determinant());
    return new Net(degreeU, degreeV, knotsU, knotsV, moved, domain, scaled, endless);
  }

  /** The unit normal in the middle of the domain, or zero if there is none. */
  Vec middleNormal() {
    return transposed().middleTangent().cross(middleTangent()).unit();
  }

  /** The direction of v in the middle of the domain. */
  private Vec middleTangent() {
    double[][] curve = new double[points[0].length][];
    double[][][] columns = transposed().points;
    Arrays.setAll(curve, j -> secondHalf(0, columns[j]).control()[0]);
    return secondHalf(1, curve).velocity(0);
  }

  /** The arc that starts in the middle of a curve along u (axis 0) or v (axis 1). */
  private Bezier secondHalf(int axis, double[][] control) {
    int degree = axis == 0 ? degreeU : degreeV;
    double[] knots = (axis == 0 ? knotsU : knotsV).stream().mapToDouble(k -> k).toArray();
    List<Double> range =
        domain == null ? List.of(knots[degree], knots[control.length]) : domain.get(axis);
    double middle = (range.get(0) + range.get(1)) / 2;
    return Curve.spline(degree, knots, control, middle, range.get(1)).arcs().get(0).shape();
  }

  Row toRow() {
    List<List<List<Double>>> places = new ArrayList<>();
    List<List<Double>> weights = new ArrayList<>();
    boolean rational = false;
    for (double[][] row : points) {
      for (double[] point : row) {
        if (!(point[3] > 0) || !Vec.affine(point).isFinite()) {
          throw BadEntity.damaged("a control point is not finite, or its weight is not positive");
        }
        rational |= point[3] != 1;
      }
      places.add(Arrays.stream(row).map(point -> Vec.affine(point).toList()).toList());
      weights.add(Arrays.stream(row).map(point -> point[3]).toList());
    }
    Row row = new Row();
    row.setPatch(
        new Patch(degreeU, degreeV, knotsU, knotsV, places, rational ? weights : null, offset));
    row.setDomain(domain);
    if (endless) {
      row.setWarnings(List.of("the surface is unbounded; a part near its origin stands for it"));
    }
    return row;
  }
}
