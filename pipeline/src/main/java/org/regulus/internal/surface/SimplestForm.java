package org.regulus.internal.surface;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Reduction;
import org.regulus.internal.algebra.Univariate;
import org.regulus.internal.algebra.Vectors;
import org.regulus.internal.algebra.Zp;
import org.regulus.internal.algebra.ZpPoly;
import org.regulus.internal.algebra.field.Extensions;
import org.regulus.internal.curve.Forms;
import org.regulus.internal.curve.Mobius;
import org.regulus.internal.curve.Shortening;

/**
 * The reduced form of a family of lines that is shortest in print, among those tried.
 *
 * @param change what was put in place of the family's parameter
 */
public record SimplestForm(ReducedForm form, Mobius change) {
  /** In the units of {@link Forms#length}: what a power of s in a denominator costs. */
  private static final int DENOMINATOR = 16;

  /** With longer coefficients, a search for a sparse form is in vain. */
  private static final int SMALL_BITS = 6;

  private record Candidate(SimplestForm choice, int length) {}

  /** Shortens the parameter, then tries each axis, with s, 1 / s, and the poles out of the way. */
  public static SimplestForm of(PluckerCurve given, Draws draws) {
    Mobius shortening = Shortening.of(given.minors(), draws);
    PluckerCurve lines = given.after(shortening);
    Reduction reduction = draws.kept(lines.field());
    boolean isSmallQuadric =
        lines.degree() == 2 && Vectors.bits(Forms.coefficients(lines.minors())) <= SMALL_BITS;
    List<Candidate> candidates = new ArrayList<>();
    for (int axis = 2; axis >= 0; axis--) {
      Univariate denominator = lines.minor(axis, PluckerCurve.W);
      if (!denominator.isZero()) {
        SimplestForm plain = new SimplestForm(new ReducedForm(lines, axis), shortening);
        candidates.add(measure(plain, reduction));
        if (denominator.get(0).isZero()) {
          candidates.add(measure(plain.after(Mobius.RECIPROCAL), reduction));
        }
        withoutPoles(plain, denominator).ifPresent(f -> candidates.add(measure(f, reduction)));
        if (isSmallQuadric) {
          withPolesAtTheEnds(plain, denominator)
              .forEach(f -> candidates.add(measure(f, reduction)));
        }
      }
    }
    return candidates.stream()
        .min(Comparator.comparingInt(Candidate::length))
        .orElseThrow()
        .choice()
        .withFewerMinusSigns();
  }

  private SimplestForm after(Mobius next) {
    return new SimplestForm(
        new ReducedForm(form.lines().after(next), form.axis()), change.then(next));
  }

  /** If the denominator has a single root, the form with that root at infinity: a polynomial. */
  private static Optional<SimplestForm> withoutPoles(SimplestForm plain, Univariate denominator) {
    int d = plain.form.lines().degree();
    if (denominator.degree() < d) {
      return Optional.empty();
    }
    Algebraic top = denominator.get(d - 1);
    Algebraic bottom = denominator.get(d).multiply(Rational.of(d));
    for (int k = d - 2; k >= 0; k--) {
      Algebraic left = denominator.get(k).multiply(bottom).multiply(Rational.of(d - k));
      if (!left.equals(denominator.get(k + 1).multiply(top).multiply(Rational.of(k + 1)))) {
        return Optional.empty();
      }
    }
    SimplestForm moved = plain.after(toInfinity(top.divide(bottom).negate()));
    return Optional.of(moved.after(Shortening.keepingInfinity(moved.form.lines().minors())));
  }

  /** The forms with the denominator s, if the two poles of a quadric's lines lie in their field. */
  private static List<SimplestForm> withPolesAtTheEnds(SimplestForm plain, Univariate denominator) {
    Algebraic a = denominator.get(2);
    Algebraic b = denominator.get(1);
    Algebraic discriminant =
        b.pow(2).subtract(a.multiply(denominator.get(0)).multiply(Rational.of(4)));
    Optional<Algebraic> root =
        discriminant.isZero()
            ? Optional.empty()
            : Extensions.sqrtWithin(plain.form.lines().field(), discriminant);
    if (root.isEmpty()) {
      return List.of();
    }
    Algebraic twice = a.add(a);
    SimplestForm moved =
        plain.after(
            a.isZero()
                ? Mobius.affine(Rational.ONE, denominator.get(0).divide(b).negate())
                : new Mobius(root.get().subtract(b), root.get().add(b).negate(), twice, twice));
    // Real lines can lie in a tower that also holds their imaginary poles.
    if (Forms.isReal(plain.form.lines().minors()) && !Forms.isReal(moved.form.lines().minors())) {
      return List.of();
    }
    // Each ratio of two neighbouring coefficients is a scale of s that makes them equal.
    List<SimplestForm> forms = new ArrayList<>(List.of(moved));
    for (Univariate minor : moved.form.lines().minors()) {
      if (!minor.get(1).isZero() && !minor.get(2).isZero()) {
        forms.add(moved.after(Mobius.affine(minor.get(1).divide(minor.get(2)), Rational.ZERO)));
      }
    }
    return forms;
  }

  /** A change that moves a root to infinity; of determinant 1, so lossless, if that is rational. */
  private static Mobius toInfinity(Algebraic root) {
    if (root instanceof Rational fraction && !fraction.isInteger()) {
      Rational a = Rational.of(fraction.numerator());
      Rational c = Rational.of(fraction.denominator());
      Rational d = Rational.of(fraction.numerator().modInverse(fraction.denominator()));
      return new Mobius(a, a.multiply(d).subtract(Rational.ONE).divide(c), c, d);
    }
    return Mobius.affine(Rational.ONE, root).then(Mobius.RECIPROCAL);
  }

  /** The length in print. A prime tells cheaply whether a fraction needs cancelling first. */
  private static Candidate measure(SimplestForm choice, Reduction reduction) {
    Zp zp = reduction.zp();
    List<Univariate> all = choice.form.polynomials();
    long[][] residues = Forms.reduce(all, reduction);
    int length = 0;
    for (int which = 0; which < 2; which++) {
      long[] common = ZpPoly.gcd(zp, residues[4], residues[2 * which]);
      boolean cancels =
          common.length > 1 && ZpPoly.gcd(zp, common, residues[2 * which + 1]).length > 1;
      List<Univariate> parts =
          cancels
              ? choice.form.fraction(which)
              : List.of(all.get(2 * which), all.get(2 * which + 1), all.get(4));
      length += Forms.length(parts) + DENOMINATOR * parts.get(2).degree();
    }
    return new Candidate(choice, length);
  }

  private SimplestForm withFewerMinusSigns() {
    List<Univariate> polynomials = form.polynomials();
    Univariate denominator = polynomials.get(4);
    int gain = 0;
    for (Univariate polynomial : polynomials) {
      for (int k = 1 - denominator.degree() % 2; k <= polynomial.degree(); k += 2) {
        gain -= polynomial.get(k).leadingSign() * denominator.leading().leadingSign();
      }
    }
    return gain > 0 ? after(Mobius.affine(Rational.of(-1), Rational.ZERO)) : this;
  }
}
