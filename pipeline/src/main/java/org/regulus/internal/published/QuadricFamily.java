package org.regulus.internal.published;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Reduction;
import org.regulus.internal.algebra.Univariate;
import org.regulus.internal.algebra.Vectors;
import org.regulus.internal.algebra.Zp;
import org.regulus.internal.algebra.ZpMatrix;
import org.regulus.internal.algebra.ZpPoly;
import org.regulus.internal.algebra.field.Adjoined;
import org.regulus.internal.algebra.field.Extensions;
import org.regulus.internal.algebra.lattice.Matrices;
import org.regulus.internal.curve.CurveImage;
import org.regulus.internal.curve.Forms;
import org.regulus.internal.curve.conic.SumOfSquares;
import org.regulus.internal.surface.PluckerCurve;
import org.regulus.internal.surface.quadric.Quadric;

/**
 * One of the two families of lines on a smooth quadric, told from the other in the same way at
 * every prime. The polarity of the quadric G sends each of its lines to itself, and multiplies the
 * minors by a square root of det G: by one root in the first family, and by the other in the
 * second.
 */
public record QuadricFamily(List<List<Algebraic>> gram, Adjoined root) {
  /** Empty unless the equation is that of a smooth quadric. */
  static Optional<QuadricFamily> of(Polynomial equation, NumberField field) {
    return gram(equation)
        .map(gram -> new QuadricFamily(gram, Extensions.sqrt(field, Matrices.determinant(gram))));
  }

  /** On a smooth quadric: the other family. Any reflection of the quadric exchanges the two. */
  public static Optional<PluckerCurve> other(PluckerCurve lines, Polynomial equation) {
    return gram(equation)
        .map(
            gram -> {
              List<List<Algebraic>> mirror = onMinors(reflection(gram));
              List<List<Algebraic>> byPower = new ArrayList<>();
              for (int k = 0; k <= lines.degree(); k++) {
                byPower.add(Matrices.apply(mirror, Forms.coefficient(lines.minors(), k)));
              }
              return PluckerCurve.of(
                  Matrices.transpose(byPower).stream().map(Univariate::of).toList());
            });
  }

  private static Optional<List<List<Algebraic>>> gram(Polynomial equation) {
    return equation.degree() == 2 && Quadric.shape(equation) == Quadric.Shape.SMOOTH
        ? Optional.of(SumOfSquares.normalized(Quadric.gram(equation)))
        : Optional.empty();
  }

  /** G(c, c) x - 2 G(c, x) c, for the first point c of zeros and ones that is off the quadric. */
  private static List<List<Algebraic>> reflection(List<List<Algebraic>> gram) {
    List<Algebraic> centre =
        IntStream.range(1, 16)
            .mapToObj(
                bits ->
                    IntStream.range(0, 4)
                        .<Algebraic>mapToObj(i -> Rational.of((bits >> i) & 1))
                        .toList())
            .filter(point -> !Matrices.pair(gram, point, point).isZero())
            .findFirst()
            .orElseThrow();
    List<Algebraic> polar = Matrices.apply(gram, centre);
    Algebraic value = Vectors.dot(polar, centre);
    List<List<Algebraic>> rows = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      List<Algebraic> row =
          new ArrayList<>(Vectors.scale(polar, centre.get(i).multiply(Rational.of(-2))));
      row.set(i, row.get(i).add(value));
      rows.add(row);
    }
    return rows;
  }

  /** What a linear map of points does to the minors of a line. */
  private static List<List<Algebraic>> onMinors(List<List<Algebraic>> map) {
    int[][] pairs = {{0, 1}, {0, 2}, {0, 3}, {1, 2}, {1, 3}, {2, 3}};
    List<List<Algebraic>> rows = new ArrayList<>();
    for (int[] row : pairs) {
      rows.add(
          Arrays.stream(pairs)
              .map(column -> Matrices.minor(map.get(row[0]), map.get(row[1]), column[0], column[1]))
              .toList());
    }
    return rows;
  }

  /** The field over which the families come apart. */
  NumberField field() {
    return root.field();
  }

  boolean isReal() {
    return SumOfSquares.isSplitOverReals(gram);
  }

  /** Keeps this family alone, from those found under a reduction of its field. */
  Families choose(Families found) {
    return new Families(found.genus(), found.lines().stream().filter(this::holds).toList());
  }

  private boolean holds(CurveImage lines) {
    Reduction at = lines.reduction();
    Zp zp = at.zp();
    long[] p = lines.at(0);
    long[][] polarity = onMinors(gram).stream().map(at::of).toArray(long[][]::new);
    long[] image = ZpPoly.trim(ZpMatrix.apply(zp, polarity, p));
    long[] dual = {p[5], zp.neg(p[4]), p[3], p[2], zp.neg(p[1]), p[0]};
    return Arrays.equals(image, ZpPoly.scale(zp, dual, at.of(root.value())));
  }
}
