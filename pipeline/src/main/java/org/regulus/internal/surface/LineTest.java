package org.regulus.internal.surface;

import java.util.Arrays;
import org.regulus.internal.algebra.Zp;
import org.regulus.internal.algebra.ZpPoly;

/**
 * Whether a line on a surface can pass through a smooth point, modulo a prime.
 *
 * <p>Over its tangent plane the surface is a quadratic form plus a cubic form plus higher terms,
 * and a line is a common root of the two. A surface on which they share a root everywhere is ruled
 * (Monge, Salmon, Cayley); one point where they share none proves that it is not.
 *
 * @param direction for {@code DEVELOPABLE} and {@code SKEW}: the root, in the tangent basis
 */
public record LineTest(Finding finding, long[] direction) {
  /** What the two forms have in common. */
  public enum Finding {
    /** No root: the surface is not ruled. */
    NO_LINE,
    /** The quadratic form is zero, as on a plane. */
    FLAT,
    /** A double root. */
    DEVELOPABLE,
    /** Two roots, as on a smooth quadric. */
    TWO_LINES,
    /** One of two roots. */
    SKEW
  }

  /** Takes the coefficients of a^n, a^(n-1) b, ..., b^n in each form. */
  static LineTest of(Zp zp, long[] q, long[] c) {
    if (ZpPoly.degree(q) < 0) {
      return new LineTest(Finding.FLAT, new long[2]);
    }
    if (q[0] == 0) {
      LineTest sheared = of(zp, shear(zp, q), shear(zp, c));
      long[] root = sheared.direction;
      return new LineTest(sheared.finding, new long[] {root[0], zp.add(root[0], root[1])});
    }
    long c1 = zp.cross(c[1], q[0], c[0], q[1]);
    long c2 = zp.cross(c[2], q[0], c[0], q[2]);
    long a = zp.cross(c1, q[2], zp.mul(c[3], q[0]), q[0]);
    long b = zp.cross(c2, q[0], c1, q[1]);
    if (a == 0 && b == 0) {
      long twice = zp.add(q[0], q[0]);
      return zp.cross(q[1], q[1], twice, zp.add(q[2], q[2])) == 0
          ? new LineTest(Finding.DEVELOPABLE, new long[] {zp.neg(q[1]), twice})
          : new LineTest(Finding.TWO_LINES, new long[2]);
    }
    long value = zp.mulAdd(zp.mulAdd(q[0], a, zp.mul(q[1], b)), a, zp.mul(q[2], zp.mul(b, b)));
    return new LineTest(value == 0 ? Finding.SKEW : Finding.NO_LINE, new long[] {a, b});
  }

  /** The form with a + b in place of b. */
  private static long[] shear(Zp zp, long[] form) {
    return Arrays.copyOf(ZpPoly.translate(zp, form, 1), form.length);
  }

  boolean hasOneLine() {
    return finding == Finding.DEVELOPABLE || finding == Finding.SKEW;
  }
}
