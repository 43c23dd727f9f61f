package org.regulus.internal.surface;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Jets;
import org.regulus.internal.algebra.Reduction;
import org.regulus.internal.algebra.Unlucky;
import org.regulus.internal.algebra.Zp;
import org.regulus.internal.algebra.ZpBivariate;
import org.regulus.internal.algebra.ZpMatrix;
import org.regulus.internal.algebra.ZpPoly;

/** A parametrization modulo a prime, on which the line test needs no implicit equation. */
public final class MapImage {
  private final Zp zp;
  private final List<ZpBivariate> coordinates;
  private final Degrees degrees;

  /** A point on no tangent plane that will be met. */
  private final long[] outside;

  public MapImage(RationalMap map, Reduction reduction, Draws draws) {
    this.zp = reduction.zp();
    this.coordinates = map.coordinates().stream().map(c -> ZpBivariate.of(reduction, c)).toList();
    this.degrees = map.degrees();
    this.outside = draws.residues(zp, 4);
  }

  /** The four coordinates at one value of u, as polynomials in v. */
  public long[][] atU(long u) {
    long[] powers = zp.powers(u, degrees.inU() + 1);
    long[][] curve = new long[4][];
    Arrays.setAll(curve, i -> ZpMatrix.apply(zp, coordinates.get(i).rows(), powers));
    return curve;
  }

  public long[] at(long u, long v) {
    return ZpMatrix.apply(zp, atU(u), zp.powers(v, degrees.inV() + 1));
  }

  /** The one line through the image of a general point of a ruled parametrization. */
  long[] line(long u, long v) {
    return contact(u, v).orElseThrow(() -> new Unlucky("a singular point of a map")).line(zp);
  }

  /** The line test at (u, v), or empty if the map has no tangent plane there. */
  Optional<Contact> contact(long u, long v) {
    Jets jets = new Jets(zp, u, v, degrees.inU() + 1, degrees.inV() + 1);
    long[][] byCoordinate = new long[4][];
    Arrays.setAll(byCoordinate, i -> jets.of(coordinates.get(i), 3));
    long[][] x = ZpMatrix.transpose(byCoordinate);
    long[] plane = planeThrough(x[0], x[1], x[2]);
    if (ZpPoly.degree(plane) < 0) {
      return Optional.empty();
    }
    // In the tangent plane's own coordinates the parameters are bent at second order, which moves
    // the slope of the quadratic form into the cubic one.
    long[] alongU = planeThrough(x[0], x[2], outside);
    long[] alongV = planeThrough(x[1], x[0], outside);
    long scale = zp.dot(alongU, x[1]);
    Unlucky.unless(scale != 0, "a tangent plane through a random point");
    long[] q = {zp.dot(plane, x[3]), zp.dot(plane, x[4]), zp.dot(plane, x[5])};
    long[] cubic = new long[4];
    Arrays.setAll(cubic, k -> zp.mul(zp.dot(plane, x[6 + k]), scale));
    for (int k = 0; k < 3; k++) {
      long bendU = zp.dot(alongU, x[3 + k]);
      long bendV = zp.dot(alongV, x[3 + k]);
      cubic[k] = zp.sub(cubic[k], zp.mulAdd(zp.add(q[0], q[0]), bendU, zp.mul(q[1], bendV)));
      cubic[k + 1] =
          zp.sub(cubic[k + 1], zp.mulAdd(q[1], bendU, zp.mul(zp.add(q[2], q[2]), bendV)));
    }
    LineTest test = LineTest.of(zp, q, cubic);
    long[] root = test.direction();
    long[] along = new long[4];
    Arrays.setAll(along, i -> zp.mulAdd(root[0], x[1][i], zp.mul(root[1], x[2][i])));
    return Optional.of(new Contact(test, x[0], along));
  }

  /** The linear form that is the determinant of a, b, c and its argument, up to one sign. */
  private long[] planeThrough(long[] a, long[] b, long[] c) {
    long[] p = Contact.minors(zp, a, b);
    return new long[] {
      zp.mulAdd(p[5], c[1], zp.cross(p[3], c[3], p[4], c[2])),
      zp.neg(zp.mulAdd(p[5], c[0], zp.cross(p[1], c[3], p[2], c[2]))),
      zp.mulAdd(p[4], c[0], zp.cross(p[0], c[3], p[2], c[1])),
      zp.neg(zp.mulAdd(p[3], c[0], zp.cross(p[0], c[2], p[1], c[1])))
    };
  }
}
