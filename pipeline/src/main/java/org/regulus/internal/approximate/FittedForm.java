package org.regulus.internal.approximate;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hipparchus.util.FastMath;

/**
 * A rational ruled surface of which one coordinate is t, and the others are (p(s) + t q(s)) / r(s).
 * It is measured with the very digits that it prints. Not for several threads at once.
 */
public final class FittedForm implements MovingLine {
  private static final int DIGITS = 15;
  private static final int SUBDIVISIONS = 2;

  private final int axis;
  private final double unit;

  /** The polynomials are integers in units of 10 to minus this. */
  private final int places;

  /** p and q of the coordinate after t, p and q of the next, and r. */
  private final double[][] polynomials;

  /** The angles, with s as their tangent, at which a search for the nearest line starts. */
  private final double[] marks;

  private Line[] marked = {};

  /**
   * The standard form of a scroll.
   *
   * @param unit a length that is typical of the surface
   * @param angles where the lines that matter lie
   */
  FittedForm(Scroll scroll, double unit, double[] angles) {
    this.axis = steadiest(scroll, angles);
    this.unit = unit;
    this.places = DIGITS + Math.max(0, (int) -FastMath.log10(unit));
    int x = (axis + 1) % 3;
    int y = (axis + 2) % 3;
    polynomials =
        new double[][] {
          scroll.minor(axis, x),
          scroll.minor(x, 3),
          scroll.minor(axis, y),
          scroll.minor(y, 3),
          scroll.minor(axis, 3)
        };
    double lead = Double.MIN_NORMAL;
    for (double coefficient : polynomials[4]) {
      lead = Math.abs(coefficient) > Math.abs(lead) ? coefficient : lead;
    }
    for (double[] polynomial : polynomials) {
      for (int i = 0; i < polynomial.length; i++) {
        double value = polynomial[i] / lead;
        polynomial[i] = Double.isFinite(value) ? rounded(value).doubleValue() : 0;
      }
    }
    marks = marks(angles);
  }

  /** The coordinate that changes most surely along the lines; z unless another is much better. */
  private static int steadiest(Scroll scroll, double[] angles) {
    int axis = 2;
    double best = Double.POSITIVE_INFINITY;
    for (int candidate = 2; candidate >= 0; candidate--) {
      double sum = 0;
      for (double angle : angles) {
        sum += 1 / (Math.abs(scroll.line(angle).direction().get(candidate)) + 1e-3);
      }
      if (1.5 * sum < best) {
        best = sum;
        axis = candidate;
      }
    }
    return axis;
  }

  private static double[] marks(double[] angles) {
    double[] known =
        DoubleStream.concat(
                Arrays.stream(angles).map(angle -> Math.IEEEremainder(angle, Math.PI)),
                DoubleStream.iterate(-1.57, angle -> angle < 1.57, angle -> angle + 0.2))
            .sorted()
            .toArray();
    DoubleStream.Builder marks = DoubleStream.builder();
    for (int i = 0; i < known.length; i++) {
      double next = i + 1 < known.length ? known[i + 1] : known[0] + Math.PI;
      for (int k = 0; k < SUBDIVISIONS && next - known[i] > 1e-3; k++) {
        marks.add(known[i] + (next - known[i]) * k / SUBDIVISIONS);
      }
    }
    return marks.build().toArray();
  }

  /**
   * A distance that sampling cannot rule out. Where r has a root the form is 0 / 0, and an error e
   * in its coefficients opens a slit as wide as the root of e.
   */
  double resolution() {
    Line[] lines = marked();
    for (int i = 1; i < lines.length; i++) {
      if (lines[i].direction().get(axis) * lines[i - 1].direction().get(axis) <= 0) {
        return 1e-7 * unit;
      }
    }
    return 1e-13 * unit;
  }

  @Override
  public Line line(double angle) {
    double[] values = MovingLine.values(polynomials, angle);
    return new Line(
        arranged(0, values[0] / values[4], values[2] / values[4]),
        arranged(values[4], values[1], values[3]).unit());
  }

  private Vec arranged(double t, double next, double last) {
    return switch (axis) {
      case 0 -> new Vec(t, next, last);
      case 1 -> new Vec(last, t, next);
      default -> new Vec(next, last, t);
    };
  }

  private Line[] marked() {
    if (marked.length == 0) {
      marked = Arrays.stream(marks).mapToObj(this::line).toArray(Line[]::new);
    }
    return marked;
  }

  /** The distance to a line of the surface: the nearest found, or any within {@code enough}. */
  double distance(Vec point, double enough) {
    Line[] lines = marked();
    double[] distances = new double[lines.length];
    int nearest = 0;
    for (int i = 0; i < lines.length; i++) {
      double distance = lines[i].distance(point);
      distances[i] = Double.isNaN(distance) ? Double.POSITIVE_INFINITY : distance;
      nearest = distances[i] < distances[nearest] ? i : nearest;
    }
    double best = descend(point, marks[nearest], enough);
    for (int i = 0; i < lines.length && best > enough; i++) {
      double before = distances[(i + lines.length - 1) % lines.length];
      double after = distances[(i + 1) % lines.length];
      if (i != nearest
          && distances[i] <= Math.abs(after - before) + Math.min(before, after) / 2
          && distances[i] < unit / 4) {
        best = Math.min(best, descend(point, marks[i], enough));
      }
    }
    return best;
  }

  private double descend(Vec point, double from, double enough) {
    Vec offset = offset(point, nearest(point, from, enough));
    return offset.isFinite() ? offset.norm() : Double.POSITIVE_INFINITY;
  }

  /** The three coordinates as expressions in s and t with integer coefficients. */
  public List<String> expressions() {
    BigInteger common = BigInteger.ZERO;
    for (double[] polynomial : polynomials) {
      for (double coefficient : polynomial) {
        common = common.gcd(rounded(coefficient).unscaledValue());
      }
    }
    List<String> texts = new ArrayList<>(List.of("t", "t", "t"));
    String denominator = sum(terms(polynomials[4], "", common));
    for (int k = 0; k < 2; k++) {
      List<String> terms = terms(polynomials[2 * k + 1], "*t", common);
      terms.addAll(terms(polynomials[2 * k], "", common));
      texts.set(
          (axis + 1 + k) % 3,
          terms.isEmpty() || denominator.equals("1")
              ? sum(terms)
              : "(" + sum(terms) + ")/(" + denominator + ")");
    }
    return texts;
  }

  private BigDecimal rounded(double value) {
    return new BigDecimal(value).setScale(places, RoundingMode.HALF_EVEN);
  }

  private List<String> terms(double[] polynomial, String factor, BigInteger common) {
    List<String> terms = new ArrayList<>();
    for (int i = polynomial.length - 1; i >= 0; i--) {
      BigInteger coefficient = rounded(polynomial[i]).unscaledValue();
      if (coefficient.signum() != 0) {
        String term =
            coefficient.divide(common) + (i == 0 ? "" : i == 1 ? "*s" : "*s^" + i) + factor;
        terms.add(term.replaceFirst("^(-?)1\\*", "$1"));
      }
    }
    return terms;
  }

  private static String sum(List<String> terms) {
    return terms.isEmpty() ? "0" : String.join("+", terms).replace("+-", "-");
  }
}
