package org.regulus.internal.notation;

import org.regulus.internal.algebra.Circuit;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Reduction;
import org.regulus.internal.algebra.Unlucky;
import org.regulus.internal.algebra.Zp;
import org.regulus.internal.algebra.ZpPoly;

/**
 * The degrees of a circuit's nodes in lowest terms, found along a random line modulo a prime. A sum
 * of many fractions over one denominator has that denominator's degree, which no count on the
 * circuit alone can see.
 */
final class LineDegrees {
  private static final long[] ONE = {1};
  private static final Fraction SPENT = new Fraction(ONE, ONE);

  // Arrays are the modular polynomials' own form, and fractions are never compared.
  @SuppressWarnings("ArrayRecordComponent")
  private record Fraction(long[] above, long[] below) {
    int degree() {
      return Math.max(above.length, below.length) - 1;
    }
  }

  private final Circuit circuit;
  private final Reduction reduction;
  private final Zp zp;
  private final long[][] line;
  private final Fraction[] values;

  private LineDegrees(Circuit circuit, int variables, Draws draws) {
    this.circuit = circuit;
    this.reduction = Reduction.draw(circuit.field(), draws);
    this.zp = reduction.zp();
    this.line = new long[variables][];
    for (int i = 0; i < variables; i++) {
      line[i] = ZpPoly.trim(draws.residues(zp, 2));
    }
    this.values = new Fraction[circuit.size()];
  }

  /** The first node whose degree passes the limit, or -1. Nothing larger is ever computed. */
  static int firstPastLimit(Circuit circuit, int variables) {
    Draws draws = new Draws(Draws.hash(circuit.size(), circuit.constants().hashCode()));
    return Unlucky.retry(() -> new LineDegrees(circuit, variables, draws).scan());
  }

  private int scan() {
    int[] uses = new int[circuit.size()];
    for (int node = 0; node < circuit.size(); node++) {
      for (int i = 0; i < circuit.operation(node).operands(); i++) {
        uses[operand(node, i)]++;
      }
    }
    for (int node = 0; node < circuit.size(); node++) {
      if (circuit.operation(node) == Circuit.Operation.POWER
          && values[circuit.left(node)].degree() * circuit.right(node) > Limits.DEGREE) {
        return node;
      }
      values[node] = value(node);
      if (values[node].degree() > Limits.DEGREE) {
        return node;
      }
      for (int i = 0; i < circuit.operation(node).operands(); i++) {
        if (--uses[operand(node, i)] == 0) {
          values[operand(node, i)] = SPENT;
        }
      }
    }
    return -1;
  }

  private int operand(int node, int which) {
    return which == 0 ? circuit.left(node) : circuit.right(node);
  }

  private Fraction value(int node) {
    int a = circuit.left(node);
    int b = circuit.right(node);
    return switch (circuit.operation(node)) {
      case CONSTANT ->
          new Fraction(ZpPoly.trim(new long[] {reduction.of(circuit.constants().get(a))}), ONE);
      case VARIABLE -> new Fraction(line[a], ONE);
      case NEGATE -> negate(values[a]);
      case ADD -> add(values[a], values[b]);
      case SUBTRACT -> add(values[a], negate(values[b]));
      case MULTIPLY -> multiply(values[a], values[b]);
      // A divisor that is identically zero has no degree to measure; expansion reports it.
      case DIVIDE ->
          values[b].above.length == 0
              ? SPENT
              : multiply(
                  values[a],
                  new Fraction(/* above= */ values[b].below, /* below= */ values[b].above));
      case POWER -> new Fraction(power(values[a].above, b), power(values[a].below, b));
    };
  }

  private Fraction negate(Fraction f) {
    return new Fraction(ZpPoly.scale(zp, f.above, zp.neg(1)), f.below);
  }

  private Fraction add(Fraction f, Fraction g) {
    long[] common = ZpPoly.gcd(zp, f.below, g.below);
    long[] forF = ZpPoly.quotient(zp, g.below, common);
    long[] forG = ZpPoly.quotient(zp, f.below, common);
    return reduced(
        ZpPoly.add(zp, ZpPoly.mul(zp, f.above, forF), ZpPoly.mul(zp, g.above, forG)),
        ZpPoly.mul(zp, f.below, forF));
  }

  private Fraction multiply(Fraction f, Fraction g) {
    return reduced(ZpPoly.mul(zp, f.above, g.above), ZpPoly.mul(zp, f.below, g.below));
  }

  private long[] power(long[] base, int exponent) {
    long[] power = ONE;
    for (int i = 0; i < exponent; i++) {
      power = ZpPoly.mul(zp, power, base);
    }
    return power;
  }

  private Fraction reduced(long[] above, long[] below) {
    if (below.length == 1) {
      return new Fraction(above, below);
    }
    long[] common = ZpPoly.gcd(zp, above, below);
    return new Fraction(ZpPoly.quotient(zp, above, common), ZpPoly.quotient(zp, below, common));
  }
}
