package org.regulus.internal.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Interpolation;
import org.regulus.internal.algebra.Reduction;
import org.regulus.internal.algebra.Unlucky;
import org.regulus.internal.algebra.Zp;
import org.regulus.internal.algebra.ZpMatrix;
import org.regulus.internal.algebra.ZpPoly;

/**
 * A proper parametrization of a curve that is traced, perhaps several times over, by a black box.
 *
 * @param turns how often the box runs through the curve
 */
public record Luroth(CurveImage curve, int turns) {
  /** A vector, to any scale, at each point of the plane. */
  @FunctionalInterface
  public interface Box {
    long[] at(long u, long v);
  }

  /**
   * Finds the box's degree by rational interpolation. By Lüroth's theorem the ratio of two of its
   * fibres is then a proper parameter.
   *
   * @param box the curve's point at 0, 1, 2, ..., each to any scale; these must be general places
   * @param guess the box's degree, if that is known; else any small number
   * @param limit a bound on that degree
   */
  public static Luroth of(
      Reduction reduction, LongFunction<long[]> box, int guess, long limit, Draws draws) {
    Zp zp = reduction.zp();
    List<long[]> points = new ArrayList<>(List.<long[]>of(box.apply(0)));
    long[] unit = draws.residues(zp, points.get(0).length);
    long[] probe = draws.residues(zp, unit.length);
    for (int bound = guess; bound < 2 * limit + guess; bound += bound / 2 + 1) {
      draws.deadline().check();
      int count = 2 * bound + 2;
      while (points.size() < count) {
        points.add(box.apply(points.size()));
      }
      long[] scales = zp.inv(points.stream().mapToLong(point -> zp.dot(point, unit)).toArray());
      long[] values = new long[count];
      Arrays.setAll(values, k -> zp.mul(zp.dot(points.get(k), probe), scales[k]));
      long[] nodes = new long[count];
      Arrays.setAll(nodes, k -> k);
      long[] denominator =
          ZpPoly.reconstruct(
              zp, Interpolation.atIntegers(zp, values)[0], ZpPoly.withRoots(zp, nodes), bound)[1];
      if (denominator.length <= bound + 1) {
        long[][] samples = new long[denominator.length][];
        for (int k = 0; k < samples.length; k++) {
          long scale = zp.mul(scales[k], ZpPoly.evaluate(zp, denominator, k));
          samples[k] = Arrays.copyOf(ZpPoly.scale(zp, points.get(k), scale), unit.length);
        }
        return proper(reduction, samples, draws);
      }
    }
    throw new Unlucky("a curve that is not rational");
  }

  /** The same along a general line of the plane, for a box of two parameters. */
  public static Luroth alongLine(Reduction reduction, Box box, int guess, long limit, Draws draws) {
    Zp zp = reduction.zp();
    long[] line = draws.residues(zp, 3);
    return of(
        reduction,
        k -> box.at(zp.add(line[0], k), zp.mulAdd(line[2], k, line[1])),
        guess,
        limit,
        draws);
  }

  /** From the values of coprime forms of degree n at 0, ..., n. */
  private static Luroth proper(Reduction reduction, long[][] samples, Draws draws) {
    Zp zp = reduction.zp();
    int n = samples.length - 1;
    Unlucky.unless(n > 0, "a constant curve");
    CurveImage traced =
        CurveImage.of(reduction, n, Interpolation.atIntegers(zp, ZpMatrix.transpose(samples)));
    long[] top = traced.preimage(traced.at(draws.residue(zp)));
    int turns = top.length - 1;
    if (turns == 1) {
      return new Luroth(traced, 1);
    }
    long[] bottom = traced.preimage(traced.at(draws.residue(zp)));
    Unlucky.unless(turns > 0 && bottom.length == top.length && n % turns == 0, "a special fibre");
    int degree = n / turns;
    long[] nodes = new long[degree + 1];
    Arrays.setAll(nodes, k -> ZpPoly.evaluate(zp, bottom, k));
    long[] inverses = zp.inv(nodes);
    long[][] values = new long[samples[0].length][degree + 1];
    for (int k = 0; k <= degree; k++) {
      nodes[k] = zp.mul(ZpPoly.evaluate(zp, top, k), inverses[k]);
      long scale = zp.pow(inverses[k], degree);
      for (int i = 0; i < values.length; i++) {
        values[i][k] = zp.mul(samples[k][i], scale);
      }
    }
    return new Luroth(CurveImage.of(reduction, degree, Interpolation.at(zp, nodes, values)), turns);
  }
}
