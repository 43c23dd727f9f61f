package org.regulus.internal.forms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Identity;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.RationalFunction;
import org.regulus.internal.algebra.Reduction;
import org.regulus.internal.algebra.Unlucky;
import org.regulus.internal.algebra.Vectors;
import org.regulus.internal.algebra.Zp;
import org.regulus.internal.surface.RationalMap;
import org.regulus.internal.surface.ReducedForm;

/**
 * The inverse of a proper parametrization of a hypersurface. Each parameter is proposed modulo
 * primes as a fraction in the coordinates, and then proved to undo the map.
 */
public final class Inversion {
  /** Up to this degree the lowest inverse of a surface costs less than a matrix of planes. */
  private static final int LOW = 9;

  private static final int HIGHEST = 200;

  private Inversion() {}

  /**
   * Every parameter.
   *
   * @param map in n parameters, for n up to 3: n + 1 numerators and their denominator, with integer
   *     coordinates. It must be proper.
   */
  public static List<RationalFunction> of(List<Polynomial> map, Draws draws) {
    return IntStream.range(0, map.size() - 2).mapToObj(i -> parameter(map, i, draws)).toList();
  }

  /** s and t, of which t is a coordinate. */
  public static List<RationalFunction> of(ReducedForm form, Draws draws) {
    return List.of(
        parameter(RationalMap.of(form.coordinates()).coordinates(), 0, draws),
        RationalFunction.of(Polynomial.variable(form.axis())));
  }

  private static RationalFunction parameter(List<Polynomial> map, int parameter, Draws draws) {
    return Unlucky.retry(
        () -> {
          RationalFunction proposed = propose(map, parameter, draws);
          RationalFunction inverse = Quotients.shortest(proposed);
          Unlucky.unless(
              undoes(inverse, map, parameter, draws), "an inverse that failed its check");
          return inverse;
        });
  }

  private static RationalFunction propose(List<Polynomial> map, int parameter, Draws draws) {
    NumberField field = Vectors.field(RationalMap.coefficients(map));
    Reduction at = Reduction.draw(field, draws);
    Optional<LowestInverse> lowest = Optional.empty();
    if (map.size() == 4) {
      lowest = LowestInverse.search(map, parameter, LOW, at, draws);
      if (lowest.isEmpty()) {
        Optional<MovingPlanes> planes =
            MovingPlanes.forInverse(new RationalMap(map), parameter, at, draws);
        if (planes.isPresent()) {
          return planes.get().inverse(draws);
        }
      }
    }
    return lowest
        .or(() -> LowestInverse.search(map, parameter, HIGHEST, at, draws))
        .orElseThrow(() -> new TooLarge("its degree passes " + HIGHEST))
        .lift(field, draws);
  }

  /**
   * Whether A - u B vanishes on the map and B does not. With denominators cleared that is a
   * polynomial in the parameters, so a grid as large as its degrees decides it.
   */
  static boolean undoes(
      RationalFunction inverse, List<Polynomial> map, int parameter, Draws draws) {
    List<Polynomial> pair = List.of(inverse.numerator(), inverse.denominator());
    List<Algebraic> own = RationalMap.coefficients(pair);
    List<Algebraic> given = RationalMap.coefficients(map);
    int degree = Math.max(pair.get(0).degree(), pair.get(1).degree());
    List<int[]> grid = grid(map, parameter, degree);
    return Identity.holds(
        Vectors.field(given).join(Vectors.field(own)),
        Identity.bits(own) + degree * Identity.bits(given),
        draws,
        at -> {
          Zp zp = at.zp();
          MapPoints points = new MapPoints(map, at);
          PolynomialImage above = new PolynomialImage(pair.get(0), at);
          PolynomialImage below = new PolynomialImage(pair.get(1), at);
          long[] corner = draws.residues(zp, map.size() - 2);
          for (int[] steps : grid) {
            draws.deadline().check();
            long[] parameters = new long[corner.length];
            Arrays.setAll(parameters, i -> zp.add(corner[i], steps[i]));
            MapPoints.Powers point = points.affine(parameters, degree).coordinates();
            long bottom = below.at(point);
            if (bottom == 0 || above.at(point) != zp.mul(bottom, parameters[parameter])) {
              return false;
            }
          }
          return true;
        });
  }

  /** Every exponent that can occur in u times a form of some degree in the map's coordinates. */
  private static List<int[]> grid(List<Polynomial> map, int parameter, int degree) {
    int total = degree * map.stream().mapToInt(Polynomial::degree).max().orElseThrow() + 1;
    List<int[]> grid = List.of(new int[map.size() - 2]);
    for (int variable = 0; variable < map.size() - 2; variable++) {
      int highest = 0;
      for (Polynomial coordinate : map) {
        highest = Math.max(highest, degree * coordinate.degree(variable));
      }
      highest += variable == parameter ? 1 : 0;
      List<int[]> longer = new ArrayList<>();
      for (int[] start : grid) {
        for (int e = Math.min(highest, total - IntStream.of(start).sum()); e >= 0; e--) {
          int[] next = start.clone();
          next[variable] = e;
          longer.add(next);
        }
      }
      grid = longer;
    }
    return grid;
  }
}
