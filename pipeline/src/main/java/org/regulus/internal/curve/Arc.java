package org.regulus.internal.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.regulus.internal.algebra.GaloisField;
import org.regulus.internal.algebra.Zp;
import org.regulus.internal.algebra.ZpPoly;

/**
 * One coordinate of a small arc: a power series over a finite field.
 *
 * @param components one series over the prime field for each basis element, all of one length
 */
record Arc(GaloisField field, long[][] components) {
  /** The series {@code slope t}. */
  static Arc line(GaloisField field, long slope) {
    long[][] components = new long[field.degree()][2];
    components[0][1] = slope;
    return new Arc(field, components);
  }

  private int length() {
    return components[0].length;
  }

  /** The order of vanishing. The series must not be zero. */
  int order() {
    int order = length();
    for (long[] component : components) {
      for (int i = order - 1; i >= 0; i--) {
        order = component[i] == 0 ? order : i;
      }
    }
    return order;
  }

  Arc plus(long[] constant) {
    long[][] sum = components.clone();
    for (int c = 0; c < constant.length; c++) {
      sum[c] = sum[c].clone();
      sum[c][0] = field.zp().add(sum[c][0], constant[c]);
    }
    return new Arc(field, sum);
  }

  Arc times(Arc other, int precision) {
    long[][] product = new long[field.degree()][Math.min(precision, length() + other.length() - 1)];
    for (int k = 0; k < product[0].length; k++) {
      long[] coefficient = productCoefficient(other, k);
      for (int c = 0; c < product.length; c++) {
        product[c][k] = coefficient[c];
      }
    }
    return new Arc(field, product);
  }

  /** The powers from 0 to {@code highest}. */
  List<Arc> powers(int highest, int precision) {
    List<Arc> powers = new ArrayList<>(List.of(line(field, 0).plus(new long[] {1})));
    for (int i = 0; i < highest; i++) {
      powers.add(powers.get(i).times(this, precision));
    }
    return powers;
  }

  /** The components of the coefficient of t^k in a product. */
  long[] productCoefficient(Arc other, int k) {
    Zp zp = field.zp();
    int from = Math.max(0, k - other.length() + 1);
    int terms = Math.min(k, length() - 1) - from + 1;
    long[] wide = new long[2 * field.degree() - 1];
    for (int a = 0; a < field.degree(); a++) {
      for (int b = 0; b < field.degree(); b++) {
        long sum = zp.dot(components[a], from, other.components[b], k - from, -1, terms);
        wide[a + b] = zp.add(wide[a + b], sum);
      }
    }
    return Arrays.copyOf(ZpPoly.remainder(zp, wide, field.modulus()), field.degree());
  }
}
