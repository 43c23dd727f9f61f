package org.regulus.internal.surface;

import java.util.Arrays;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Interpolation;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.Reduction;
import org.regulus.internal.algebra.Unlucky;
import org.regulus.internal.algebra.Zp;
import org.regulus.internal.algebra.ZpMatrix;
import org.regulus.internal.algebra.ZpPoly;
import org.regulus.internal.algebra.field.RealSubfield;
import org.regulus.internal.curve.CurveImage;
import org.regulus.internal.curve.Images;
import org.regulus.internal.curve.LiftedCurve;
import org.regulus.internal.curve.Normalization;
import org.regulus.internal.curve.PlaneCurve;

/**
 * The family of lines of a ruled implicit surface of degree 3 or more: Shen and Pérez-Díaz's
 * Algorithm 1, on a general section.
 */
public sealed interface Rulings {
  /** Reduction can only lower the genus, so one prime with positive genus settles it. */
  record Irrational(int genus) implements Rulings {}

  /** The family as a curve in Plücker space: proposed, and not yet checked. */
  record Rational(LiftedCurve lines) implements Rulings {}

  /** The lines over {@code field} if they can be. */
  static Rulings of(Polynomial equation, NumberField field, PlaneSection section, Draws draws) {
    Normalization directrix = new Normalization(section.curve(), draws);
    if (directrix.genus() > 0) {
      return new Irrational(directrix.genus());
    }
    Images<CurveImage> images =
        new Images<>(
            field,
            draws,
            section.reduction(),
            linesThrough(directrix, section, draws),
            reduction -> {
              PlaneSection next = PlaneSection.of(equation, reduction, draws);
              return linesThrough(new Normalization(next.curve(), draws), next, draws);
            });
    return new Rational(LiftedCurve.of(images, draws));
  }

  /** Real lines, in the tower of {@code field}, for a rational surface that real lines sweep. */
  static LiftedCurve real(Polynomial equation, NumberField field, Draws draws) {
    RealSubfield subfield = new RealSubfield(equation.coefficients(), field);
    Polynomial inner =
        equation
            .withCoefficients(equation.coefficients().stream().map(subfield::inward).toList())
            .normalized();
    Reduction reduction = Reduction.draw(subfield.field(), draws);
    if (of(inner, subfield.field(), PlaneSection.of(inner, reduction, draws), draws)
        instanceof Rational found) {
      LiftedCurve lines = found.lines();
      return new LiftedCurve(
          lines.forms().stream().map(subfield::outward).toList(), true, lines.doubtful());
    }
    throw new Unlucky("two sections that disagree");
  }

  /**
   * The line through each point of the section. Scaled so that it climbs from the plane at the rate
   * W, the section's own denominator, it is a polynomial of degree d; one spare value tests that.
   */
  private static CurveImage linesThrough(
      Normalization directrix, PlaneSection section, Draws draws) {
    Zp zp = section.reduction().zp();
    long[][] curve = directrix.parametrize(draws);
    int degree = curve[2].length - 1;
    int count = degree + 2;
    long[] weights = new long[count];
    Arrays.setAll(weights, s -> ZpPoly.evaluate(zp, curve[2], s));
    long[] inverses = zp.inv(weights);
    long[][] lines = new long[count][];
    long[] climbs = new long[count];
    for (int s = 0; s < count; s++) {
      long x = zp.mul(ZpPoly.evaluate(zp, curve[0], s), inverses[s]);
      long y = zp.mul(ZpPoly.evaluate(zp, curve[1], s), inverses[s]);
      Contact contact = section.contact(new PlaneCurve.Point(x, y));
      lines[s] = contact.line(zp);
      climbs[s] = section.coordinates().height(contact.along());
    }
    climbs = zp.inv(climbs);
    for (int s = 0; s < count; s++) {
      lines[s] = Arrays.copyOf(ZpPoly.scale(zp, lines[s], zp.mul(weights[s], climbs[s])), 6);
    }
    return CurveImage.of(
        section.reduction(), degree, Interpolation.atIntegers(zp, ZpMatrix.transpose(lines)));
  }
}
