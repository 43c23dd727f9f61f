package org.regulus.internal.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.regulus.internal.algebra.Draws;
import org.regulus.schema.Kind;

/** Ruled surfaces of a known kind and degree, and their disguises, as text. */
public final class RandomSurfaces {
  /** A proper parametrization in s and t. */
  public record Ruled(List<String> xyz, Kind kind, int degree) {}

  /** A change of parameters: s and t in u and v. */
  public record Change(List<String> st, int index) {}

  public static final List<Change> CHANGES =
      List.of(
          new Change(List.of("u", "v"), 1),
          new Change(List.of("u+v^2", "2*v-u-v^2"), 1),
          new Change(List.of("1/u+1/v", "1/v"), 1),
          new Change(List.of("u+v", "u*v"), 2),
          new Change(List.of("(u^2+1)/u", "v^2+u"), 4),
          new Change(List.of("v/u", "u^3+v^3"), 3));

  private final Draws draws;
  private final String constant;

  /** Coefficients are small integers, with multiples of {@code constant} mixed in. */
  public RandomSurfaces(long seed, String constant) {
    this.draws = new Draws(seed);
    this.constant = constant;
  }

  /** The degree must be 3 or more, and for a tangent developable even. */
  public Ruled ruled(Kind kind, int degree) {
    int n = kind == Kind.TANGENT_DEVELOPABLE ? (degree + 2) / 2 : degree;
    List<String> xyz = new ArrayList<>();
    if (kind == Kind.TANGENT_DEVELOPABLE) {
      // The tangents of a general rational curve of degree n fill a surface of degree 2 n - 2.
      List<String> w = withSlope(n);
      for (int axis = 0; axis < 3; axis++) {
        List<String> c = withSlope(n);
        xyz.add("(%s+t*%s)/(%s+t*%s)".formatted(c.get(0), c.get(1), w.get(0), w.get(1)));
      }
    } else {
      int low = kind == Kind.SKEW ? 1 + Math.abs(draws.small(99)) % (degree / 2) : 0;
      String second = kind == Kind.CYLINDER ? "0" : withSlope(low).get(0);
      String w = withSlope(degree - low).get(0) + "+t*" + second;
      for (int axis = 0; axis < 3; axis++) {
        xyz.add(
            "(%s+t*%s)/(%s)".formatted(withSlope(degree - low).get(0), withSlope(low).get(0), w));
      }
    }
    return new Ruled(xyz, kind, degree);
  }

  /** Three expressions in x, y, z that make an affine map of determinant 1. */
  public List<String> motion() {
    List<String> moved = List.of("x", "y", "z");
    for (int step = 0; step < 4; step++) {
      List<String> shear = new ArrayList<>(List.of("x", "y", "z"));
      String other = shear.get((step + 1) % 3);
      shear.set(
          step % 3,
          "%s+(%d)*%s+(%d)".formatted(shear.get(step % 3), draws.small(2), other, draws.small(3)));
      moved = Rows.substitute(moved, "xyz", shear);
    }
    return moved;
  }

  /** A dense polynomial in s, and its derivative. */
  private List<String> withSlope(int degree) {
    StringJoiner value = new StringJoiner("+", "(", ")");
    StringJoiner slope = new StringJoiner("+", "(0+", ")");
    for (int k = 0; k <= degree; k++) {
      int whole = draws.small(20);
      String c = "(%d+(%d)*%s)".formatted(whole == 0 ? 21 : whole, draws.small(1), constant);
      value.add(c + "*s^" + k);
      slope.add(k + "*" + c + "*s^" + Math.max(0, k - 1));
    }
    return List.of(value.toString(), slope.toString());
  }
}
