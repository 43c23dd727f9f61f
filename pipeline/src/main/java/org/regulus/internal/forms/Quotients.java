package org.regulus.internal.forms;

import java.util.List;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.RationalFunction;
import org.regulus.internal.algebra.Vectors;
import org.regulus.internal.algebra.factor.Gcd;
import org.regulus.internal.algebra.lattice.Lattices;
import org.regulus.internal.surface.RationalMap;

/** Fractions of polynomials in the shape in which they are written. */
final class Quotients {
  private Quotients() {}

  /** With short, coprime integer coordinates above and below. */
  static RationalFunction shortest(RationalFunction fraction) {
    List<Polynomial> pair = List.of(fraction.numerator(), fraction.denominator());
    List<Algebraic> coefficients = RationalMap.coefficients(pair);
    Algebraic scale = Lattices.shortMultiple(coefficients, Vectors.field(coefficients));
    pair = RationalMap.primitive(pair.stream().map(part -> part.scale(scale)).toList());
    return new RationalFunction(pair.get(0), pair.get(1));
  }

  /** In lowest terms as well. */
  static RationalFunction lowest(Polynomial above, Polynomial below, Draws draws) {
    if (above.isZero()) {
      return RationalFunction.of(above);
    }
    Gcd.Cofactors parts = Gcd.cofactors(above, below, draws);
    return shortest(new RationalFunction(parts.first(), parts.second()));
  }
}
