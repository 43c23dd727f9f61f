package org.regulus.internal.surface.quadric;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Kernel;
import org.regulus.internal.algebra.Monomials;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.algebra.Univariate;
import org.regulus.internal.algebra.Vectors;
import org.regulus.internal.algebra.field.RealSubfield;
import org.regulus.internal.algebra.lattice.Lattices;
import org.regulus.internal.algebra.lattice.Matrices;
import org.regulus.internal.curve.conic.Conic;
import org.regulus.internal.curve.conic.ConicParametrization;
import org.regulus.internal.curve.conic.SumOfSquares;

/**
 * An absolutely irreducible surface of degree 2, with its lines.
 *
 * @param real whether real lines sweep it
 * @param doubtful whether the input's field was left without proof that it had to be
 * @param lines a family of lines, real if {@code real}, and then over the input's field if any is
 * @param otherLines the second family of a smooth quadric, over the same field
 */
public record Quadric(
    Shape shape, boolean real, boolean doubtful, Lines lines, Optional<Lines> otherLines) {
  /** Where the quadric is singular: at infinity, at a finite point, or nowhere. */
  public enum Shape {
    CYLINDER,
    CONE,
    SMOOTH
  }

  /** The lines through two moving points (x, y, z, w), whose degrees add up to 2. */
  public record Lines(List<Univariate> first, List<Univariate> second) {}

  /** The shape of an absolutely irreducible f of degree 2 in the variables 0, 1, 2. */
  public static Shape shape(Polynomial f) {
    return shape(gram(f));
  }

  private static Shape shape(List<List<Algebraic>> gram) {
    if (!Matrices.determinant(gram).isZero()) {
      return Shape.SMOOTH;
    }
    return Matrices.determinant(Matrices.corner(gram, 3)).isZero() ? Shape.CYLINDER : Shape.CONE;
  }

  /** Finds the lines of an absolutely irreducible f of degree 2 in the variables 0, 1, 2. */
  public static Quadric classify(Polynomial f, NumberField field, Draws draws) {
    List<List<Algebraic>> gram = SumOfSquares.normalized(gram(f));
    boolean real = SumOfSquares.isSplitOverReals(gram);
    if (!real || field.isReal()) {
      return classify(gram, real, field, draws);
    }
    // Real lines get a real description, even where the tower's other numbers could spare a root.
    List<Algebraic> entries = Matrices.entries(gram);
    RealSubfield subfield = new RealSubfield(entries, field);
    return classify(
            Matrices.rows(entries.stream().map(subfield::inward).toList(), 4),
            true,
            subfield.field(),
            draws)
        .map(subfield::outward);
  }

  private static Quadric classify(
      List<List<Algebraic>> gram, boolean real, NumberField field, Draws draws) {
    Shape shape = shape(gram);
    return shape == Shape.SMOOTH
        ? SmoothQuadric.classify(gram, real, field, draws)
        : overConic(shape, gram, real, field, draws);
  }

  private Quadric map(UnaryOperator<Univariate> function) {
    UnaryOperator<Lines> move =
        family ->
            new Lines(
                family.first().stream().map(function).toList(),
                family.second().stream().map(function).toList());
    return new Quadric(shape, real, doubtful, move.apply(lines), otherLines.map(move));
  }

  /** The symmetric matrix of f in (x, y, z, w), up to scale. */
  public static List<List<Algebraic>> gram(Polynomial f) {
    if (f.degree() != 2 || f.degree(3) > 0) {
      throw new IllegalArgumentException("not of degree 2 in three variables: " + f);
    }
    List<Algebraic> entries = new ArrayList<>(16);
    for (int i = 0; i < 4; i++) {
      for (int j = 0; j < 4; j++) {
        Algebraic entry = f.coefficientOf(monomial(i) + monomial(j));
        entries.add(i == j ? entry.add(entry) : entry);
      }
    }
    return Matrices.rows(entries, 4);
  }

  private static long monomial(int coordinate) {
    return coordinate == 3 ? 0 : Monomials.power(coordinate, 1);
  }

  /** Joins the vertex to the conic in a coordinate plane that misses it. */
  private static Quadric overConic(
      Shape shape, List<List<Algebraic>> gram, boolean real, NumberField field, Draws draws) {
    List<List<Algebraic>> kernel = Kernel.of(gram);
    if (kernel.size() > 1) {
      throw new IllegalArgumentException("the quadric is a pair of planes: " + gram);
    }
    List<Algebraic> vertex =
        Vectors.scale(
            kernel.get(0), Lattices.shortMultiple(kernel.get(0), Vectors.field(kernel.get(0))));
    int dropped = shape == Shape.CONE ? 3 : transversal(vertex);
    List<List<Algebraic>> plane = Matrices.identity(4);
    plane.remove(dropped);
    // Seen from the vertex, the unit vector that was dropped is one more integer point.
    List<Algebraic> image =
        Vectors.scale(Matrices.apply(plane, vertex), vertex.get(dropped).inverse());
    boolean whole = shape == Shape.CONE || Vectors.denominator(image).bitLength() == 1;
    ConicParametrization conic =
        Conic.parametrize(
            Matrices.restrict(gram, plane), whole ? List.of() : List.of(image), field, draws);
    List<Univariate> point = new ArrayList<>(conic.point());
    point.add(dropped, Univariate.ZERO);
    Lines lines = new Lines(point, vertex.stream().map(entry -> Univariate.of(entry)).toList());
    return new Quadric(shape, real, conic.doubtful(), lines, Optional.empty());
  }

  /** The last coordinate in which a direction is 1 or -1, or else one in which it is longest. */
  private static int transversal(List<Algebraic> direction) {
    int best = 2;
    for (int i = 2; i >= 0; i--) {
      Algebraic entry = direction.get(i);
      if (entry instanceof Rational && entry.bits() == 1) {
        return i;
      }
      best = entry.bits() > direction.get(best).bits() ? i : best;
    }
    return best;
  }
}
