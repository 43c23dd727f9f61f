package org.regulus.internal.published;

import java.util.Arrays;
import java.util.List;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.surface.EquationImage;

/** Shen and Pérez-Díaz's Algorithm 2: the lines of an implicit surface, from two plane sections. */
final class TwoSections {
  private TwoSections() {}

  static Families of(EquationImage surface, Draws draws) {
    return SectionPair.families(
        surface.reduction(),
        () -> Section.of(surface, draws),
        pair -> onContent(surface, pair, draws),
        draws);
  }

  /** Step 4: the points of N = Content_t f(P(x) + t Q(y)) over a random x. */
  private static List<Sample> onContent(EquationImage surface, SectionPair pair, Draws draws) {
    long x = draws.residue(surface.reduction().zp());
    return Arrays.stream(
            Restriction.linesFrom(surface, pair.from().at(x), pair.to().forms(), draws))
        .mapToObj(y -> new Sample(x, y))
        .toList();
  }
}
