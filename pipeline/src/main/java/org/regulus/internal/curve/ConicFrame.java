package org.regulus.internal.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Reduction;
import org.regulus.internal.algebra.Univariate;
import org.regulus.internal.algebra.Unlucky;
import org.regulus.internal.algebra.Vectors;
import org.regulus.internal.algebra.Zp;
import org.regulus.internal.algebra.ZpPoly;
import org.regulus.internal.curve.conic.Conic;
import org.regulus.internal.curve.conic.ConicParametrization;

/**
 * Fixes a curve's parameter at every prime at once, through a conic.
 *
 * <p>The squares among the combinations of three quadratic covariants form a conic that is defined
 * over the curve's field and is isomorphic to the curve. To parametrize the one is to parametrize
 * the other, over the same field.
 */
final class ConicFrame {
  private static final int LONG_BITS = 256;

  private final Images<CurveImage> images;
  private final Covariants covariants;
  private final Draws draws;
  private final List<List<Algebraic>> gram;

  ConicFrame(Images<CurveImage> images, Covariants covariants, Draws draws) {
    this.images = images;
    this.covariants = covariants;
    this.draws = draws;
    List<Algebraic> g = images.lift(covariants::gram);
    this.gram =
        List.of(
            List.of(g.get(0), g.get(1), g.get(2)),
            List.of(g.get(1), g.get(3), g.get(4)),
            List.of(g.get(2), g.get(4), g.get(5)));
  }

  Covariants covariants() {
    return covariants;
  }

  /** Whether the conic's numbers are too long for factoring to be worth a try. */
  boolean isLong() {
    return gram.stream().anyMatch(row -> Vectors.bits(row) > LONG_BITS);
  }

  /**
   * Solves the conic. Further covariants cost more primes, and are not needed for an answer over Q,
   * which {@link Minimization} can shorten afterwards.
   */
  ConicParametrization solve() {
    NumberField field = images.field();
    if (field.isRationals()) {
      ConicParametrization quick = Conic.parametrize(gram, List.of(), field, draws);
      if (Forms.field(quick.point()).isRationals()) {
        return quick;
      }
    }
    return Conic.parametrize(gram, lattice(), field, draws);
  }

  /** Solves the conic given a point of the curve that is the same at every prime. */
  ConicParametrization solveThrough(ToLongFunction<CurveImage> root) {
    List<Algebraic> point = images.lift(curve -> covariants.square(curve, root.applyAsLong(curve)));
    return Conic.parametrize(gram, lattice(), point, images.field(), draws);
  }

  private List<List<Algebraic>> lattice() {
    List<List<Algebraic>> vectors = new ArrayList<>();
    if (covariants.recipes().size() > 3) {
      List<Algebraic> flat = images.lift(covariants::others);
      for (int from = 0; from < flat.size(); from += 3) {
        vectors.add(flat.subList(from, from + 3));
      }
    }
    return vectors;
  }

  /** The curve's forms in the parameter that the conic's parametrization gives it. */
  List<Univariate> forms(ConicParametrization conic) {
    NumberField field = images.field().join(Forms.field(conic.point()));
    return Forms.split(
        images.lift(field, (at, curve) -> reframe(curve, at, conic.point()).normalized()),
        images.first().degree());
  }

  /** The conic's point is (A + s B)^2 for linear forms A and B, whose ratio is the parameter. */
  private CurveImage reframe(CurveImage curve, Reduction at, List<Univariate> point) {
    Zp zp = curve.zp();
    long[][] basis = covariants.basis(curve);
    long[] square = ZpPoly.combine(zp, at.of(Forms.coefficient(point, 0)), basis);
    long[] twiceProduct = ZpPoly.combine(zp, at.of(Forms.coefficient(point, 1)), basis);
    Unlucky.unless(square.length == 3, "a frame that meets infinity");
    long[] other = ZpPoly.combine(zp, at.of(Forms.coefficient(point, 2)), basis);
    // Without this, a conic that was lifted too soon would give forms that never settle.
    Unlucky.unless(
        zp.cross(square[1], square[1], zp.mul(square[0], 4), square[2]) == 0
            && Arrays.equals(
                ZpPoly.mul(zp, twiceProduct, twiceProduct),
                ZpPoly.scale(zp, ZpPoly.mul(zp, square, other), 4)),
        "a conic that was lifted too soon");
    long[] a = ZpPoly.derivative(zp, square);
    return curve.inParameter(
        ZpPoly.quotient(zp, square, a), ZpPoly.quotient(zp, twiceProduct, ZpPoly.scale(zp, a, 2)));
  }
}
