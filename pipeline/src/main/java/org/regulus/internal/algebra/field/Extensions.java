package org.regulus.internal.algebra.field;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hipparchus.complex.Complex;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Univariate;

/**
 * Roots of numbers and polynomials. A field grows only when it lacks the root, and then by exactly
 * the root's degree over it, in one level or several. A quadratic level is always X^2 - d, and its
 * generator is the principal square root of d.
 */
public final class Extensions {
  /** Floating point holds every number with this many bits before or after the point. */
  private static final int RANGE = 1000;

  private Extensions() {}

  /** The principal square root, if the field holds it. */
  public static Optional<Algebraic> sqrtWithin(NumberField field, Algebraic a) {
    return Squares.root(field.join(a.field()), a).map(Embedding::principal);
  }

  /** The principal square root: to the right of the imaginary axis, or up along it. */
  public static Adjoined sqrt(NumberField field, Algebraic a) {
    NumberField base = field.join(a.field());
    Optional<Algebraic> within = sqrtWithin(base, a);
    if (within.isPresent()) {
      return new Adjoined(base, within.get());
    }
    Squares.Surd surd = Squares.simplify(base, a);
    Complex point = towardsSqrt(surd.radicand());
    Univariate minimal = Univariate.of(surd.radicand().negate(), Rational.ZERO, Rational.ONE);
    NumberField extension = base.extend(minimal, point.getReal(), point.getImaginary());
    Algebraic root = surd.factor().multiply(extension.generator());
    boolean positive = surd.factor() instanceof Rational factor && factor.signum() > 0;
    return new Adjoined(extension, positive ? root : Embedding.principal(root));
  }

  /** The principal root in floating point; beyond that range, a point in its direction. */
  private static Complex towardsSqrt(Algebraic d) {
    Ball ball = Embedding.approximate(d, 60);
    int size = ball.upper().bitLength() - ball.scale();
    int excess = size - Math.max(-RANGE, Math.min(RANGE, size));
    Complex value = ball.timesPowerOfTwo(-excess).complex();
    double root = Math.sqrt(Math.abs(value.getReal()));
    if (Embedding.isReal(d)) {
      return value.getReal() > 0 ? new Complex(root, 0) : new Complex(0, root);
    }
    // Next to the negative axis, the side decides between the roots, however small the distance.
    int side =
        Enclosure.refine(
            d.field(), at -> Optional.of(at.value(d).imaginarySign()).filter(s -> s != 0));
    Complex above = new Complex(value.getReal(), Math.abs(value.getImaginary())).sqrt();
    return new Complex(above.getReal(), side * Math.max(above.getImaginary(), Double.MIN_NORMAL));
  }

  /** The real n-th root of a real number where n is odd, and otherwise the principal one. */
  public static Adjoined nthRoot(NumberField field, Algebraic a, int n) {
    if (n < 1) {
      throw new IllegalArgumentException("the index of a root must be positive: " + n);
    }
    NumberField base = field.join(a.field());
    if (n == 1 || a.isZero()) {
      return new Adjoined(base, a);
    }
    if (n % 2 == 0) {
      Adjoined half = sqrt(base, a);
      return nthRoot(half.field(), half.value(), n / 2);
    }
    if (Embedding.isReal(a) && Embedding.sign(a) < 0) {
      return nthRoot(base, a.negate(), n).map(Algebraic::negate);
    }
    Univariate equation = Univariate.ONE.shift(n).subtract(Univariate.of(a));
    return choose(
        base,
        equation,
        roots -> Ball.least(roots.stream().map(Ball::negate).toList()).map(roots::get));
  }

  /** The root nearest to {@code re + i im} of a polynomial that is not constant. */
  public static Adjoined root(NumberField field, Univariate polynomial, double re, double im) {
    Ball point = Ball.point(re, im);
    Comparator<Ball> distance = Comparator.comparing(root -> root.distanceSquared(point).re());
    return choose(
        field.join(polynomial.field()),
        polynomial,
        roots -> roots.stream().min(distance).filter(root -> isSharp(roots)));
  }

  /** A root of an irreducible polynomial; in a real field, the largest real root if it has any. */
  public static Adjoined anyRoot(NumberField field, Univariate irreducible, Draws draws) {
    return preferred(field, irreducible.monic()).adjoin(draws);
  }

  /** The same root, without the search for subfields. */
  public static Adjoined anyRootInOneLevel(NumberField field, Univariate irreducible) {
    return preferred(field, irreducible.monic()).inOneLevel();
  }

  private static Root preferred(NumberField field, Univariate monic) {
    Comparator<Ball> height =
        Comparator.comparing((Ball root) -> root.imaginarySign() == 0)
            .thenComparing(root -> root.imaginarySign() > 0)
            .thenComparing(Ball::re);
    Ball disc = Enclosure.refine(field, at -> at.roots(monic).flatMap(r -> r.stream().max(height)));
    return new Root(field, monic, disc.centre());
  }

  private static boolean isSharp(List<Ball> roots) {
    return roots.stream()
        .allMatch(r -> r.radius().compareTo(BigInteger.ONE.shiftLeft(r.scale() - 60)) < 0);
  }

  private static Adjoined choose(
      NumberField field, Univariate polynomial, Function<List<Ball>, Optional<Ball>> choice) {
    if (polynomial.degree() < 1) {
      throw new IllegalArgumentException("a constant has no root to choose");
    }
    Draws draws = new Draws(0);
    List<Univariate> factors = UnivariateFactors.of(polynomial, field, draws);
    Univariate radical = factors.stream().reduce(Univariate.ONE, Univariate::multiply);
    Ball point = Enclosure.refine(field, at -> at.roots(radical).flatMap(choice)).centre();
    Univariate minimal =
        Enclosure.refine(
            field,
            at ->
                at.root(radical, point)
                    .map(disc -> factors.stream().filter(f -> at.mayVanish(f, disc)).toList())
                    .filter(candidates -> candidates.size() == 1)
                    .map(candidates -> candidates.get(0)));
    return new Root(field, minimal, point).adjoin(draws);
  }
}
