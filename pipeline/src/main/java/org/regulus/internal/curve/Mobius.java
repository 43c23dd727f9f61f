package org.regulus.internal.curve;

import java.util.ArrayList;
import java.util.List;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Univariate;
import org.regulus.internal.algebra.Vectors;

/** The change of parameter that puts (a s + b) / (c s + d) in place of s. */
public record Mobius(Algebraic a, Algebraic b, Algebraic c, Algebraic d) {
  public static final Mobius IDENTITY = affine(Rational.ONE, Rational.ZERO);
  public static final Mobius RECIPROCAL =
      new Mobius(Rational.ZERO, Rational.ONE, Rational.ONE, Rational.ZERO);

  /** scale s + shift. */
  public static Mobius affine(Algebraic scale, Algebraic shift) {
    return new Mobius(scale, shift, Rational.ZERO, Rational.ONE);
  }

  /** This change, followed by another in the new parameter. */
  public Mobius then(Mobius next) {
    return new Mobius(
        a.multiply(next.a).add(b.multiply(next.c)),
        a.multiply(next.b).add(b.multiply(next.d)),
        c.multiply(next.a).add(d.multiply(next.c)),
        c.multiply(next.b).add(d.multiply(next.d)));
  }

  public boolean isRational() {
    return Vectors.field(List.of(a, b, c, d)).isRationals();
  }

  public Mobius inverse() {
    return new Mobius(d, b.negate(), c.negate(), a);
  }

  /** Binary forms of the given degree, in the new parameter. */
  public List<Univariate> apply(List<Univariate> forms, int degree) {
    if (equals(IDENTITY)) {
      return forms;
    }
    Univariate top = Univariate.of(b, a);
    List<Univariate> bottoms = new ArrayList<>(List.of(Univariate.ONE));
    for (int i = 0; i < degree; i++) {
      bottoms.add(bottoms.get(i).multiply(Univariate.of(d, c)));
    }
    List<Univariate> changed = new ArrayList<>();
    for (Univariate form : forms) {
      Univariate value = Univariate.ZERO;
      for (int i = form.degree(); i >= 0; i--) {
        value = value.multiply(top).add(bottoms.get(degree - i).scale(form.get(i)));
      }
      changed.add(value);
    }
    return changed;
  }
}
