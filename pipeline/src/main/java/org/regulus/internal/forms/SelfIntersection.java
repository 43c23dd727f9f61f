package org.regulus.internal.forms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Deadline;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Interpolation;
import org.regulus.internal.algebra.Lifting;
import org.regulus.internal.algebra.Monomials;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Reduction;
import org.regulus.internal.algebra.Univariate;
import org.regulus.internal.algebra.Unlucky;
import org.regulus.internal.algebra.Zp;
import org.regulus.internal.algebra.ZpMatrix;
import org.regulus.internal.algebra.ZpPoly;
import org.regulus.internal.algebra.ZpResultant;
import org.regulus.internal.algebra.factor.Gcd;
import org.regulus.internal.curve.Forms;
import org.regulus.internal.surface.PluckerCurve;
import org.regulus.internal.surface.ReducedForm;

/**
 * Where a ruled surface meets itself, in both forms of Busé, Elkadi and Galligo's section 4.
 *
 * <p>At a point of the line at s, both planes of the mu-basis have the root s. The point lies on a
 * second line if they share another: so the resultant of the two quotients vanishes on the curve.
 */
public final class SelfIntersection {
  private final Zp zp;
  private final MinimalBasis planes;
  private final PlanesImage image;
  private final Draws draws;

  private SelfIntersection(MinimalBasis planes, Reduction at, Draws draws) {
    this.zp = at.zp();
    this.planes = planes;
    this.image = new PlanesImage(planes, at);
    this.draws = draws;
  }

  /**
   * The curve in s and t, without repeated factors; 1 if there is none. It is lifted, and then
   * compared at one more random prime.
   */
  public static Polynomial curve(
      ReducedForm form, MinimalBasis points, MinimalBasis planes, Draws draws) {
    int d = planes.degree();
    if (d <= 2) {
      return Polynomial.ONE;
    }
    Function<Reduction, long[]> residues =
        at -> new SelfIntersection(planes, at, draws).residues(form, points, at);
    NumberField field = form.lines().field();
    List<Algebraic> lifted =
        Unlucky.retry(
            () -> {
              List<Algebraic> vector = Lifting.lift(field, draws, residues);
              Reduction at = Reduction.draw(field, draws);
              Unlucky.unless(
                  Arrays.equals(at.of(vector), residues.apply(at)),
                  "a curve that was lifted too soon");
              return vector;
            });
    List<Univariate> rows = Forms.split(lifted, lifted.size() / d - 1);
    Polynomial across = Polynomial.ZERO;
    for (int j = 0; j < d - 1; j++) {
      across =
          across.add(Polynomial.of(rows.get(j), 0).timesTerm(Rational.ONE, Monomials.power(1, j)));
    }
    across = across.normalized();
    if (across.degree(1) > 1) {
      across = Gcd.cofactors(across, across.derivative(1), draws).first();
    }
    return across.multiply(Polynomial.of(rows.get(d - 1), 0).normalized()).normalized();
  }

  /**
   * The condition that two lines meet, in the sum and the product of their parameters. It is 0 if
   * all do, as on a cone.
   */
  public static Polynomial pairs(PluckerCurve lines, Deadline deadline) {
    Polynomial first = Polynomial.variable(0);
    Polynomial second = Polynomial.variable(1);
    List<Univariate> dual = PluckerCurve.dual(lines.minors());
    Polynomial meeting = Polynomial.ZERO;
    for (int i = 0; i < 6; i++) {
      meeting =
          meeting.add(
              Polynomial.of(lines.minors().get(i), 0).multiply(Polynomial.of(dual.get(i), 1)));
    }
    Polynomial rest = meeting.divideExactly(first.subtract(second).pow(2)).orElseThrow();
    List<Polynomial> terms = new ArrayList<>();
    while (!rest.isZero()) {
      deadline.check();
      int products = Monomials.exponent(rest.monomial(0), 1);
      int sums = Monomials.exponent(rest.monomial(0), 0) - products;
      terms.add(Polynomial.term(rest.leading(), Monomials.of(sums, products)));
      rest =
          rest.subtract(
              first
                  .add(second)
                  .pow(sums)
                  .timesTerm(rest.leading(), Monomials.of(products, products)));
    }
    return Polynomial.sum(terms).normalized();
  }

  /** Rows of one width: the curve across the lines by powers of t, then the multiple lines. */
  private long[] residues(ReducedForm form, MinimalBasis points, Reduction at) {
    int d = planes.degree();
    long[][] parts = Forms.reduce(form.polynomials(), at);
    long[][] start = new long[4][0];
    long[][] direction = new long[4][0];
    for (int which = 0; which < 2; which++) {
      start[form.others().get(which)] = parts[2 * which];
      direction[form.others().get(which)] = parts[2 * which + 1];
    }
    start[PluckerCurve.W] = parts[4];
    direction[form.axis()] = parts[4];

    // The reduced form has base points, which put false factors in s into the resultant.
    long[] ts = draws.residues(zp, d - 1);
    long[][] slices = new long[d - 1][];
    Arrays.setAll(slices, j -> along(start, direction, ts[j]));
    long[] content = Arrays.stream(slices).reduce((a, b) -> ZpPoly.gcd(zp, a, b)).orElseThrow();
    Arrays.setAll(slices, j -> Arrays.copyOf(ZpPoly.quotient(zp, slices[j], content), width()));
    long[][] byPowerOfS = Interpolation.at(zp, ts, ZpMatrix.transpose(slices));
    Arrays.setAll(byPowerOfS, i -> Arrays.copyOf(byPowerOfS[i], d - 1));
    long[] across =
        ZpMatrix.normalized(zp, ZpMatrix.flatten(ZpMatrix.transpose(byPowerOfS), width()));

    long[] all = Arrays.copyOf(across, d * width());
    long[] lines =
        multipleLines(Forms.reduce(points.first(), at), Forms.reduce(points.second(), at));
    System.arraycopy(lines, 0, all, across.length, lines.length);
    return all;
  }

  /** The true factors in s, each once: those of the form without base points. */
  private long[] multipleLines(long[][] a, long[][] b) {
    long[] common = ZpPoly.gcd(zp, along(a, b, draws.residue(zp)), along(a, b, draws.residue(zp)));
    return common.length == 1
        ? common
        : ZpPoly.quotient(zp, common, ZpPoly.gcd(zp, common, ZpPoly.derivative(zp, common)));
  }

  /** The resultant along the curve a + t b, as a polynomial in s. */
  private long[] along(long[][] a, long[][] b, long t) {
    long[][] curve = new long[4][];
    Arrays.setAll(curve, i -> ZpPoly.add(zp, a[i], ZpPoly.scale(zp, b[i], t)));
    long origin = draws.residue(zp);
    long[] values =
        ZpResultant.ofEach(zp, width(), k -> quotients(curve, zp.add(origin, k)), draws.deadline());
    return ZpPoly.translate(zp, Interpolation.atIntegers(zp, values)[0], zp.neg(origin));
  }

  private long[][] quotients(long[][] curve, long s) {
    long[][] pair = image.at(ZpMatrix.apply(zp, curve, zp.powers(s, planes.degree() + 1)));
    Arrays.setAll(pair, i -> ZpPoly.quotient(zp, pair[i], new long[] {zp.neg(s), 1}));
    return pair;
  }

  /** One more than a bound on the resultant's degree in s. */
  private int width() {
    int d = planes.degree();
    int low = Forms.degree(planes.first()) - 1;
    return d * (d - 2) + 2 * low * (d - 2 - low) + 1;
  }
}
