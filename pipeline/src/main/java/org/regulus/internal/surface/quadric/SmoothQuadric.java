package org.regulus.internal.surface.quadric;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Kernel;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Univariate;
import org.regulus.internal.algebra.Vectors;
import org.regulus.internal.algebra.field.Extensions;
import org.regulus.internal.algebra.lattice.Bilinear;
import org.regulus.internal.algebra.lattice.Factoring;
import org.regulus.internal.algebra.lattice.IntegerForm;
import org.regulus.internal.algebra.lattice.IntegerMatrices;
import org.regulus.internal.algebra.lattice.Isotropy;
import org.regulus.internal.algebra.lattice.Matrices;
import org.regulus.internal.curve.conic.Chord;
import org.regulus.internal.curve.conic.Conic;
import org.regulus.internal.curve.conic.ConicPoint;
import org.regulus.internal.curve.conic.SumOfSquares;

/**
 * The two families of a smooth quadric need the root of its determinant and a point of it. The root
 * never brings a first point, so the point is sought without it.
 */
final class SmoothQuadric {
  /** The plane sections tried for a point over a quadratic field; fewer in larger ones. */
  private static final int SECTIONS = 32;

  /** Up to this length a square root is freed of squares as it is adjoined. */
  private static final int TRIAL_BITS = 42;

  private SmoothQuadric() {}

  static Quadric classify(
      List<List<Algebraic>> gram, boolean real, NumberField field, Draws draws) {
    Algebraic determinant = Matrices.determinant(gram);
    Algebraic outside = largeSquareDivisor(determinant, gram, draws);
    Algebraic radicand = determinant.divide(outside.multiply(outside));
    Function<NumberField, Algebraic> rootOver =
        base -> Extensions.sqrt(base, radicand).value().multiply(outside);
    Algebraic root = rootOver.apply(field);
    Optional<List<Algebraic>> rational =
        Vectors.field(Matrices.entries(gram)).isRationals()
            ? rationalPoint(gram, draws)
            : Optional.empty();
    if (rational.isPresent()) {
      return of(Segre.through(gram, rational.get(), root), real, false);
    }
    if (field.isRationals() && Segre.isGeneric(root)) {
      // Without a rational point no section is singular.
      List<Univariate> conic =
          Conic.parametrize(Matrices.corner(gram, 3), List.of(), field, draws).point();
      NumberField larger = conic.stream().map(Univariate::field).reduce(field, NumberField::join);
      return of(Segre.around(gram, conic, rootOver.apply(larger)), real, false);
    }
    boolean square = root.field().level() <= field.level();
    ConicPoint found = onSections(gram, square, field, draws);
    NumberField larger = field.join(Vectors.field(found.point()));
    Bilinear segre = Segre.through(gram, found.point(), rootOver.apply(larger));
    return of(segre, real, square && found.doubtful());
  }

  /** Clearing the denominators of long decimals leaves squares that trial division cannot find. */
  private static Algebraic largeSquareDivisor(
      Algebraic determinant, List<List<Algebraic>> gram, Draws draws) {
    if (determinant.bits() < TRIAL_BITS) {
      return Rational.ONE;
    }
    Factoring factoring = new Factoring(Factoring.STEPS / 50, draws.deadline());
    Matrices.entries(gram).forEach(entry -> factoring.hint(entry.content()));
    return Rational.of(factoring.squareDivisor(determinant.content()));
  }

  private static Quadric of(Bilinear segre, boolean real, boolean doubtful) {
    Optional<Quadric.Lines> other = Optional.of(Segre.lines(segre.transpose()));
    return new Quadric(Quadric.Shape.SMOOTH, real, doubtful, Segre.lines(segre), other);
  }

  private static Optional<List<Algebraic>> rationalPoint(List<List<Algebraic>> gram, Draws draws) {
    return Isotropy.ofQuaternary(
            IntegerForm.of(IntegerMatrices.cleared(gram)),
            new Factoring(Factoring.STEPS, draws.deadline()),
            draws)
        .map(IntegerMatrices::numbers);
  }

  /**
   * If the determinant is a square, every smooth section is isomorphic to the family of lines and
   * settles the matter. Otherwise a fair share of them have a point if the quadric has.
   */
  private static ConicPoint onSections(
      List<List<Algebraic>> gram, boolean square, NumberField field, Draws draws) {
    Optional<List<Algebraic>> plain = Chord.plainPoint(gram, field);
    if (plain.isPresent()) {
      return new ConicPoint(plain.get(), false);
    }
    ConicPoint best = onSection(gram, 0, field, draws);
    int tries = square || field.isRationals() ? 4 : 2 * SECTIONS / field.degree();
    for (int attempt = 1; attempt < tries && !best.liesIn(field); attempt++) {
      boolean proved =
          square || field.isRationals() ? !best.doubtful() : SumOfSquares.isDefinite(gram, field);
      if (proved) {
        break;
      }
      ConicPoint next = onSection(gram, attempt, field, draws);
      best = next.liesIn(field) || (best.doubtful() && !next.doubtful()) ? next : best;
    }
    return best;
  }

  /** A point on a coordinate plane, or in later attempts on a random plane. */
  private static ConicPoint onSection(
      List<List<Algebraic>> gram, int attempt, NumberField field, Draws draws) {
    int dropped = 3 - attempt % 4;
    List<List<Algebraic>> plane = Matrices.identity(4);
    plane.remove(dropped);
    for (int i = 0; i < 3 && attempt >= 4; i++) {
      plane.get(i).set(dropped, Rational.of(draws.small(1 + attempt / 12)));
    }
    List<List<Algebraic>> section = Matrices.restrict(gram, plane);
    List<List<Algebraic>> contact = Kernel.of(section);
    ConicPoint found =
        contact.isEmpty()
            ? ConicPoint.of(section, field, draws)
            : new ConicPoint(contact.get(0), false);
    return new ConicPoint(
        Matrices.apply(Matrices.transpose(plane), found.point()), found.doubtful());
  }
}
