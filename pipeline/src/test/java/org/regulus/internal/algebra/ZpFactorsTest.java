package org.regulus.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ZpFactorsTest {
  /** Modulo 2^61 - 1, the number 37 is a primitive root: neither a square nor a cube. */
  private final Zp zp = new Zp((1L << 61) - 1);

  private final long[] quadratic = {zp.neg(37), 0, 1};
  private final long[] cubic = {zp.neg(37), 0, 0, 1};
  private final Draws draws = new Draws(9);

  @Test
  void plantedRootsAreFoundOnceEach() {
    for (int count = 1; count <= 9; count++) {
      long[] roots = draws.residues(zp, count);
      roots[0] = 0;
      Arrays.sort(roots);
      long[] linear = ZpPoly.withRoots(zp, roots);
      ZpFactors factors = new ZpFactors(zp, ZpPoly.mul(zp, ZpPoly.mul(zp, linear, linear), cubic));
      assertThat(factors.roots(draws)).containsExactly(roots);
      assertThat(factors.rootCount()).isEqualTo(count);
      assertThat(roots).contains(factors.root(draws));
    }
    assertThat(new ZpFactors(zp, quadratic).root(draws)).isEqualTo(-1);
  }

  @Test
  void factorsAreSortedByDegree() {
    long[] linear = ZpPoly.withRoots(zp, draws.residues(zp, 2));
    long[] cubics = ZpPoly.mul(zp, cubic, ZpPoly.translate(zp, cubic, 1));
    long[][] parts =
        new ZpFactors(zp, ZpPoly.mul(zp, ZpPoly.mul(zp, linear, quadratic), cubics))
            .distinctDegrees();
    assertThat(Arrays.copyOfRange(parts, 1, 5))
        .isDeepEqualTo(new long[][] {linear, quadratic, cubics, {1}});
  }
}
