package org.regulus.internal.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Lifting;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Univariate;
import org.regulus.internal.algebra.Unlucky;
import org.regulus.internal.algebra.ZpMatrix;
import org.regulus.internal.algebra.field.UnivariateGcd;
import org.regulus.internal.algebra.lattice.Lattices;
import org.regulus.internal.algebra.lattice.Matrices;
import org.regulus.internal.curve.Forms;
import org.regulus.internal.surface.PluckerCurve;

/**
 * Two polynomial vectors of the lowest degrees, and with short coefficients, that span a moving
 * line. Vectors are such a basis exactly if their minors are the line's and their degrees add up to
 * its degree, and that is checked.
 *
 * @param first its degree is at most that of the second
 */
public record MinimalBasis(List<Univariate> first, List<Univariate> second) {
  /** The most rational dimensions in which lattice reduction shortens the second vector. */
  private static final int LATTICE = 64;

  /** Two moving points: the parametrization without base points. */
  public static MinimalBasis ofPoints(PluckerCurve lines, Draws draws) {
    return of(IntStream.range(0, 4).mapToObj(lines::meet).toList(), draws);
  }

  /** Two moving planes through the lines: the surface's mu-basis. */
  public static MinimalBasis ofPlanes(PluckerCurve lines, Draws draws) {
    return ofPoints(new PluckerCurve(PluckerCurve.dual(lines.minors())), draws);
  }

  /** Two moving lines through the point (x, y, w), which is not zero: a plane curve's mu-basis. */
  public static MinimalBasis ofPlaneCurve(List<Univariate> point, Draws draws) {
    Univariate common = UnivariateGcd.of(point, draws);
    List<Univariate> g = point.stream().map(entry -> entry.quotient(common)).toList();
    return of(
        List.of(
            List.of(Univariate.ZERO, g.get(2).negate(), g.get(1)),
            List.of(g.get(2), Univariate.ZERO, g.get(0).negate()),
            List.of(g.get(1).negate(), g.get(0), Univariate.ZERO)),
        draws);
  }

  public List<List<Univariate>> vectors() {
    return List.of(first, second);
  }

  public List<Integer> degrees() {
    return List.of(Forms.degree(first), Forms.degree(second));
  }

  /** The sum of the two degrees. */
  public int degree() {
    return Forms.degree(first) + Forms.degree(second);
  }

  public NumberField field() {
    return Forms.field(first).join(Forms.field(second));
  }

  /** From the skew matrix of the line's coprime minors, whose rows generate the module. */
  private static MinimalBasis of(List<List<Univariate>> skew, Draws draws) {
    int n = skew.size();
    List<Univariate> entries = skew.stream().flatMap(List::stream).toList();
    NumberField field = Forms.field(entries);
    int degree = Forms.degree(entries);
    int width = n * (degree + 1);
    List<List<Algebraic>> generators = skew.stream().map(row -> flat(row, degree)).toList();
    return Unlucky.retry(
        () -> {
          List<Algebraic> lifted =
              Lifting.lift(
                  field,
                  draws,
                  at -> {
                    long[][] basis =
                        Popov.basis(at.zp(), generators.stream().map(at::of).toList(), n);
                    Unlucky.unless(basis.length == 2, "lines that collapse");
                    return ZpMatrix.flatten(basis, width);
                  });
          MinimalBasis popov =
              new MinimalBasis(
                  Forms.primitive(vector(lifted.subList(0, width), n)),
                  Forms.primitive(vector(lifted.subList(width, 2 * width), n)));
          MinimalBasis basis = popov.shortened();
          Unlucky.unless(
              basis.degree() == degree && basis.spans(skew), "a basis that was lifted too soon");
          return basis;
        });
  }

  /** Any multiple of the first vector that keeps its degree may be added to the second. */
  private MinimalBasis shortened() {
    int n = first.size();
    int high = Forms.degree(second);
    int gap = high - Forms.degree(first);
    List<Univariate> low = Forms.shortest(first);
    if (gap > 0 && (gap + 2) * field().degree() > LATTICE) {
      return new MinimalBasis(positive(low), positive(Forms.shortest(second)));
    }
    List<List<Algebraic>> rows = new ArrayList<>();
    for (int k = 0; k <= gap; k++) {
      int power = k;
      rows.add(flat(low.stream().map(entry -> entry.shift(power)).toList(), high));
    }
    rows.add(flat(second, high));
    List<List<Univariate>> reduced =
        Lattices.shortBasis(rows, field()).stream().map(row -> positive(vector(row, n))).toList();
    List<Univariate> one = gap == 0 ? reduced.get(0) : positive(low);
    return reduced.stream()
        .map(other -> new MinimalBasis(one, other))
        .filter(basis -> Forms.degree(basis.minors()) >= 0)
        .findFirst()
        .orElseThrow();
  }

  /** The minors, in the order of the lower triangle of their matrix. */
  private List<Univariate> minors() {
    List<Univariate> minors = new ArrayList<>();
    for (int i = 0; i < first.size(); i++) {
      for (int j = 0; j < i; j++) {
        minors.add(
            first.get(i).multiply(second.get(j)).subtract(first.get(j).multiply(second.get(i))));
      }
    }
    return minors;
  }

  private boolean spans(List<List<Univariate>> skew) {
    List<Univariate> wanted = new ArrayList<>();
    for (int i = 0; i < skew.size(); i++) {
      wanted.addAll(skew.get(i).subList(0, i));
    }
    List<Univariate> minors = minors();
    Algebraic mine = leading(minors);
    return !mine.isZero() && Forms.scale(minors, leading(wanted)).equals(Forms.scale(wanted, mine));
  }

  /** The leading coefficient of the first entry that is not zero. */
  private static Algebraic leading(List<Univariate> vector) {
    return vector.stream()
        .filter(entry -> !entry.isZero())
        .findFirst()
        .orElse(Univariate.ZERO)
        .leading();
  }

  private static List<Univariate> positive(List<Univariate> vector) {
    return Forms.scale(vector, Rational.of(leading(vector).leadingSign()));
  }

  private static List<Algebraic> flat(List<Univariate> vector, int degree) {
    List<Algebraic> flat = new ArrayList<>();
    for (int k = 0; k <= degree; k++) {
      flat.addAll(Forms.coefficient(vector, k));
    }
    return flat;
  }

  private static List<Univariate> vector(List<Algebraic> flat, int n) {
    return Matrices.transpose(Matrices.rows(flat, n)).stream().map(Univariate::of).toList();
  }
}
