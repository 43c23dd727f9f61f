package org.regulus.internal.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.GaloisField;
import org.regulus.internal.algebra.Unlucky;
import org.regulus.internal.algebra.Zp;
import org.regulus.internal.algebra.ZpMatrix;
import org.regulus.internal.algebra.ZpPoly;

/**
 * All singular points of an irreducible plane curve, with what they take from its genus and what
 * they ask of its adjoints.
 *
 * <p>Near a double point the curve is (y - Y(x))^2 = x^e, where e is the order of the discriminant.
 * It takes floor(e / 2) from the genus, and adjoints vanish to that order along y = Y(x). So all
 * double points are handled at once, with no factoring. Only higher points are blown up.
 */
final class Singularities {
  private final PlaneCurve curve;
  private final Discriminant discriminant;
  private final long[] doublePoints;
  private final List<Resolution> higherPoints = new ArrayList<>();

  Singularities(PlaneCurve curve, Draws draws) {
    this.curve = curve;
    this.discriminant = Discriminant.of(curve);
    Zp zp = curve.zp();
    long[] conductor = {1};
    List<long[]> parts = ZpPoly.squarefreeParts(zp, discriminant.resultant());
    for (int order = 2; order <= parts.size(); order++) {
      long[] part = parts.get(order - 1);
      if (part.length == 1) {
        continue;
      }
      long[] higher = ZpPoly.gcd(zp, discriminant.slope(), part);
      long[] doubles = ZpPoly.quotient(zp, part, higher);
      for (int i = 0; i < order / 2; i++) {
        conductor = ZpPoly.mul(zp, conductor, doubles);
      }
      if (higher.length > 1) {
        for (GaloisField field : GaloisField.residueFields(zp, higher)) {
          higherPoints.add(Resolution.of(curve, field, order, draws));
        }
      }
    }
    this.doublePoints = conductor;
  }

  int genus() {
    int d = curve.degree();
    int genus = (d - 1) * (d - 2) / 2 - (doublePoints.length - 1);
    for (Resolution point : higherPoints) {
      genus -= point.delta();
    }
    Unlucky.unless(genus >= 0, "a section that falls apart");
    return genus;
  }

  /** The point of multiplicity d - 1 above 2, if any: lines through it parametrize the curve. */
  Optional<PlaneCurve.Point> monoidPoint() {
    return higherPoints.stream()
        .filter(point -> point.multiplicity() == curve.degree() - 1)
        .findFirst()
        .map(Resolution::position);
  }

  /**
   * The linear conditions for a curve of degree d - 2 to be adjoint. The columns are the monomials
   * x^a y^b, with a running fastest.
   */
  List<long[]> adjointConditions(Draws draws) {
    int degree = curve.degree() - 2;
    List<long[]> conditions = new ArrayList<>();
    if (doublePoints.length > 1) {
      conditions.addAll(Arrays.asList(ZpMatrix.transpose(monomialsAtDoublePoints(degree))));
    }
    for (Resolution point : higherPoints) {
      conditions.addAll(point.adjointConditions(degree, draws));
    }
    return conditions;
  }

  private long[][] monomialsAtDoublePoints(int degree) {
    Zp zp = curve.zp();
    long[] inverse = ZpPoly.inverseMod(zp, discriminant.slope(), doublePoints);
    long[] y =
        ZpPoly.mulMod(
            zp, discriminant.offset(), ZpPoly.scale(zp, inverse, zp.neg(1)), doublePoints);
    int n = doublePoints.length - 1;
    List<long[]> columns = new ArrayList<>();
    long[] power = {1};
    for (int b = 0; b <= degree; b++) {
      power = b == 0 ? power : ZpPoly.mulMod(zp, power, y, doublePoints);
      long[] monomial = Arrays.copyOf(power, n);
      for (int a = 0; a + b <= degree; a++) {
        columns.add(monomial);
        long[] next = new long[n];
        for (int i = 0; i < n; i++) {
          next[i] = zp.sub(i == 0 ? 0 : monomial[i - 1], zp.mul(monomial[n - 1], doublePoints[i]));
        }
        monomial = next;
      }
    }
    return columns.toArray(long[][]::new);
  }
}
