package org.regulus.worker.cad;

import org.jspecify.annotations.Nullable;
import org.regulus.internal.approximate.Vec;

/** An affine map, as the images of the origin and of the three axes. */
record Frame(Vec origin, Vec x, Vec y, Vec z) {
  static final Frame IDENTITY = new Frame(Vec.ZERO, Vec.X, Vec.Y, Vec.Z);

  /** The right-handed orthonormal frame with this z axis, and x as near the reference as may be. */
  static Frame around(Vec origin, Vec axis, @Nullable Vec reference) {
    Vec z = axis.unit();
    if (z.isZero()) {
      throw BadEntity.damaged("an axis has no direction");
    }
    Vec x = (reference == null ? Vec.X : reference.unit()).across(z);
    x = x.norm() < 1e-9 ? z.perpendicular() : x.unit();
    return new Frame(origin, x, z.cross(x), z);
  }

  Vec at(double a, double b, double c) {
    return origin.plus(a, x).plus(b, y).plus(c, z);
  }

  /** The image of a homogeneous point. */
  double[] apply(double[] point) {
    Vec p = Vec.affine(point);
    return at(p.x(), p.y(), p.z()).weighted(point[3]);
  }

  double determinant() {
    return x.cross(y).dot(z);
  }
}
