package org.regulus.internal.published;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.LongStream;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Interpolation;
import org.regulus.internal.algebra.Unlucky;
import org.regulus.internal.algebra.Zp;
import org.regulus.internal.algebra.ZpBivariate;
import org.regulus.internal.algebra.ZpFactors;
import org.regulus.internal.algebra.ZpMatrix;
import org.regulus.internal.algebra.ZpPoly;
import org.regulus.internal.curve.Normalization;
import org.regulus.internal.curve.PlaneCurve;
import org.regulus.internal.surface.EquationImage;
import org.regulus.internal.surface.MapImage;

/** The curve in which a general plane cuts a surface of degree 2 or more, modulo a prime. */
final class Section {
  private final Frame frame;
  private final PlaneCurve curve;

  /** Absent for a conic. */
  private final Optional<Normalization> smoothModel;

  /** Row j holds the coefficient of y^j. */
  private Section(Frame frame, long[][] rows, Draws draws) {
    long[][] triangle = new long[rows.length][];
    Arrays.setAll(triangle, j -> Arrays.copyOf(rows[j], rows.length - j));
    this.frame = frame;
    this.curve = new PlaneCurve(new ZpBivariate(frame.zp(), triangle));
    this.smoothModel =
        curve.degree() > 2 ? Optional.of(new Normalization(curve, draws)) : Optional.empty();
  }

  static Section of(EquationImage surface, Draws draws) {
    Zp zp = surface.reduction().zp();
    Frame frame = Frame.draw(zp, draws);
    int size = surface.degree() + 1;
    long[][] fibres = new long[size][];
    for (int x = 0; x < size; x++) {
      long[][] vertical = Moving.line(frame.point(x, 0, 1), frame.point(0, 1, 0));
      fibres[x] = Arrays.copyOf(Restriction.along(surface, vertical, draws.deadline()), size);
    }
    return new Section(frame, Interpolation.atIntegers(zp, ZpMatrix.transpose(fibres)), draws);
  }

  /**
   * The section of a parametrized surface of known degree, without that surface's equation: the
   * polynomial of Shen and Pérez-Díaz's Theorem 4. It is interpolated through the images of
   * parameters at which the height is 0.
   */
  static Section of(Zp zp, MapImage map, int degree, Draws draws) {
    Frame frame = Frame.draw(zp, draws);
    int unknowns = (degree + 1) * (degree + 2) / 2;
    long[][] conditions = new long[unknowns][];
    for (int found = 0; found < unknowns; ) {
      draws.deadline().check();
      long[][] path = map.atU(draws.residue(zp));
      long[] height = frame.height(path);
      Unlucky.unless(height.length > 1, "a path that is level with a section");
      long v = new ZpFactors(zp, height).root(draws);
      if (v >= 0) {
        conditions[found++] = monomials(zp, frame.local(Moving.at(zp, path, v)), degree);
      }
    }
    long[][] kernel = ZpMatrix.kernel(zp, conditions, unknowns);
    Unlucky.unless(kernel.length == 1, "a section of another degree");
    long[][] rows = new long[degree + 1][];
    for (int j = 0, from = 0; j <= degree; from += rows[j++].length) {
      rows[j] = Arrays.copyOfRange(kernel[0], from, from + degree - j + 1);
    }
    return new Section(frame, rows, draws);
  }

  Frame frame() {
    return frame;
  }

  int genus() {
    return smoothModel.map(Normalization::genus).orElse(0);
  }

  /** At genus 0: a proper parametrization (x, y, w) in the frame. */
  long[][] parametrize(Draws draws) {
    return smoothModel.map(model -> model.parametrize(draws)).orElseGet(() -> conic(draws));
  }

  /** The section's homogeneous equation at a point (x, y, w) of its plane. */
  long valueAt(long[] local) {
    Zp zp = frame.zp();
    long[] coefficients =
        Arrays.stream(curve.equation().rows()).flatMapToLong(Arrays::stream).toArray();
    return zp.dot(coefficients, monomials(zp, local, curve.degree()));
  }

  /** The line of slope s through a point of a conic meets it once more. */
  private long[][] conic(Draws draws) {
    Zp zp = frame.zp();
    PlaneCurve.Point origin = curve.smoothPoint(draws);
    long[][] f = curve.equation().translate(origin.x(), origin.y()).rows();
    long[] w = {f[0][2], f[1][1], f[2][0]};
    long[] x = {zp.neg(f[0][1]), zp.neg(f[1][0])};
    long[] y = {0, x[0], x[1]};
    return new long[][] {
      ZpPoly.add(zp, x, ZpPoly.scale(zp, w, origin.x())),
      ZpPoly.add(zp, y, ZpPoly.scale(zp, w, origin.y())),
      w
    };
  }

  /** The monomials x^i y^j w^k of one degree, with i running fastest. */
  private static long[] monomials(Zp zp, long[] point, int degree) {
    long[][] powers = new long[3][];
    Arrays.setAll(powers, axis -> zp.powers(point[axis], degree + 1));
    LongStream.Builder values = LongStream.builder();
    for (int j = 0; j <= degree; j++) {
      for (int i = 0; i + j <= degree; i++) {
        values.add(zp.mul(zp.mul(powers[0][i], powers[1][j]), powers[2][degree - i - j]));
      }
    }
    return values.build().toArray();
  }
}
