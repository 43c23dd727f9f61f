package org.regulus.internal.algebra.lattice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.regulus.internal.algebra.lattice.Samples.Q;
import static org.regulus.internal.algebra.lattice.Samples.matrix;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Kernel;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Vectors;

class LatticesTest {
  private static Algebraic squaredVolume(List<List<Algebraic>> rows) {
    return Matrices.determinant(Matrices.multiply(rows, Matrices.transpose(rows)));
  }

  @Test
  void saturationRecoversAShortBasisFromDependentLongCombinations() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      int rank = 1 + seed % 6;
      // A unit block makes the lattice saturated.
      List<List<Algebraic>> basis = matrix(rank, 8, Q, 6, random);
      List<List<Algebraic>> whole = Matrices.identity(rank);
      for (int i = 0; i < rank; i++) {
        whole.get(i).addAll(0, basis.get(i));
      }
      List<List<Algebraic>> mixing = Matrices.transpose(matrix(rank, rank + 2, Q, 70, random));
      BigInteger[][] rows = IntegerMatrices.cleared(Matrices.multiply(mixing, whole));
      List<List<Algebraic>> found = new ArrayList<>();
      Lattices.saturate(Arrays.stream(rows).map(List::of).toList())
          .forEach(row -> found.add(IntegerMatrices.numbers(row.toArray(new BigInteger[0]))));
      assertThat(squaredVolume(found)).as("seed %d", seed).isEqualTo(squaredVolume(whole));
      assertThat(Vectors.bits(Matrices.entries(found))).as("seed %d", seed).isLessThan(8);
      found.addAll(whole);
      assertThat(Matrices.rank(found)).isEqualTo(rank);
    }
  }

  @Test
  void theZeroSpaceHasAnEmptyBasis() {
    assertThat(Lattices.saturate(List.of(List.of(BigInteger.ZERO, BigInteger.ZERO)))).isEmpty();
    assertThat(Lattices.saturate(List.of())).isEmpty();
  }

  @Test
  void shortMultipleRemovesAnAlgebraicFactor() {
    Random random = new Random(1);
    for (NumberField field : Samples.fields()) {
      for (int i = 0; i < 10; i++) {
        Algebraic factor =
            Samples.number(field, 60, random).divide(field.generator().add(Rational.ONE).pow(9));
        List<Algebraic> vector = Vectors.scale(matrix(1, 5, field, 5, random).get(0), factor);
        List<Algebraic> found = Vectors.scale(vector, Lattices.shortMultiple(vector, field));
        assertThat(Vectors.denominator(found)).isEqualTo(BigInteger.ONE);
        assertThat(Vectors.bits(found)).isBetween(1, 6);
      }
    }
  }

  @Test
  void inverseKernelAndDeterminantAgree() {
    Random random = new Random(2);
    for (int size = 1; size <= 6; size++) {
      NumberField field = Samples.fields().get(size - 1);
      List<List<Algebraic>> a = matrix(size, size, field, 1, random);
      List<List<Algebraic>> b = matrix(size, size, Q, 2, random);
      assertThat(Matrices.multiply(a, Matrices.inverse(a))).isEqualTo(Matrices.identity(size));
      assertThat(Matrices.determinant(Matrices.multiply(a, b)))
          .isEqualTo(Matrices.determinant(a).multiply(Matrices.determinant(b)));
      List<List<Algebraic>> wide = matrix(size, size + 2, field, 1, random);
      List<List<Algebraic>> kernel = Kernel.of(wide);
      assertThat(Matrices.rank(kernel)).isEqualTo(2);
      assertThat(kernel).allMatch(vector -> Vectors.isZero(Matrices.apply(wide, vector)));
    }
    assertThatThrownBy(() -> Matrices.inverse(Samples.square(1, 2, 2, 4)))
        .isInstanceOf(ArithmeticException.class);
  }
}
