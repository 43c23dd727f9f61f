package org.regulus.internal.surface;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Kernel;
import org.regulus.internal.algebra.NumberField;
import org.regulus.internal.algebra.Univariate;
import org.regulus.internal.algebra.factor.Gcd;
import org.regulus.internal.curve.Forms;
import org.regulus.internal.curve.Mobius;
import org.regulus.schema.Kind;

/**
 * A rational family of lines, from which every form of a ruled surface derives.
 *
 * @param minors 12, 13, 14, 23, 24, 34 of two points (x, y, z, w) of the line at s, with integer
 *     coordinates and no common factor
 */
public record PluckerCurve(List<Univariate> minors) {
  /** The number of the coordinate w. */
  public static final int W = 3;

  private static final int[][] POSITION = {{-1, 0, 1, 2}, {0, -1, 3, 4}, {1, 3, -1, 5}, {2, 4, 5}};

  /** From six polynomials with no common factor, to any scale. */
  public static PluckerCurve of(List<Univariate> minors) {
    return new PluckerCurve(Forms.shortest(minors));
  }

  /** The lines that join two moving points, which must differ. */
  public static PluckerCurve through(List<Univariate> a, List<Univariate> b) {
    List<Univariate> minors = minors(a, b);
    Univariate common = Gcd.of(minors);
    return of(minors.stream().map(minor -> minor.quotient(common)).toList());
  }

  /** The six minors of two vectors of four. */
  public static List<Univariate> minors(List<Univariate> a, List<Univariate> b) {
    List<Univariate> minors = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      for (int j = i + 1; j < 4; j++) {
        minors.add(a.get(i).multiply(b.get(j)).subtract(a.get(j).multiply(b.get(i))));
      }
    }
    return minors;
  }

  /** Whether six polynomials satisfy Plücker's relation, and so describe a line. */
  public static boolean isLine(List<Univariate> p) {
    return p.get(0)
        .multiply(p.get(5))
        .add(p.get(2).multiply(p.get(3)))
        .equals(p.get(1).multiply(p.get(4)));
  }

  /** The same list read the other way: from the minors of two planes to those of two points. */
  public static List<Univariate> dual(List<Univariate> p) {
    return List.of(p.get(5), p.get(4).negate(), p.get(3), p.get(2), p.get(1).negate(), p.get(0));
  }

  /** That of the surface, if the parameter is proper. */
  public int degree() {
    return Forms.degree(minors);
  }

  public NumberField field() {
    return Forms.field(minors);
  }

  /** The minor of the coordinates i and j, from 0 to 3 and in either order. */
  public Univariate minor(int i, int j) {
    if (i == j) {
      return Univariate.ZERO;
    }
    return i < j ? minors.get(POSITION[i][j]) : minors.get(POSITION[i][j]).negate();
  }

  /** Where the line meets the plane on which coordinate k is 0; zero if it lies in it. */
  public List<Univariate> meet(int k) {
    return List.of(minor(0, k), minor(1, k), minor(2, k), minor(W, k));
  }

  public PluckerCurve after(Mobius change) {
    if (change.equals(Mobius.IDENTITY)) {
      return this;
    }
    List<Univariate> changed = change.apply(minors, degree());
    // A rational change seldom brings in more than a rational factor.
    return change.isRational() ? new PluckerCurve(Forms.primitive(changed)) : of(changed);
  }

  /** The point on all the lines, if there is one: at infinity for a cylinder. */
  public Optional<List<Algebraic>> apex() {
    PluckerCurve planes = new PluckerCurve(dual(minors));
    List<List<Algebraic>> conditions = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      List<Univariate> plane = planes.meet(i);
      for (int k = 0; k <= degree(); k++) {
        conditions.add(Forms.coefficient(plane, k));
      }
    }
    return Kernel.of(conditions).stream().findFirst();
  }

  /** The kind of the surface, if the parameter is proper. */
  public Kind kind() {
    if (degree() == 1) {
      return Kind.PLANE;
    }
    // A surface is developable when neighbouring lines meet: when the velocity is a line too.
    if (isLine(minors.stream().map(Univariate::derivative).toList())) {
      return Apex.kindOfDevelopable(apex());
    }
    return degree() == 2 ? Kind.DOUBLY_RULED : Kind.SKEW;
  }
}
