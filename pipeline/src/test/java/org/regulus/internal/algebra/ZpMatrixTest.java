package org.regulus.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ZpMatrixTest {
  private final Draws draws = new Draws(10);
  private final Zp zp = draws.prime();

  private long[][] random(int rows, int columns) {
    return Stream.generate(() -> draws.residues(zp, columns)).limit(rows).toArray(long[][]::new);
  }

  @Test
  void theKernelDependsOnlyOnTheSpanOfTheRows() {
    long[][] basis = random(3, 7);
    long[][] columns = ZpMatrix.transpose(basis);
    long[][] mixed =
        Arrays.stream(random(5, 3)).map(w -> ZpMatrix.apply(zp, columns, w)).toArray(long[][]::new);
    long[][] kernel = ZpMatrix.kernel(zp, mixed, 7);
    assertThat(ZpMatrix.rank(zp, mixed)).isEqualTo(3);
    assertThat(kernel).hasDimensions(4, 7).isDeepEqualTo(ZpMatrix.kernel(zp, basis, 7));
    for (long[] vector : kernel) {
      assertThat(ZpMatrix.apply(zp, basis, vector)).containsOnly(0);
    }
  }

  @Test
  void theInverseUndoesAMatrixThatNeedsRowSwaps() {
    long[][] matrix = random(4, 4);
    matrix[0][0] = 0;
    long[] vector = draws.residues(zp, 4);
    assertThat(ZpMatrix.apply(zp, ZpMatrix.inverse(zp, matrix), ZpMatrix.apply(zp, matrix, vector)))
        .containsExactly(vector);
    matrix[3] = matrix[1];
    assertThatThrownBy(() -> ZpMatrix.inverse(zp, matrix)).isInstanceOf(Unlucky.class);
  }
}
