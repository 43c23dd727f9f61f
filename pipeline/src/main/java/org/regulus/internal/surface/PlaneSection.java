package org.regulus.internal.surface;

import java.util.ArrayList;
import java.util.List;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Jets;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.Reduction;
import org.regulus.internal.algebra.Unlucky;
import org.regulus.internal.algebra.Zp;
import org.regulus.internal.algebra.ZpBivariate;
import org.regulus.internal.algebra.ZpPoly;
import org.regulus.internal.curve.PlaneCurve;

/**
 * An implicit surface near a general plane, modulo a prime. On a ruled surface the section meets
 * each line once.
 *
 * @param layers the coefficients of 1, z, z^2, z^3 in the coordinates in which the plane is z = 0
 */
public record PlaneSection(Reduction reduction, Shears coordinates, List<ZpBivariate> layers) {
  /** The section by a random plane at a random prime. */
  public static PlaneSection draw(Polynomial equation, Draws draws) {
    return of(equation, Reduction.draw(equation.field(), draws), draws);
  }

  static PlaneSection of(Polynomial equation, Reduction reduction, Draws draws) {
    Shears coordinates = Shears.draw(reduction.zp(), draws);
    return new PlaneSection(reduction, coordinates, coordinates.layers(equation, reduction));
  }

  public PlaneCurve curve() {
    return new PlaneCurve(layers.get(0));
  }

  /** The line test at a point of the section where it has no vertical tangent. */
  Contact contact(PlaneCurve.Point point) {
    Zp zp = reduction.zp();
    int size = layers.get(0).rows().length;
    Jets jets = new Jets(zp, point.x(), point.y(), size, size);
    List<long[]> taylor = new ArrayList<>();
    for (int k = 0; k <= 3; k++) {
      taylor.add(jets.of(layers.get(k), 3 - k));
    }
    long fy = taylor.get(0)[Jets.index(0, 1)];
    Unlucky.unless(fy != 0, "a point with a vertical tangent");
    // The tangent plane is (a fy, -(a fx + b fz), b fy).
    long[] dy = {zp.neg(taylor.get(0)[Jets.index(1, 0)]), zp.neg(taylor.get(1)[0])};
    LineTest test =
        LineTest.of(zp, onTangentPlane(taylor, 2, fy, dy), onTangentPlane(taylor, 3, fy, dy));
    long[] root = test.direction();
    long[] direction = {zp.mul(root[0], fy), zp.dot(root, dy), zp.mul(root[1], fy), 0};
    long[] position = {point.x(), point.y(), 0, 1};
    return new Contact(test, coordinates.back(position), coordinates.back(direction));
  }

  /** The terms of order n as a binary form in a and b, by Horner's rule in y. */
  private long[] onTangentPlane(List<long[]> taylor, int n, long fy, long[] dy) {
    Zp zp = reduction.zp();
    long[] form = {};
    long scale = 1;
    for (int m = 0; m <= n; m++) {
      form = ZpPoly.mulLow(zp, form, dy, m + 1);
      for (int k = 0; k <= m; k++) {
        form[k] = zp.mulAdd(taylor.get(k)[Jets.index(m - k, n - m)], scale, form[k]);
      }
      scale = zp.mul(scale, fy);
    }
    return form;
  }
}
