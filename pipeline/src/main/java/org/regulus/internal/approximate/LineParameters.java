package org.regulus.internal.approximate;

import static org.regulus.internal.approximate.SingularVectors.dot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.util.FastMath;

/**
 * Guesses a rational parameter for a family of lines from samples of it.
 *
 * <p>On a rational curve, polynomials in the Plücker coordinates are binary forms in the parameter.
 * If they span all r forms of one degree, those that vanish at r - 2 of the lines are a fixed form
 * times the linear ones, and the ratio of two of them is the parameter. On a short arc a lower r
 * gives a parameter too, in which the family is rational to a good approximation.
 */
final class LineParameters {
  private static final int MOST_POWER = 4;
  private static final int MOST_RANK = 28;

  private LineParameters() {}

  /**
   * For each guess, the angle whose tangent is each line's parameter, or not a number.
   *
   * @param tangentPlanes those of a developable, else none. A cone's lines form a plane curve with
   *     double points, at which only the tangent planes tell the branches apart.
   */
  static List<double[]> guesses(List<Line> lines, List<double[]> tangentPlanes) {
    List<double[]> guesses = new ArrayList<>();
    List<double[]> linear = lines.stream().map(Line::plucker).toList();
    List<double[]> forms = linear;
    for (int power = 1; power <= MOST_POWER; power++) {
      SingularVectors kernel = new SingularVectors(forms);
      double[][] image = Arrays.copyOf(kernel.image(), lines.size());
      int count = forms.get(0).length;
      int rank = rank(kernel, count);
      if (rank > Math.min(MOST_RANK, lines.size() / 3)) {
        break;
      }
      for (int r = power == 1 ? 2 : rank; r <= (power == 1 ? count : rank); r++) {
        guesses.add(angles(image, r));
      }
      forms = new ArrayList<>();
      for (int i = 0; i < lines.size(); i++) {
        double[] factor = (power == 1 && !tangentPlanes.isEmpty() ? tangentPlanes : linear).get(i);
        double[] products = new double[factor.length * rank];
        for (int j = 0; j < products.length; j++) {
          products[j] = image[i][j / factor.length] * factor[j % factor.length];
        }
        forms.add(products);
      }
    }
    return guesses;
  }

  /** The number of singular values before the widest gap, or all if none is small. */
  private static int rank(SingularVectors kernel, int count) {
    int rank = count;
    double widest = 300;
    for (int i = 0; i < count - 2; i++) {
      double gap = kernel.value(i + 1) / Math.max(kernel.value(i), 1e-10);
      if (gap > widest) {
        widest = gap;
        rank = count - 1 - i;
      }
    }
    return rank;
  }

  private static double[] angles(double[][] image, int rank) {
    double[][] forms = new double[image.length][];
    Arrays.setAll(forms, i -> unit(Arrays.copyOf(image[i], rank)));
    // Each base point is the line at which the forms that are left are largest.
    List<double[]> bases = new ArrayList<>();
    bases.add(new double[rank]);
    double[][] rest = Arrays.stream(forms).map(double[]::clone).toArray(double[][]::new);
    for (int k = 0; k < rank - 2; k++) {
      double[] pivot = rest[0];
      for (double[] form : rest) {
        pivot = dot(form, form) > dot(pivot, pivot) ? form : pivot;
      }
      double[] base = unit(pivot);
      bases.add(base);
      for (double[] form : rest) {
        double share = dot(form, base);
        Arrays.setAll(form, j -> form[j] - share * base[j]);
      }
    }
    SingularVectors pencil = new SingularVectors(bases);
    double[] first = pencil.vector(0);
    double[] second = pencil.vector(1);
    double[] angles = new double[forms.length];
    for (int i = 0; i < forms.length; i++) {
      double a = dot(forms[i], first);
      double b = dot(forms[i], second);
      angles[i] = a * a + b * b > 1e-6 ? FastMath.atan2(b, a) : Double.NaN;
    }
    return evened(angles);
  }

  /** The Möbius change that spreads the angles most evenly (Tyler's iteration). */
  private static double[] evened(double[] angles) {
    for (int round = 0; round < 12; round++) {
      double x = 0;
      double y = 0;
      for (double angle : angles) {
        x += Double.isNaN(angle) ? 0 : FastMath.cos(2 * angle) / angles.length;
        y += Double.isNaN(angle) ? 0 : FastMath.sin(2 * angle) / angles.length;
      }
      double axis = FastMath.atan2(y, x) / 2;
      double bias = Math.min(0.9999, Math.sqrt(x * x + y * y));
      double stretch = Math.sqrt((1 + bias) / (1 - bias));
      Arrays.setAll(angles, i -> FastMath.atan(stretch * FastMath.tan(angles[i] - axis)));
    }
    return angles;
  }

  private static double[] unit(double[] vector) {
    double norm = Math.max(Double.MIN_NORMAL, Math.sqrt(dot(vector, vector)));
    return Arrays.stream(vector).map(entry -> entry / norm).toArray();
  }
}
