package org.regulus.internal.published;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Interpolation;
import org.regulus.internal.algebra.Zp;
import org.regulus.internal.algebra.ZpMatrix;
import org.regulus.internal.algebra.ZpPoly;
import org.regulus.internal.curve.CurveImage;
import org.regulus.internal.surface.EquationImage;

/**
 * Algorithm 5.5 of Yuan et al.: the μ-basis of an implicit surface from that of a plane section.
 *
 * <p>The two moving lines of the section are tilted out of its plane h = 0, into the moving planes
 * low + α h and high + β h, until these meet in a line of the surface. If the plane holds no line
 * of the surface, α and β are polynomials of the degrees of those lines.
 */
record TiltedPlanes(EquationImage surface, Frame frame, long[][] directrix, MovingLines basis) {
  static Families of(EquationImage surface, Draws draws) {
    Section section = Section.of(surface, draws);
    if (section.genus() > 0) {
      return Families.none(section.genus());
    }
    long[][] directrix = section.parametrize(draws);
    MovingLines basis = MovingLines.of(surface.reduction().zp(), directrix);
    return new Families(
        0, new TiltedPlanes(surface, section.frame(), directrix, basis).solve(draws));
  }

  /** Step 4, by interpolation. One spare node shows which solutions belong together. */
  private List<CurveImage> solve(Draws draws) {
    long[] nodes = draws.residues(frame.zp(), Moving.degree(basis.high()) + 2);
    List<CurveImage> families = new ArrayList<>();
    for (List<Sample> tilts :
        Sample.choices(Arrays.stream(nodes).mapToObj(s -> tiltsAt(s, draws)).toList())) {
      long[][] polynomials =
          Interpolation.at(
              frame.zp(),
              nodes,
              tilts.stream().mapToLong(Sample::x).toArray(),
              tilts.stream().mapToLong(Sample::y).toArray());
      if (ZpPoly.degree(polynomials[0]) <= Moving.degree(basis.low())
          && ZpPoly.degree(polynomials[1]) <= Moving.degree(basis.high())) {
        families.add(
            Moving.meet(
                surface.reduction(),
                tilted(basis.low(), polynomials[0]),
                tilted(basis.high(), polynomials[1])));
      }
    }
    return families;
  }

  /**
   * The pairs (α, β) at one s. The planes share the section's point C and the point D = up - α a -
   * β b, where a and b are dual to the two lines. In f(C + t D) = 0 the coefficient of t is linear
   * and gives β, and the others then give α.
   */
  private List<Sample> tiltsAt(long s, Draws draws) {
    Zp zp = frame.zp();
    long[][] lines = {
      Moving.at(zp, basis.low(), s), Moving.at(zp, basis.high(), s), draws.residues(zp, 3)
    };
    long[][] dual = ZpMatrix.transpose(ZpMatrix.inverse(zp, lines));
    long[] point = frame.point(Moving.at(zp, directrix, s));
    long[][] steps = {frame.point(0, 0, 0, 1), frame.point(dual[0]), frame.point(dual[1])};
    long[] slopes = new long[3];
    Arrays.setAll(
        slopes,
        i ->
            Arrays.copyOf(
                Restriction.along(surface, Moving.line(point, steps[i]), draws.deadline()), 2)[1]);
    long[] beta = {zp.div(slopes[0], slopes[2]), zp.neg(zp.div(slopes[1], slopes[2]))};
    long[][] second = new long[4][];
    Arrays.setAll(
        second,
        i ->
            ZpPoly.sub(
                zp,
                new long[] {steps[0][i], zp.neg(steps[1][i])},
                ZpPoly.scale(zp, beta, steps[2][i])));
    return Arrays.stream(Restriction.linesFrom(surface, point, second, draws))
        .mapToObj(alpha -> new Sample(alpha, ZpPoly.evaluate(zp, beta, alpha)))
        .toList();
  }

  private long[][] tilted(long[][] line, long[] tilt) {
    return frame.plane(new long[][] {line[0], line[1], line[2], tilt});
  }
}
