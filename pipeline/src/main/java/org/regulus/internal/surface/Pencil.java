package org.regulus.internal.surface;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Monomials;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Reduction;
import org.regulus.internal.algebra.Unlucky;
import org.regulus.internal.algebra.Vectors;
import org.regulus.internal.algebra.Zp;
import org.regulus.internal.algebra.ZpMatrix;
import org.regulus.internal.algebra.lattice.Lattices;
import org.regulus.internal.curve.CurveImage;
import org.regulus.internal.curve.Forms;
import org.regulus.internal.curve.Images;
import org.regulus.internal.curve.Luroth;
import org.regulus.internal.curve.Mobius;

/**
 * The curves in the parameter plane that a ruled parametrization sends to its lines: the point (u,
 * v) lands on the line with s = top / bottom.
 *
 * <p>The span of the two polynomials does not depend on the parameter s, so it can be lifted, and a
 * short basis of it fixes s at every prime. No conic is needed, and no square root.
 */
public record Pencil(Polynomial top, Polynomial bottom) {
  /** The lines of a parametrization with its pencil: proposed, and not yet checked. */
  public record Lifted(PluckerCurve lines, Pencil pencil) {}

  /** The lines and their pencil modulo a prime, with the pencil's degree. */
  public record Image(CurveImage lines, int turns, long[] top, long[] bottom) {}

  /** The lines met along a general line of the parameter plane, made proper, at a random prime. */
  public static Luroth trace(RationalMap map, Draws draws) {
    Reduction reduction = Reduction.draw(map.field(), draws);
    return trace(map, new MapImage(map, reduction, draws), reduction, 0, draws);
  }

  private static Luroth trace(
      RationalMap map, MapImage image, Reduction reduction, int known, Draws draws) {
    int n = map.degrees().total();
    return Luroth.alongLine(reduction, image::line, known > 0 ? known : 2 * n + 2, 64L * n, draws);
  }

  /** Lifts the lines of a ruled map whose surface is neither a plane nor a smooth quadric. */
  public static Lifted lift(RationalMap map, Luroth traced, Draws draws) {
    Reduction first = traced.curve().reduction();
    int degree = traced.curve().degree();
    return lift(
        new Images<>(
            map.field(),
            draws,
            first,
            solve(new MapImage(map, first, draws), traced.curve(), traced.turns(), draws),
            reduction -> {
              MapImage image = new MapImage(map, reduction, draws);
              Luroth next = trace(map, image, reduction, degree * traced.turns(), draws);
              Unlucky.unless(next.curve().degree() == degree, "two primes that disagree");
              return solve(image, next.curve(), traced.turns(), draws);
            }));
  }

  /** Lifts lines and their pencil, however they were found. */
  public static Lifted lift(Images<Image> images) {
    int degree = images.first().lines().degree();
    long[] monomials = Monomials.upToDegree(2, images.first().turns());
    List<Algebraic> span = images.lift(Pencil::echelon);
    List<List<Algebraic>> basis =
        shortBasis(
            List.of(
                span.subList(0, monomials.length), span.subList(monomials.length, span.size())));
    List<Algebraic> forms = images.lift(image -> reframe(image, basis).normalized());
    return new Lifted(
        PluckerCurve.of(Forms.split(forms, degree)),
        new Pencil(Polynomial.of(monomials, basis.get(0)), Polynomial.of(monomials, basis.get(1))));
  }

  /** The pencil of the same lines after a change of their parameter. */
  public Pencil after(Mobius change) {
    Mobius back = change.inverse();
    List<Polynomial> pair =
        RationalMap.primitive(
            List.of(
                top.scale(back.a()).add(bottom.scale(back.b())),
                top.scale(back.c()).add(bottom.scale(back.d()))));
    return new Pencil(pair.get(0), pair.get(1));
  }

  private static Image solve(MapImage map, CurveImage lines, int turns, Draws draws) {
    return solve(lines, turns, (u, v) -> lines.preimage(map.line(u, v)), draws);
  }

  /**
   * Interpolates top = s bottom, of degree {@code turns}, from the value of s at random points.
   *
   * @param parameter that of the line that (u, v) lands on, as the root of a monic polynomial
   */
  public static Image solve(CurveImage lines, int turns, Luroth.Box parameter, Draws draws) {
    long[] monomials = Monomials.upToDegree(2, turns);
    Zp zp = lines.zp();
    int n = monomials.length;
    int powers = Monomials.degree(monomials[0]) + 1;
    long[][] rows = new long[2 * n][2 * n];
    for (long[] row : rows) {
      long[] us = zp.powers(draws.residue(zp), powers);
      long[] vs = zp.powers(draws.residue(zp), powers);
      long[] fibre = parameter.at(us[1], vs[1]);
      Unlucky.unless(fibre.length == 2, "a line that is met twice");
      for (int i = 0; i < n; i++) {
        row[i] =
            zp.mul(
                us[Monomials.exponent(monomials[i], 0)], vs[Monomials.exponent(monomials[i], 1)]);
        row[n + i] = zp.mul(row[i], fibre[0]);
      }
    }
    long[][] kernel = ZpMatrix.kernel(zp, rows, 2 * n);
    Unlucky.unless(kernel.length == 1, "lines that come from no pencil");
    return new Image(
        lines, turns, Arrays.copyOf(kernel[0], n), Arrays.copyOfRange(kernel[0], n, 2 * n));
  }

  private static long[] echelon(Image image) {
    long[][] rows = {image.top().clone(), image.bottom().clone()};
    ZpMatrix.echelon(image.lines().zp(), rows);
    return ZpMatrix.flatten(rows, rows[0].length);
  }

  private static List<List<Algebraic>> shortBasis(List<List<Algebraic>> rows) {
    NumberField field = Vectors.field(rows.get(0)).join(Vectors.field(rows.get(1)));
    List<List<Algebraic>> basis = new ArrayList<>();
    if (field.isRationals()) {
      List<List<BigInteger>> integers = new ArrayList<>();
      for (List<Algebraic> row : rows) {
        integers.add(Vectors.primitive(row).stream().map(c -> ((Rational) c).numerator()).toList());
      }
      for (List<BigInteger> row : Lattices.saturate(integers)) {
        basis.add(row.stream().<Algebraic>map(Rational::of).toList());
      }
    } else {
      for (List<Algebraic> row : rows) {
        basis.add(Vectors.scale(row, Lattices.shortMultiple(row, field)));
      }
    }
    return basis;
  }

  /** The lines in the parameter that is the ratio of the basis. */
  private static CurveImage reframe(Image image, List<List<Algebraic>> basis) {
    Reduction reduction = image.lines().reduction();
    long[][] rows =
        ZpMatrix.transpose(
            new long[][] {
              image.bottom(), image.top(), reduction.of(basis.get(0)), reduction.of(basis.get(1))
            });
    Unlucky.unless(
        Arrays.equals(ZpMatrix.echelon(reduction.zp(), rows), new int[] {0, 1}),
        "a pencil that was lifted too soon");
    return image
        .lines()
        .inParameter(new long[] {rows[0][2], rows[1][2]}, new long[] {rows[0][3], rows[1][3]});
  }
}
