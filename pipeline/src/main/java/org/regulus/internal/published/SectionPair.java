package org.regulus.internal.published;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Reduction;
import org.regulus.internal.algebra.Zp;
import org.regulus.internal.algebra.ZpMatrix;
import org.regulus.internal.curve.CurveImage;

/**
 * Two rational sections P(x) and Q(y) of a surface, which each of its lines joins: Theorem 2 of
 * Shen and Pérez-Díaz. The pairs (x, y) that a family of lines joins form their curve N.
 *
 * <p>A general plane meets the lines of a family in distinct points. So N has degree 1 in each
 * variable, three of its points determine it, and of their five cases only the first arises.
 *
 * @param from P, in the surface's own coordinates
 * @param to Q, likewise
 */
record SectionPair(Section first, CurveImage from, CurveImage to) {
  /** Three places determine N, and the fourth tests it. */
  private static final int PLACES = 4;

  /**
   * Steps 2 and 3 of Algorithm 2, or 3 and 4 of Algorithm 3, and then the lines.
   *
   * @param solve finds, at a random place, solutions among which is a point of each curve N
   */
  static Families families(
      Reduction reduction,
      Supplier<Section> sections,
      Function<SectionPair, List<Sample>> solve,
      Draws draws) {
    Section first = sections.get();
    if (first.genus() > 0) {
      return Families.none(first.genus());
    }
    SectionPair pair =
        new SectionPair(
            first, inSpace(first, reduction, draws), inSpace(sections.get(), reduction, draws));
    List<List<Sample>> places = Stream.generate(() -> solve.apply(pair)).limit(PLACES).toList();
    return new Families(
        0, Sample.choices(places).stream().flatMap(n -> pair.linesAlong(n).stream()).toList());
  }

  private static CurveImage inSpace(Section section, Reduction reduction, Draws draws) {
    long[][] curve = section.frame().curve(section.parametrize(draws));
    return CurveImage.of(reduction, Moving.degree(curve), curve);
  }

  /** If the samples lie on one curve a x y + b x + c y + d = 0: the lines, in the parameter x. */
  private Optional<CurveImage> linesAlong(List<Sample> samples) {
    Zp zp = from.zp();
    long[][] rows =
        samples.stream()
            .map(at -> new long[] {zp.mul(at.x(), at.y()), at.x(), at.y(), 1})
            .toArray(long[][]::new);
    return Arrays.stream(ZpMatrix.kernel(zp, rows, 4))
        .findFirst()
        .map(n -> to.inParameter(new long[] {zp.neg(n[3]), zp.neg(n[2])}, new long[] {n[1], n[0]}))
        .map(matched -> Moving.join(from.reduction(), from.forms(), matched.forms()));
  }
}
