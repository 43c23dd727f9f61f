package org.regulus.internal.forms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Lifting;
import org.regulus.internal.algebra.Monomials;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.RationalFunction;
import org.regulus.internal.algebra.Reduction;
import org.regulus.internal.algebra.Unlucky;
import org.regulus.internal.algebra.Zp;
import org.regulus.internal.algebra.ZpMatrix;
import org.regulus.internal.algebra.factor.Gcd;
import org.regulus.internal.surface.Degrees;
import org.regulus.internal.surface.RationalMap;

/**
 * The planes that follow a parametrized surface and use given monomials in its parameters. Their
 * coefficients form a matrix, linear in x, y and z, that annihilates those monomials on the
 * surface. Where it has nothing else in its kernel, its minors give the inverse, and its
 * determinant is a multiple of the equation. For a ruled surface it is Sylvester's matrix.
 */
final class MovingPlanes {
  /** Minors of a larger matrix would fill the memory. */
  private static final int LARGEST = 64;

  private final RationalMap map;
  private final long[] support;

  private MovingPlanes(RationalMap map, long[] support) {
    this.map = map;
    this.support = support;
  }

  /** The smallest matrix found whose last two monomials are a parameter and 1. */
  static Optional<MovingPlanes> forInverse(
      RationalMap map, int parameter, Reduction at, Draws draws) {
    long own = Monomials.power(parameter, 1);
    return supports(map.degrees())
        .filter(support -> Arrays.stream(support).anyMatch(m -> m == own))
        .map(support -> Arrays.stream(support).filter(m -> m != own && m != 0))
        .map(
            rest -> new MovingPlanes(map, LongStream.concat(rest, LongStream.of(own, 0)).toArray()))
        .filter(planes -> planes.onSurface(at, draws).length == planes.size() - 1)
        .findFirst();
  }

  /** A matrix whose determinant is not zero and has just the surface's degree. */
  static Optional<MovingPlanes> forEquation(
      RationalMap map, int degree, Reduction at, Draws draws) {
    return supports(map.degrees())
        .filter(support -> support.length == degree)
        .map(support -> new MovingPlanes(map, support))
        .filter(planes -> planes.offSurface(at, draws).length == degree)
        .findFirst();
  }

  /** The parameter as a quotient of minors, proposed and not yet checked. */
  RationalFunction inverse(Draws draws) {
    long[] monomials = Monomials.upToDegree(3, size() - 1);
    List<Algebraic> both =
        Lifting.lift(map.field(), draws, at -> minors(onSurface(at, draws), size() - 1, at, draws));
    Gcd.Cofactors parts =
        Gcd.cofactors(
            Polynomial.of(monomials, both.subList(monomials.length, both.size())).negate(),
            Polynomial.of(monomials, both.subList(0, monomials.length)),
            draws);
    return new RationalFunction(parts.first(), parts.second());
  }

  /** The determinant's coefficients, in the order of {@link Monomials#upToDegree}. */
  long[] determinant(Reduction at, Draws draws) {
    return minors(offSurface(at, draws), size(), at, draws);
  }

  private int size() {
    return support.length;
  }

  /** Rectangles and triangles of exponents, smallest first. */
  private static Stream<long[]> supports(Degrees degrees) {
    List<long[]> supports = new ArrayList<>();
    for (int a = 0; a <= 2 * degrees.inU(); a++) {
      for (int b = 0; b <= 2 * degrees.inV() && (a + 1) * (b + 1) <= LARGEST; b++) {
        long corner = Monomials.of(a, b);
        supports.add(
            Arrays.stream(Monomials.upToDegree(2, a + b))
                .filter(m -> Monomials.divides(m, corner))
                .toArray());
      }
    }
    for (int c = 1; (c + 1) * (c + 2) / 2 <= LARGEST; c++) {
      supports.add(Monomials.upToDegree(2, c));
    }
    return supports.stream().sorted(Comparator.comparingInt(support -> support.length));
  }

  private long[][] onSurface(Reduction at, Draws draws) {
    long[] point = new MapPoints(map.coordinates(), at).at(draws.residues(at.zp(), 2));
    return independent(at.zp(), planes(at, draws), point);
  }

  private long[][] offSurface(Reduction at, Draws draws) {
    return independent(at.zp(), planes(at, draws), draws.residues(at.zp(), 4));
  }

  /** A basis that depends on the prime alone: four coefficients for each monomial in turn. */
  private long[][] planes(Reduction at, Draws draws) {
    draws.deadline().check();
    Zp zp = at.zp();
    MapPoints points = new MapPoints(map.coordinates(), at);
    long[][] rows = new long[4 * size()][4 * size()];
    for (long[] row : rows) {
      long[] parameters = draws.residues(zp, 2);
      long[] point = points.at(parameters);
      MapPoints.Powers powers = new MapPoints.Powers(zp, parameters, size());
      Arrays.setAll(row, k -> zp.mul(powers.of(support[k / 4]), point[k % 4]));
    }
    return ZpMatrix.kernel(zp, rows, rows.length);
  }

  /** The first planes whose rows of the matrix are independent at a point. */
  private long[][] independent(Zp zp, long[][] planes, long[] point) {
    if (planes.length == 0) {
      return planes;
    }
    int[] chosen = ZpMatrix.echelon(zp, ZpMatrix.transpose(matrix(zp, planes, point)));
    return Arrays.stream(chosen).mapToObj(i -> planes[i]).toArray(long[][]::new);
  }

  private long[][] matrix(Zp zp, long[][] planes, long[] point) {
    long[][] matrix = new long[planes.length][size()];
    for (int i = 0; i < planes.length; i++) {
      for (int j = 0; j < size(); j++) {
        matrix[i][j] = zp.dot(planes[i], 4 * j, point, 0, 1, 4);
      }
    }
    return matrix;
  }

  /** One after another, the maximal minors that use the first {@code rows - 1} columns. */
  private long[] minors(long[][] planes, int rows, Reduction at, Draws draws) {
    Unlucky.unless(planes.length == rows, "two primes that disagree");
    Zp zp = at.zp();
    Simplex grid = new Simplex(zp, rows, draws);
    long[][] values = new long[grid.size()][];
    for (int i = 0; i < values.length; i++) {
      draws.deadline().check();
      values[i] = lastRow(zp, matrix(zp, planes, grid.point(i)));
    }
    long[][] minors = ZpMatrix.transpose(values);
    Arrays.setAll(minors, i -> grid.interpolate(minors[i]));
    return ZpMatrix.normalized(zp, ZpMatrix.flatten(minors, grid.size()));
  }

  /** Gauss's elimination. It swaps the same rows at every general point, so no sign is kept. */
  private static long[] lastRow(Zp zp, long[][] matrix) {
    int last = matrix.length - 1;
    long product = 1;
    for (int column = 0; column < last; column++) {
      int found = column;
      while (found < last && matrix[found][column] == 0) {
        found++;
      }
      long[] pivot = matrix[found];
      matrix[found] = matrix[column];
      long minus = zp.neg(zp.inv(pivot[column]));
      product = zp.mul(product, pivot[column]);
      for (int i = column + 1; i <= last; i++) {
        long factor = zp.mul(matrix[i][column], minus);
        for (int k = column + 1; k < pivot.length && factor != 0; k++) {
          matrix[i][k] = zp.mulAdd(factor, pivot[k], matrix[i][k]);
        }
      }
    }
    long scale = product;
    return Arrays.stream(matrix[last]).skip(last).map(entry -> zp.mul(entry, scale)).toArray();
  }
}
