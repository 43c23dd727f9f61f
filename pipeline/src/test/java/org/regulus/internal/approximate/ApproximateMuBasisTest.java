package org.regulus.internal.approximate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.regulus.internal.approximate.ApproximateMuBasis.ROUNDING;
import static org.regulus.internal.approximate.ApproximateMuBasis.ofCurve;
import static org.regulus.internal.approximate.ApproximateMuBasis.ofRuledSurface;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ApproximateMuBasisTest {
  private final Random random = new Random(6);

  @Test
  void planeCurveOfDegree40HasTwoLinesOfDegree20() {
    double[][] curve = vector(3, 40);

    double[][][] basis = ofCurve(curve, ROUNDING);

    assertThat(degrees(basis)).containsExactly(20, 20);
    assertFollow(basis, curve);
  }

  @Test
  void ruledSurfaceOfDegree100HasTwoPlanesOfDegree50() {
    double[][] first = vector(4, 30);
    double[][] second = vector(4, 70);
    double[][][] basis = ofRuledSurface(first, second, ROUNDING);
    assertThat(degrees(basis)).containsExactly(50, 50);
    assertFollow(basis, first);
    assertFollow(basis, second);
  }

  @Test
  void spaceCurveHasThreePlanes() {
    double[][] curve = vector(4, 20);
    double[][][] basis = ofCurve(curve, ROUNDING);
    assertThat(degrees(basis)).containsExactly(6, 7, 7);
    assertFollow(basis, curve);
  }

  @Test
  void unevenDegreesAreFoundAndTheBasisGivesTheCurveBack() {
    double[][] curve = cross(vector(3, 3), vector(3, 27));
    double[][][] basis = ofCurve(curve, ROUNDING);
    assertThat(degrees(basis)).containsExactly(3, 27);
    Vec back = Vec.of(at(cross(basis[0], basis[1]), 0.7));
    assertThat(back.norm()).isGreaterThan(1e-3);
    assertThat(back.unit().cross(Vec.of(at(curve, 0.7)).unit()).norm()).isLessThan(1e-9);
  }

  @Test
  void commonFactorUnderNoiseCountsOnlyWithinTheTolerance() {
    double[][] curve = vector(3, 6);
    for (int c = 0; c < 3; c++) {
      curve[c] = times(curve[c], new double[] {1, -0.5, 0.8});
      curve[c][c] += 1e-8;
    }
    assertThat(degrees(ofCurve(curve, 1e-6))).containsExactly(3, 3);
    assertThat(degrees(ofCurve(curve, ROUNDING))).containsExactly(4, 4);
  }

  @Test
  void inputThatIsNoCurveOrSurfaceIsRefused() {
    double[][] point = vector(4, 3);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ofRuledSurface(point, point, ROUNDING))
        .withMessageContaining("span no line");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ofCurve(new double[][] {{1}, {Double.NaN}, {0, 1}}, ROUNDING))
        .withMessageContaining("finite");
  }

  private static void assertFollow(double[][][] basis, double[][] point) {
    for (double[][] plane : basis) {
      for (double s : new double[] {-1, -0.3, 0.6, 1}) {
        assertThat(Math.abs(SingularVectors.dot(at(plane, s), at(point, s)))).isLessThan(1e-9);
      }
      assertThat(Arrays.stream(plane).mapToDouble(p -> SingularVectors.dot(p, p)).sum())
          .isBetween(0.99, 1.01);
      assertThat(ApproximateMuBasis.residual(plane, point)).isLessThan(1e-9);
    }
  }

  private double[][] vector(int coordinates, int degree) {
    double[][] vector = new double[coordinates][];
    Arrays.setAll(vector, c -> random.doubles(degree + 1, -1, 1).toArray());
    return vector;
  }

  private static int[] degrees(double[][][] basis) {
    return Arrays.stream(basis).mapToInt(plane -> plane[0].length - 1).toArray();
  }

  private static double[] at(double[][] vector, double s) {
    double[] values = new double[vector.length];
    for (int c = 0; c < vector.length; c++) {
      for (int i = vector[c].length - 1; i >= 0; i--) {
        values[c] = values[c] * s + vector[c][i];
      }
    }
    return values;
  }

  private static double[] times(double[] a, double[] b) {
    double[] product = new double[a.length + b.length - 1];
    for (int i = 0; i < a.length * b.length; i++) {
      product[i / b.length + i % b.length] += a[i / b.length] * b[i % b.length];
    }
    return product;
  }

  private static double[][] cross(double[][] a, double[][] b) {
    double[][] cross = new double[3][];
    for (int c = 0; c < 3; c++) {
      double[] plus = times(a[(c + 1) % 3], b[(c + 2) % 3]);
      double[] minus = times(a[(c + 2) % 3], b[(c + 1) % 3]);
      Arrays.setAll(plus, i -> plus[i] - minus[i]);
      cross[c] = plus;
    }
    return cross;
  }
}
