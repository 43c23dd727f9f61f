package org.regulus.internal.forms;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Lifting;
import org.regulus.internal.algebra.Monomials;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.Reduction;
import org.regulus.internal.algebra.Unlucky;
import org.regulus.internal.algebra.ZpMatrix;
import org.regulus.internal.algebra.ZpResultant;
import org.regulus.internal.surface.Proof;
import org.regulus.internal.surface.RationalMap;
import org.regulus.internal.surface.ReducedForm;

/** The implicit equation of a parametrized surface: normalized, and checked exactly. */
public final class Equations {
  private Equations() {}

  /** The resultant of the mu-basis (Busé, Elkadi and Galligo, Proposition 3.6). */
  public static Polynomial ofRuled(ReducedForm form, MinimalBasis planes, Draws draws) {
    long[] monomials = Monomials.upToDegree(3, planes.degree());
    return Unlucky.retry(
        () -> {
          Polynomial equation =
              Polynomial.of(
                      monomials,
                      Lifting.lift(planes.field(), draws, at -> resultant(planes, at, draws)))
                  .normalized();
          Unlucky.unless(
              Proof.parametrizes(form, equation, draws), "an equation that was lifted too soon");
          return equation;
        });
  }

  /**
   * For any map whose surface has a known degree: a determinant of moving planes where one has that
   * degree, and otherwise the first relation among the monomials on the surface.
   */
  public static Polynomial ofMap(RationalMap map, int degree, Draws draws) {
    return Unlucky.retry(
        () -> {
          Optional<MovingPlanes> planes =
              MovingPlanes.forEquation(map, degree, Reduction.draw(map.field(), draws), draws);
          if (planes.isEmpty() && Math.pow(degree + 2, 3) / 6 > Relations.LIMIT) {
            throw new TooLarge("an equation of degree " + degree + " has too many unknown terms");
          }
          long[] monomials = Monomials.upToDegree(3, degree);
          Function<Reduction, long[]> residues =
              at ->
                  planes
                      .map(p -> p.determinant(at, draws))
                      .orElseGet(() -> relation(map, monomials, at, draws));
          Polynomial equation =
              Polynomial.of(monomials, Lifting.lift(map.field(), draws, residues)).normalized();
          Unlucky.unless(
              equation.degree() == degree && Proof.vanishesOn(equation, map, draws),
              "an equation that was lifted too soon");
          return equation;
        });
  }

  /** The curve in the plane where one coordinate is 0, with its multiplicities. */
  public static Polynomial section(Polynomial equation, int axis) {
    return equation.collect(axis).get(0).normalized();
  }

  private static long[] resultant(MinimalBasis planes, Reduction at, Draws draws) {
    Simplex grid = new Simplex(at.zp(), planes.degree(), draws);
    PlanesImage image = new PlanesImage(planes, at);
    long[] values =
        ZpResultant.ofEach(at.zp(), grid.size(), i -> image.at(grid.point(i)), draws.deadline());
    return ZpMatrix.normalized(at.zp(), grid.interpolate(values));
  }

  private static long[] relation(RationalMap map, long[] descending, Reduction at, Draws draws) {
    MapPoints points = new MapPoints(map.coordinates(), at);
    int degree = Monomials.degree(descending[0]);
    Relations<MapPoints.Point> relations =
        new Relations<>(
            at.zp(), () -> points.affine(draws.residues(at.zp(), 2), degree), draws.deadline());
    int last = descending.length - 1;
    for (int k = last; k >= 0; k--) {
      long monomial = descending[k];
      Optional<long[]> weights = relations.add(point -> point.coordinates().of(monomial));
      if (weights.isPresent()) {
        long[] ascending = Arrays.copyOf(weights.get(), descending.length);
        return IntStream.rangeClosed(0, last).mapToLong(i -> ascending[last - i]).toArray();
      }
    }
    throw new Unlucky("a surface of another degree");
  }
}
