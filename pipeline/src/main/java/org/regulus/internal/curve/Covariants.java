package org.regulus.internal.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Unlucky;
import org.regulus.internal.algebra.Zp;
import org.regulus.internal.algebra.ZpMatrix;
import org.regulus.internal.algebra.ZpPoly;
import org.regulus.internal.algebra.ZpResultant;

/**
 * Recipes for quadratic forms that follow a curve through every change of its parameter, all
 * scaling alike. The first three are independent. Whatever is said of them without naming the
 * parameter is the same at every prime, and so can be lifted.
 */
record Covariants(List<Function<CurveImage, long[]>> recipes) {
  /** Three make a frame; the others only refine its lattice. */
  private static final int WANTED = 6;

  /** The shortest kind that serves. */
  static Covariants of(CurveImage sample, Draws draws) {
    return transvectants(sample).orElseGet(() -> traces(sample, draws));
  }

  /** Transvectants of order d - 1 of pairs of forms. Symmetry can make them dependent. */
  static Optional<Covariants> transvectants(CurveImage sample) {
    List<Function<CurveImage, long[]>> candidates = new ArrayList<>();
    // Late forms first: for lines they are the direction, which translation leaves short.
    for (int i = sample.forms().length - 1; i >= 0; i--) {
      for (int j = sample.forms().length - 1; j >= i + 1 - sample.degree() % 2; j--) {
        int first = i;
        int second = j;
        candidates.add(c -> transvectant(c.zp(), c.forms()[first], c.forms()[second]));
      }
    }
    return choose(candidates, sample);
  }

  /**
   * Sums over the points of random hyperplane sections. They are 2d times as long as the forms, but
   * the hyperplanes break every symmetry.
   */
  private static Covariants traces(CurveImage sample, Draws draws) {
    List<Function<CurveImage, long[]>> candidates = new ArrayList<>();
    for (int k = 0; k < 4 * WANTED; k++) {
      int[][] weights = new int[2][sample.forms().length];
      for (int[] row : weights) {
        int bound = 1 + k / WANTED;
        Arrays.setAll(row, i -> draws.small(bound));
      }
      candidates.add(c -> trace(c.zp(), section(c, weights[0]), section(c, weights[1])));
    }
    return choose(candidates, sample).orElseThrow(() -> new Unlucky("special hyperplanes"));
  }

  private static Optional<Covariants> choose(
      List<Function<CurveImage, long[]>> candidates, CurveImage sample) {
    Zp zp = sample.zp();
    List<Function<CurveImage, long[]>> chosen = new ArrayList<>();
    List<Function<CurveImage, long[]>> others = new ArrayList<>();
    List<long[]> basis = new ArrayList<>();
    for (Function<CurveImage, long[]> candidate : candidates) {
      if (chosen.size() < 3) {
        basis.add(candidate.apply(sample));
        if (ZpMatrix.rank(zp, basis.toArray(long[][]::new)) == basis.size()) {
          chosen.add(candidate);
        } else {
          basis.remove(basis.size() - 1);
        }
      } else if (others.size() < WANTED - 3) {
        others.add(candidate);
      }
    }
    if (chosen.size() < 3) {
      return Optional.empty();
    }
    chosen.addAll(others);
    return Optional.of(new Covariants(chosen));
  }

  long[][] basis(CurveImage curve) {
    return recipes.stream().limit(3).map(recipe -> recipe.apply(curve)).toArray(long[][]::new);
  }

  /** The upper triangle of the basis's Gram matrix under the discriminant, up to scale. */
  long[] gram(CurveImage curve) {
    Zp zp = curve.zp();
    long[][] q = basis(curve);
    long[] gram = new long[6];
    int next = 0;
    for (int i = 0; i < 3; i++) {
      for (int j = i; j < 3; j++) {
        long outer = zp.mulAdd(q[i][0], q[j][2], zp.mul(q[i][2], q[j][0]));
        gram[next++] = zp.cross(q[i][1], q[j][1], outer, 2);
      }
    }
    return ZpMatrix.normalized(zp, gram);
  }

