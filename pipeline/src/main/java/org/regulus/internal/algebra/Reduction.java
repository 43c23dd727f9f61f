package org.regulus.internal.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A homomorphism from a number field to the residues modulo a prime: one root for each generator.
 * Its methods throw {@link Unlucky} if the prime divides a denominator.
 *
 * @param roots the residue of each level's generator, lowest level first
 */
public record Reduction(Zp zp, long[] roots) implements Arithmetic<Long> {
  /** Reduction at a random prime where the field has one. */
  public static Reduction draw(NumberField field, Draws draws) {
    List<NumberField> levels = field.levels();
    while (true) {
      Reduction reduction = new Reduction(draws.prime(), new long[0]);
      for (NumberField level : levels) {
        long[] minimal = reduction.of(level.minimalPolynomial());
        long root =
            minimal.length == 3 && minimal[1] == 0
                ? reduction.zp.sqrt(reduction.zp.neg(minimal[0]))
                : new ZpFactors(reduction.zp, minimal).root(draws);
        if (root < 0) {
          break;
        }
        reduction = reduction.with(root);
      }
      if (reduction.roots.length == levels.size()) {
        return reduction;
      }
    }
  }

  /** Every reduction at a random prime that has any: in a normal field, that is all of them. */
  static List<Reduction> drawSome(NumberField field, Draws draws) {
    Reduction first = draw(field, draws);
    List<Reduction> some = List.of(new Reduction(first.zp, new long[0]));
    for (NumberField level : field.levels()) {
      List<Reduction> higher = new ArrayList<>();
      for (Reduction lower : some) {
        for (long root :
            new ZpFactors(first.zp, lower.of(level.minimalPolynomial())).roots(draws)) {
          higher.add(lower.with(root));
        }
      }
      some = higher;
    }
    return some;
  }

  /** All reductions, as many as the field's degree, at a random prime that splits completely. */
  public static List<Reduction> drawAll(NumberField field, Draws draws) {
    while (true) {
      List<Reduction> all = tryAll(field, draws);
      if (!all.isEmpty()) {
        return all;
      }
    }
  }

  /** All reductions at one random prime; none unless it splits completely. */
  public static List<Reduction> tryAll(NumberField field, Draws draws) {
    return new Reduction(draws.prime(), new long[0]).extensions(field, draws);
  }

  /** Every extension of this to a higher level of its tower; none unless it splits completely. */
  public List<Reduction> extensions(NumberField field, Draws draws) {
    if (field.level() <= roots.length) {
      return List.of(this);
    }
    List<Reduction> all = new ArrayList<>();
    for (Reduction lower : extensions(field.base(), draws)) {
      ZpFactors factors = new ZpFactors(zp, lower.of(field.minimalPolynomial()));
      if (factors.rootCount() < field.minimalPolynomial().degree()) {
        return List.of();
      }
      for (long root : factors.roots(draws)) {
        all.add(lower.with(root));
      }
    }
    return all;
  }

  private Reduction with(long root) {
    long[] more = Arrays.copyOf(roots, roots.length + 1);
    more[roots.length] = root;
    return new Reduction(zp, more);
  }

  public long of(Algebraic number) {
    if (number instanceof Irrational irrational) {
      return ZpPoly.evaluate(zp, of(irrational.expansion()), roots[number.field().level() - 1]);
    }
    return zp.of((Rational) number);
  }

  public long[] of(List<? extends Algebraic> numbers) {
    long[] residues = new long[numbers.size()];
    for (int i = 0; i < residues.length; i++) {
      residues[i] = of(numbers.get(i));
    }
    return residues;
  }

  public long[] of(Univariate polynomial) {
    return ZpPoly.trim(of(polynomial.coefficients()));
  }

  @Override
  public Long constant(Algebraic value) {
    return of(value);
  }

  @Override
  public Long add(Long a, Long b) {
    return zp.add(a, b);
  }

  @Override
  public Long multiply(Long a, Long b) {
    return zp.mul(a, b);
  }

  @Override
  public Long inverse(Long a) {
    return zp.inv(a);
  }
}
