package org.regulus.internal.published;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Interpolation;
import org.regulus.internal.algebra.Reduction;
import org.regulus.internal.algebra.Unlucky;
import org.regulus.internal.algebra.Zp;
import org.regulus.internal.algebra.ZpFactors;
import org.regulus.internal.algebra.ZpPoly;
import org.regulus.internal.surface.MapImage;
import org.regulus.internal.surface.RationalMap;

/**
 * Shen and Pérez-Díaz's Algorithm 3 from its third step: the lines of a parametrized surface, as
 * secants of two plane sections.
 *
 * <p>Through a point M(u, v) pass d (d - 1) lines that meet both sections. The algorithm wants
 * those whose ends (T, L) are rational in u and v and trace a curve. A rational solution lies in
 * the prime field wherever u and v do, so it is among the roots there.
 */
final class Secants {
  private Secants() {}

  static Families of(RationalMap map, int degree, Reduction reduction, Draws draws) {
    Zp zp = reduction.zp();
    MapImage image = new MapImage(map, reduction, draws);
    return SectionPair.families(
        reduction,
        () -> Section.of(zp, image, degree, draws),
        pair -> through(image.at(draws.residue(zp), draws.residue(zp)), pair, draws),
        draws);
  }

  /**
   * Step 5 at one point. Seen from there, Q(L) casts a shadow on the plane of P, and to eliminate T
   * is to put that shadow into the equation of P.
   */
  private static List<Sample> through(long[] point, SectionPair pair, Draws draws) {
    Zp zp = pair.from().zp();
    Frame frame = pair.first().frame();
    long[][] ends = pair.to().forms();
    long[] heights = frame.height(ends);
    long above = frame.local(point)[Frame.HEIGHT];
    long[][] shadow = new long[4][];
    Arrays.setAll(
        shadow,
        i -> ZpPoly.sub(zp, ZpPoly.scale(zp, ends[i], above), ZpPoly.scale(zp, heights, point[i])));

    long[] values = new long[pair.from().degree() * pair.to().degree() + 1];
    Arrays.setAll(values, l -> pair.first().valueAt(frame.local(Moving.at(zp, shadow, l))));
    // The points that the two sections share are their own shadows, and span no line.
    long[] eliminant = ZpPoly.quotient(zp, Interpolation.atIntegers(zp, values)[0], heights);
    Unlucky.unless(eliminant.length > 1, "a point that sees one section on the other");

    List<Sample> solutions = new ArrayList<>();
    for (long l : new ZpFactors(zp, eliminant).roots(draws)) {
      long[] fibre = pair.from().preimage(Moving.at(zp, shadow, l));
      Unlucky.unless(fibre.length == 2, "a secant through a double point");
      solutions.add(new Sample(zp.neg(fibre[0]), l));
    }
    return solutions;
  }
}
