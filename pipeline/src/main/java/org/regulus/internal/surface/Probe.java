package org.regulus.internal.surface;

import java.util.Optional;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.Reduction;
import org.regulus.internal.algebra.Zp;
import org.regulus.internal.curve.PlaneCurve;

/**
 * The line test at a random point of a surface, modulo a random prime. When it finds no line, it is
 * the witness that the surface is not ruled.
 *
 * @param point x, y and z
 * @param parameters u and v; none for an equation
 */
public record Probe(
    LineTest.Finding finding, Reduction reduction, long[] point, long[] parameters) {
  /** A map of rank 2 has it at a random point, but for a chance of its degree in 2^58. */
  private static final int RANK_TRIALS = 2;

  /** Probes an absolutely irreducible equation of degree 3 or more. */
  public static Probe of(Polynomial equation, Draws draws) {
    PlaneSection section = PlaneSection.draw(equation, draws);
    return at(section, section.curve().smoothPoint(draws));
  }

  /**
   * Probes an equation of degree 2 or more if its section proves it absolutely irreducible, as it
   * almost always does when it is.
   */
  public static Optional<Probe> ifIrreducible(Polynomial equation, Draws draws) {
    PlaneSection section = PlaneSection.draw(equation, draws);
    return section.curve().pointIfIrreducible(draws).map(point -> at(section, point));
  }

  /** Probes a map; empty if its image is a curve or a point. */
  public static Optional<Probe> of(RationalMap map, Draws draws) {
    for (int trial = 0; trial < RANK_TRIALS; trial++) {
      Reduction reduction = Reduction.draw(map.field(), draws);
      long[] at = draws.residues(reduction.zp(), 2);
      Optional<Contact> contact = new MapImage(map, reduction, draws).contact(at[0], at[1]);
      if (contact.isPresent()) {
        return Optional.of(of(contact.get(), reduction, at));
      }
    }
    return Optional.empty();
  }

  private static Probe at(PlaneSection section, PlaneCurve.Point point) {
    return of(section.contact(point), section.reduction(), new long[0]);
  }

  private static Probe of(Contact contact, Reduction reduction, long[] parameters) {
    Zp zp = reduction.zp();
    long[] p = contact.point();
    long scale = zp.inv(p[3]);
    long[] affine = {zp.mul(p[0], scale), zp.mul(p[1], scale), zp.mul(p[2], scale)};
    return new Probe(contact.test().finding(), reduction, affine, parameters);
  }
}
