package org.regulus.internal.surface;

import java.util.Arrays;
import java.util.List;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Identity;
import org.regulus.internal.algebra.Monomials;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.Reduction;
import org.regulus.internal.algebra.Univariate;
import org.regulus.internal.algebra.Vectors;
import org.regulus.internal.algebra.Zp;
import org.regulus.internal.algebra.ZpBivariate;
import org.regulus.internal.algebra.ZpMatrix;
import org.regulus.internal.algebra.ZpPoly;
import org.regulus.internal.curve.CurveImage;
import org.regulus.internal.curve.Forms;

/**
 * The exact checks that a parametrization passes before it leaves. Each is a polynomial {@link
 * Identity}, tested on a grid large enough for its degree, at enough primes for its height.
 */
public final class Proof {
  private Proof() {}

  /**
   * Whether the form is a proper parametrization of an absolutely irreducible equation with integer
   * coordinates. Lines on the surface run through it once exactly when their degree is its own.
   */
  public static boolean parametrizes(ReducedForm form, Polynomial equation, Draws draws) {
    PluckerCurve lines = form.lines();
    double bits =
        Identity.bits(equation.coefficients())
            + equation.degree() * Identity.bits(Forms.coefficients(lines.minors()));
    return lines.degree() == equation.degree()
        && isProperFamily(lines, draws)
        && Identity.holds(
            lines.field().join(equation.field()), bits, draws, at -> liesOn(form, equation, at));
  }

  /**
   * Whether the form is a proper parametrization of the image of a map, given that this is a
   * surface and not a plane. Every point must lie on the line that the pencil names; and only a
   * plane can be covered twice by a proper family of lines.
   */
  public static boolean parametrizes(
      ReducedForm form, RationalMap map, Pencil pencil, Draws draws) {
    PluckerCurve lines = form.lines();
    List<Polynomial> pair = RationalMap.primitive(List.of(pencil.top(), pencil.bottom()));
    NumberField field =
        lines.field().join(map.field()).join(Vectors.field(RationalMap.coefficients(pair)));
    double bits =
        Identity.bits(RationalMap.coefficients(map.coordinates()))
            + Identity.bits(Forms.coefficients(lines.minors()))
            + lines.degree() * Identity.bits(RationalMap.coefficients(pair));
    return !pair.get(0).isZero()
        && !pair.get(1).isZero()
        && !pair.get(0).normalized().equals(pair.get(1).normalized())
        && isProperFamily(lines, draws)
        && Identity.holds(field, bits, draws, at -> isIncident(form, map, pair, at, draws));
  }

  /** Whether an equation with integer coordinates vanishes on the image of a map. */
  public static boolean vanishesOn(Polynomial equation, RationalMap map, Draws draws) {
    double bits =
        Identity.bits(equation.coefficients())
            + equation.degree() * Identity.bits(RationalMap.coefficients(map.coordinates()));
    Degrees grid = map.degrees().times(equation.degree());

    return Identity.holds(
        map.field().join(equation.field()),
        bits,
        draws,
        at -> {
          Zp zp = at.zp();
          MapImage image = new MapImage(map, at, draws);
          EquationImage surface = new EquationImage(equation, at);
          for (int u = 0; u <= grid.inU(); u++) {
            draws.deadline().check();
            long[][] curve = image.atU(u);
            for (int v = 0; v <= grid.inV(u); v++) {
              long[] point = ZpMatrix.apply(zp, curve, zp.powers(v, map.degrees().inV() + 1));
              if (surface.at(point) != 0) {
                return false;
              }
            }
          }
          return true;
        });
  }

  /**
   * Whether the minors describe lines, have no common factor, and reach a general line once.
   * Reduction can only enlarge a fibre, so a single small one settles the last two.
   */
  private static boolean isProperFamily(PluckerCurve lines, Draws draws) {
    Reduction at = draws.kept(lines.field());
    CurveImage image = CurveImage.of(at, lines.degree(), Forms.reduce(lines.minors(), at));
    long[] line = image.at(draws.residue(at.zp()));
    long[] atInfinity = at.of(Forms.coefficient(lines.minors(), lines.degree()));
    return PluckerCurve.isLine(lines.minors())
        && ZpMatrix.rank(at.zp(), new long[][] {line, atInfinity}) == 2
        && image.preimage(line).length == 2;
  }

