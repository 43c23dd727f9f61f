package org.regulus.internal.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.complex.Complex;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Irrational;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Univariate;
import org.regulus.internal.algebra.field.Embedding;

/** The products of principal square roots that span the quadratic extensions on top of a tower. */
final class SquareRoots {
  /** A generator, as {@code centre + scale * root}. */
  private record Level(Algebraic centre, Rational scale, String root) {}

  private final List<Level> levels = new ArrayList<>();

  private final int start;
  private final Optional<PowersOfA> constant;

  /** The constant, if there is one, spans the first {@code start} levels. */
  SquareRoots(NumberField field, int start, Optional<PowersOfA> constant) {
    this.start = start;
    this.constant = constant;
    for (NumberField level : field.levels().subList(start, field.level())) {
      Univariate minimal = level.minimalPolynomial();
      Algebraic centre = minimal.get(1).multiply(Rational.of(-1, 2));
      Algebraic square = centre.multiply(centre).subtract(minimal.get(0));
      Rational scale = Rational.of(square.denominator().bitLength() > 1 ? 2 : 1);
      Algebraic radicand = square.multiply(scale.times(scale));
      String root = "sqrt(" + Term.sum(terms(radicand)) + ")";
      boolean principal = isPrincipal(level, centre, square);
      levels.add(new Level(centre, (principal ? scale : scale.negate()).inverse(), root));
    }
  }

  private static boolean isPrincipal(NumberField level, Algebraic centre, Algebraic square) {
    Complex root =
        centre.isZero()
            ? new Complex(level.rootReal(), level.rootImaginary())
            : Embedding.complex(level.generator().subtract(centre));
    boolean imaginary =
        Math.abs(root.getReal()) < Math.abs(root.getImaginary()) && Embedding.isReal(square);
    return (imaginary ? root.getImaginary() : root.getReal()) >= 0;
  }

  /** The terms of a number that are not zero. */
  List<Term> terms(Algebraic number) {
    List<Term> terms = new ArrayList<>();
    collect(number, "", terms);
    return terms;
  }

  private void collect(Algebraic number, String element, List<Term> terms) {
    if (number instanceof Irrational irrational && irrational.field().level() > start) {
      Level level = levels.get(irrational.field().level() - start - 1);
      Algebraic slope = irrational.expansion().get(1);
      collect(irrational.expansion().get(0).add(slope.multiply(level.centre())), element, terms);
      String product = element.isEmpty() ? level.root() : level.root() + "*" + element;
      collect(slope.multiply(level.scale()), product, terms);
    } else if (number instanceof Irrational) {
      for (Term term : constant.orElseThrow().terms(number)) {
        String between = term.element().isEmpty() || element.isEmpty() ? "" : "*";
        terms.add(new Term(term.coefficient(), term.element() + between + element));
      }
    } else if (!number.isZero()) {
      terms.add(new Term((Rational) number, element));
    }
  }
}
