package org.regulus.internal.algebra.factor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Lifting;
import org.regulus.internal.algebra.Monomials;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.Reduction;
import org.regulus.internal.algebra.Univariate;
import org.regulus.internal.algebra.Unlucky;
import org.regulus.internal.algebra.Vectors;
import org.regulus.internal.algebra.ZpPoly;
import org.regulus.internal.algebra.field.Adjoined;
import org.regulus.internal.algebra.field.Extensions;
import org.regulus.internal.algebra.field.ShortGenerator;
import org.regulus.internal.algebra.field.UnivariateFactors;
import org.regulus.internal.algebra.field.UnivariateGcd;

/**
 * Splits an irreducible polynomial over the complex numbers.
 *
 * <p>Its pieces are conjugate, so they share one degree. {@link Branches} bounds their number by r;
 * an exact divisor of an r-th of the degree shows that there are r, and that it is one of them.
 *
 * @param u the polynomial on the line: monic, irreducible and of full degree
 */
record Pieces(Polynomial f, NumberField field, Line line, Univariate u, Draws draws) {
  /** Up to this many pieces, their field is cheap to work in whatever its generator. */
  private static final int FEW = 4;

  private static final int NEAR_LINES = 12;

  /** Throws {@link Unlucky} if the line is special. */
  Factor factor(int multiplicity) {
    int count = f.degree() == 1 ? 1 : branches(Reduction.draw(field, draws)).pieces();
    if (count == 1) {
      return new Factor(f, multiplicity, 1, f);
    }
    Unlucky.unless(f.degree() % count == 0, "pieces of unequal degrees");
    Polynomial proposal = count == f.degree() ? tangentPlane() : lifted(count);
    Unlucky.unless(proposal.field().degree() == count * field.degree(), "a piece in a subfield");

    List<Algebraic> monic = Vectors.scale(proposal.coefficients(), proposal.leading().inverse());
    Polynomial piece = proposal.withCoefficients(ShortGenerator.rewrite(monic, draws)).normalized();
    Unlucky.unless(
        piece.degree() * count == f.degree() && f.divideExactly(piece).isPresent(),
        "a false piece");
    return new Factor(f, multiplicity, count, piece);
  }

  private Branches branches(Reduction reduction) {
    return new Branches(LineExpansion.of(f, line, reduction), draws.deadline());
  }

  /** A plane is its own tangent plane, which spares the wait for primes that split in its field. */
  private Polynomial tangentPlane() {
    Line near = f.degree() > FEW ? nearLine() : line;
    Algebraic x = Extensions.anyRootInOneLevel(field, near.restrict(f)).value();
    List<Algebraic> plane = new ArrayList<>();
    for (int v = 0; v < 3; v++) {
      plane.add(near.restrict(f.derivative(v)).evaluate(x));
    }
    plane.add(Vectors.dot(plane, near.point(x)).negate());
    return Polynomial.of(Monomials.upToDegree(3, 1), plane);
  }

  /**
   * A line with tiny coordinates, for a shorter field, if it meets the planes in conjugate points.
   */
  private Line nearLine() {
    for (int attempt = 0; attempt < NEAR_LINES; attempt++) {
      Line near = Line.drawn(new Draws(attempt), Math.min(attempt, 2));
      Univariate points = near.restrict(f);
      if (points.degree() == f.degree() && isIrreducible(points)) {
        return near;
      }
    }
    return line;
  }

  private boolean isIrreducible(Univariate polynomial) {
    return UnivariateFactors.of(polynomial, field, draws).get(0).degree() == polynomial.degree();
  }

  /** The piece on which the separating function takes one of its values. */
  private Polynomial lifted(int count) {
    List<Algebraic> separator =
        Lifting.lift(
            field,
            draws,
            reduction -> {
              Branches branches = branches(reduction);
              Unlucky.unless(branches.pieces() == count, "primes that count differently");
              return branches.separator();
            });
    Univariate values = Univariate.of(separator.subList(0, count + 1));
    Unlucky.unless(
        values.degree() == count && isIrreducible(values), "values that are not conjugate");
    Adjoined value = Extensions.anyRootInOneLevel(field, values);
    Univariate vanishing =
        Univariate.of(separator.subList(count + 1, separator.size()))
            .subtract(u.derivative().scale(value.value()));
    if (count <= FEW) {
      return lift(value.field(), count, r -> ZpPoly.gcd(r.zp(), r.of(u), r.of(vanishing)));
    }
    // Primes that split in a large field are rare, and a short generator needs few of them.
    Univariate common = UnivariateGcd.of(List.of(u, vanishing), draws);
    Unlucky.unless(common.field().equals(value.field()), "a piece in a subfield");
    Univariate start = Univariate.of(ShortGenerator.rewrite(common.coefficients(), draws));
    return lift(start.field(), count, r -> r.of(start));
  }

  private Polynomial lift(NumberField extension, int count, Function<Reduction, long[]> onLine) {
    return SparseImage.lift(
        extension,
        draws,
        reduction -> {
          long[] start = onLine.apply(reduction);
          Unlucky.unless((start.length - 1) * count == f.degree(), "pieces of unequal degrees");
          return LineExpansion.of(f, line, reduction).factor(start);
        });
  }
}