  private static boolean liesOn(ReducedForm form, Polynomial equation, Reduction at) {
    Zp zp = at.zp();
    int d = equation.degree();
    List<Univariate> exact = form.polynomials();
    long[][] polynomials = Forms.reduce(exact, at);
    if (polynomials[4].length == 0) {
      return false;
    }
    long[][] samples = new long[d * Forms.degree(exact) + 1][];
    long[] denominators = new long[samples.length];
    for (int s = 0, next = 0; next < samples.length; s++) {
      samples[next] = ZpMatrix.apply(zp, polynomials, zp.powers(s, d + 1));
      denominators[next] = samples[next][4];
      next += denominators[next] == 0 ? 0 : 1;
    }
    long[] inverses = zp.inv(denominators);
    for (int k = 0; k < samples.length; k++) {
      samples[k] = Arrays.copyOf(ZpPoly.scale(zp, samples[k], inverses[k]), 4);
    }
    long[] coefficients = at.of(equation.coefficients());
    int inT = degreeAlongLines(form, equation);
    long[] powers = new long[equation.degree(form.others().get(0)) + 1];
    for (int t = 0; t <= inT; t++) {
      long[][] slice = slice(zp, equation, coefficients, form, t);
      powers[0] = 1;
      for (long[] sample : samples) {
        for (int i = 1; i < powers.length; i++) {
          powers[i] = zp.mul(powers[i - 1], sample[0]);
        }
        long value = 0;
        for (int j = slice.length - 1; j >= 0; j--) {
          value = zp.mulAdd(value, sample[2], zp.dot(slice[j], powers));
        }
        if (value != 0) {
          return false;
        }
        sample[0] = zp.add(sample[0], sample[1]);
        sample[2] = zp.add(sample[2], sample[3]);
      }
    }
    return true;
  }

  /** A bound on the degree in t: only coordinates that vary along the lines count. */
  private static int degreeAlongLines(ReducedForm form, Polynomial equation) {
    int degree = 0;
    for (int term = 0; term < equation.size(); term++) {
      int sum = 0;
      for (int axis = 0; axis < 3; axis++) {
        boolean level = form.lines().minor(axis, PluckerCurve.W).isZero();
        sum += level ? 0 : Monomials.exponent(equation.monomial(term), axis);
      }
      degree = Math.max(degree, sum);
    }
    return degree;
  }

  /** The equation with t for the form's axis, as rows by the powers of its second coordinate. */
  private static long[][] slice(
      Zp zp, Polynomial equation, long[] coefficients, ReducedForm form, long t) {
    int first = form.others().get(0);
    int second = form.others().get(1);
    long[] powers = zp.powers(t, equation.degree() + 1);
    long[][] rows = new long[equation.degree(second) + 1][equation.degree(first) + 1];
    for (int term = 0; term < coefficients.length; term++) {
      long monomial = equation.monomial(term);
      long[] row = rows[Monomials.exponent(monomial, second)];
      int i = Monomials.exponent(monomial, first);
      row[i] =
          zp.mulAdd(coefficients[term], powers[Monomials.exponent(monomial, form.axis())], row[i]);
    }
    Arrays.setAll(rows, j -> ZpPoly.trim(rows[j]));
    return rows;
  }

  private static boolean isIncident(
      ReducedForm form, RationalMap map, List<Polynomial> pencil, Reduction at, Draws draws) {
    Zp zp = at.zp();
    int d = form.lines().degree();
    long[][] polynomials = Forms.reduce(form.polynomials(), at);
    MapImage image = new MapImage(map, at, draws);
    ZpBivariate top = ZpBivariate.of(at, pencil.get(0));
    ZpBivariate bottom = ZpBivariate.of(at, pencil.get(1));
    Degrees grid = map.degrees().plus(Degrees.of(pencil).times(d));
    for (int u = 0; u <= grid.inU(); u++) {
      long[][] curve = image.atU(u);
      long[] tops = top.atX(u);
      long[] bottoms = bottom.atX(u);
      for (int v = 0; v <= grid.inV(u); v++) {
        long[] monomials = zp.powers(ZpPoly.evaluate(zp, tops, v), d + 1);
        long[] lower = zp.powers(ZpPoly.evaluate(zp, bottoms, v), d + 1);
        for (int k = 0; k < d; k++) {
          monomials[k] = zp.mul(monomials[k], lower[d - k]);
        }
        long[] line = ZpMatrix.apply(zp, polynomials, monomials);
        long[] point = ZpMatrix.apply(zp, curve, zp.powers(v, map.degrees().inV() + 1));
        for (int i = 0; i < 2; i++) {
          long onLine =
              zp.mulAdd(
                  line[2 * i], point[PluckerCurve.W], zp.mul(line[2 * i + 1], point[form.axis()]));
          if (onLine != zp.mul(line[4], point[form.others().get(i)])) {
            return false;
          }
        }
      }
    }
    return true;
  }
}
