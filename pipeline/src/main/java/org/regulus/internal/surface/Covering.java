package org.regulus.internal.surface;

import java.util.Arrays;
import java.util.List;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Interpolation;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.Reduction;
import org.regulus.internal.algebra.Unlucky;
import org.regulus.internal.algebra.Zp;
import org.regulus.internal.algebra.ZpPoly;
import org.regulus.internal.algebra.ZpResultant;

/**
 * How a map covers its surface, counted modulo a random prime.
 *
 * @param index the number of parameter pairs that reach a general point
 * @param degree that of the surface
 */
public record Covering(int index, int degree) {
  /**
   * Pulls back four general planes, the first three through one point of the surface. The first two
   * meet in index times degree points, the first three in the fibre, and all four only in the base
   * points. Resultants in one variable count them.
   */
  public static Covering of(RationalMap given, Draws draws) {
    Degrees before = given.degrees();
    RationalMap map = before.inV() > before.inU() ? swapped(given) : given;
    Degrees degrees = map.degrees();
    Reduction reduction = Reduction.draw(map.field(), draws);
    Zp zp = reduction.zp();
    MapImage image = new MapImage(map, reduction, draws);
    long[][] planes = planes(zp, image.at(draws.residue(zp), draws.residue(zp)), draws);
    int count = resultantDegree(degrees) + 1;
    long start = draws.residue(zp);
    long[][][] sections = new long[count][4][];
    for (int k = 0; k < count; k++) {
      draws.deadline().check();
      long[][] curve = image.atU(zp.add(start, k));
      for (int i = 0; i < 4; i++) {
        sections[k][i] = ZpPoly.combine(zp, planes[i], curve);
        Unlucky.unless(sections[k][i].length > degrees.inV(), "a drop in degree");
      }
    }
    long[][] values = new long[3][];
    Arrays.setAll(
        values,
        i ->
            ZpResultant.ofEach(
                zp,
                count,
                k -> new long[][] {sections[k][0], sections[k][i + 1]},
                draws.deadline()));
    long[][] resultants = Interpolation.atIntegers(zp, values);
    long[] moving = resultants[0];
    Unlucky.unless(moving.length > 0, "planes with a common curve");
    for (long[] fixed = ZpPoly.gcd(zp, moving, resultants[2]); fixed.length > 1; ) {
      moving = ZpPoly.quotient(zp, moving, fixed);
      fixed = ZpPoly.gcd(zp, moving, fixed);
    }
    int index = ZpPoly.gcd(zp, resultants[1], moving).length - 1;
    Unlucky.unless(index > 0 && (moving.length - 1) % index == 0, "a special fibre");
    return new Covering(index, (moving.length - 1) / index);
  }

  private static int resultantDegree(Degrees degrees) {
    return degrees.inV() * Math.min(2 * degrees.inU(), 2 * degrees.total() - degrees.inV());
  }

  private static long[][] planes(Zp zp, long[] point, Draws draws) {
    long[][] planes = new long[4][];
    Arrays.setAll(planes, i -> draws.residues(zp, 4));
    long inverse = zp.inv(point[3]);
    for (int i = 0; i < 3; i++) {
      planes[i][3] = zp.neg(zp.mul(zp.dot(planes[i], 0, point, 0, 1, 3), inverse));
    }
    return planes;
  }

  private static RationalMap swapped(RationalMap map) {
    List<Polynomial> swap = List.of(Polynomial.variable(1), Polynomial.variable(0));
    return new RationalMap(
        map.coordinates().stream().map(c -> c.evaluate(Polynomial.RING, swap)).toList());
  }
}