  /** The coordinates of the further covariants in the basis, one after another. */
  long[] others(CurveImage curve) {
    long[][] inverse = toBasis(curve);
    return ZpMatrix.flatten(
        recipes.stream()
            .skip(3)
            .map(recipe -> ZpMatrix.apply(curve.zp(), inverse, recipe.apply(curve)))
            .toArray(long[][]::new),
        3);
  }

  /** The coordinates, up to scale, of the square that vanishes at one parameter. */
  long[] square(CurveImage curve, long root) {
    Zp zp = curve.zp();
    long[] square = ZpPoly.withRoots(zp, new long[] {root, root});
    return ZpMatrix.normalized(zp, ZpMatrix.apply(zp, toBasis(curve), square));
  }

  /**
   * For odd d: the root of a linear covariant. Each quadratic, as a differential operator, lowers a
   * form's degree by two.
   */
  long oddRoot(CurveImage curve, int[] weights) {
    Zp zp = curve.zp();
    long[][] basis = basis(curve);
    long[] form = Arrays.copyOf(section(curve, weights), curve.degree() + 1);
    for (int n = curve.degree(); n > 1; n -= 2) {
      long[] q = basis[n / 2 % 3];
      long[] lower = new long[n - 1];
      for (int k = 0; k <= n - 2; k++) {
        long ss = zp.mul(form[k + 2], (k + 2L) * (k + 1));
        long st = zp.mul(form[k + 1], (k + 1L) * (n - k - 1));
        long tt = zp.mul(form[k], (long) (n - k) * (n - k - 1));
        lower[k] = zp.mulAdd(tt, q[2], zp.cross(ss, q[0], st, q[1]));
      }
      form = lower;
    }
    return zp.neg(zp.div(form[0], form[1]));
  }

  private long[][] toBasis(CurveImage curve) {
    return ZpMatrix.inverse(curve.zp(), ZpMatrix.transpose(basis(curve)));
  }

  private static long[] section(CurveImage curve, int[] weights) {
    long[] residues = Arrays.stream(weights).mapToLong(curve.zp()::of).toArray();
    return ZpPoly.combine(curve.zp(), residues, curve.forms());
  }

  private static long[] transvectant(Zp zp, long[] a, long[] b) {
    int d = a.length - 1;
    long[] factorials = new long[d];
    factorials[0] = 1;
    for (int k = 1; k < d; k++) {
      factorials[k] = zp.mul(factorials[k - 1], k);
    }
    long[] q = new long[3];
    for (int k = 0; k < d; k++) {
      // The partial derivatives of order d - 1, which are linear, without their factorials.
      int l = d - 1 - k;
      long weight = zp.mul(factorials[k], factorials[l]);
      weight = k % 2 == 0 ? weight : zp.neg(weight);
      long a0 = zp.mul(zp.mul(a[k], d - k), weight);
      long a1 = zp.mul(zp.mul(a[k + 1], k + 1), weight);
      long b0 = zp.mul(b[l], d - l);
      long b1 = zp.mul(b[l + 1], l + 1);
      q[0] = zp.mulAdd(a0, b0, q[0]);
      q[1] = zp.mulAdd(a0, b1, zp.mulAdd(a1, b0, q[1]));
      q[2] = zp.mulAdd(a1, b1, q[2]);
    }
    return q;
  }

  /** Res(a, b) times the sum of (s - r)^2 b'(r) / a(r) over the roots r of b; 0 if that fails. */
  private static long[] trace(Zp zp, long[] a, long[] b) {
    long resultant = a.length < 2 || b.length < 2 ? 0 : ZpResultant.of(zp, a, b);
    if (resultant == 0) {
      return new long[3];
    }
    int d = b.length - 1;
    long[] slope = ZpPoly.derivative(zp, b);
    long[] term = ZpPoly.mulMod(zp, ZpPoly.mul(zp, slope, slope), ZpPoly.inverseMod(zp, a, b), b);
    // By residues, the sum of h(r) is the top coefficient of h b' modulo b, over that of b.
    long scale = zp.div(resultant, b[d]);
    long[] moments = new long[3];
    for (int k = 0; k < 3; k++) {
      moments[k] = term.length < d ? 0 : zp.mul(term[d - 1], scale);
      term = ZpPoly.mulMod(zp, term, new long[] {0, 1}, b);
    }
    return new long[] {moments[2], zp.mul(moments[1], zp.of(-2)), moments[0]};
  }
}
