package org.regulus.internal.notation;

import java.util.List;
import org.regulus.internal.algebra.Circuit;
import org.regulus.internal.notation.Source.Place;

/** Holds a circuit to the limits, from estimates of what expanding each node would give. */
final class Bounds {
  private final Circuit circuit;
  private final int variables;

  // For each node: the degrees above and below the line, the bits of the sum of the coefficients'
  // sizes, and the number of terms.
  private final int[] above;
  private final int[] below;
  private final double[] bits;
  private final double[] terms;
  private boolean degreesAreMeasured;

  private Bounds(Circuit circuit, int variables) {
    this.circuit = circuit;
    this.variables = variables;
    this.above = new int[circuit.size()];
    this.below = new int[circuit.size()];
    this.bits = new double[circuit.size()];
    this.terms = new double[circuit.size()];
  }

  /** Throws, in the name of the outputs' sources, if any node passes a limit. */
  static void check(Circuit circuit, int variables, List<Source> sources) {
    Bounds bounds = new Bounds(circuit, variables);
    for (int node = 0; node < circuit.size(); node++) {
      bounds.estimate(node);
      bounds.check(node, sources);
    }
  }

  private void check(int node, List<Source> sources) {
    int degree = Math.max(above[node], below[node]);
    if (degree > Limits.DEGREE && !degreesAreMeasured) {
      // Without a denominator the estimate is the degree as written; with one, much may cancel.
      int culprit = below[node] == 0 ? node : LineDegrees.firstPastLimit(circuit, variables);
      if (culprit >= 0) {
        Limits.requireDegree(degree, owner(culprit, sources));
      }
      degreesAreMeasured = true;
    }
    above[node] = Math.min(above[node], Limits.DEGREE);
    below[node] = Math.min(below[node], Limits.DEGREE);
    if (terms[node] > degree + 1) {
      terms[node] = Math.min(terms[node], choose(Math.min(degree, Limits.DEGREE), variables));
    }
    double digits = bits[node] * Limits.DIGITS_PER_BIT - 1;
    if (digits > Limits.DIGITS || digits * terms[node] > Limits.TOTAL_DIGITS) {
      Limits.requireDigits(digits, owner(node, sources));
      Limits.requireTotalDigits(digits * terms[node], owner(node, sources));
    }
  }

  /** The text that a node came from: nodes are made text by text. */
  private Place owner(int node, List<Source> sources) {
    int[] outputs = circuit.outputs();
    int first = 0;
    while (first + 1 < outputs.length
        && (outputs[first] < node || circuit.operation(outputs[first]).operands() == 0)) {
      first++;
    }
    return sources.get(first).whole();
  }

  private void estimate(int node) {
    int a = circuit.left(node);
    int b = circuit.right(node);
    switch (circuit.operation(node)) {
      case CONSTANT -> set(node, 0, 0, circuit.constants().get(a).bits(), 1);
      case VARIABLE -> set(node, 1, 0, 0, 1);
      case NEGATE -> set(node, above[a], below[a], bits[a], terms[a]);
      case ADD, SUBTRACT ->
          set(
              node,
              Math.max(above[a] + below[b], above[b] + below[a]),
              below[a] + below[b],
              Math.max(bits[a], bits[b]) + Math.scalb(1.0, -(int) Math.abs(bits[a] - bits[b])),
              terms[a] + terms[b]);
      case MULTIPLY ->
          set(
              node,
              above[a] + above[b],
              below[a] + below[b],
              bits[a] + bits[b],
              terms[a] * terms[b]);
      case DIVIDE ->
          set(
              node,
              above[a] + below[b],
              below[a] + above[b],
              Math.max(bits[a], bits[b]),
              terms[a] + terms[b]);
      case POWER -> set(node, b * above[a], b * below[a], b * bits[a], choose(terms[a] - 1, b));
    }
  }

  private void set(int node, int numerator, int denominator, double size, double count) {
    above[node] = numerator;
    below[node] = denominator;
    bits[node] = size;
    terms[node] = count;
  }

  /** The binomial coefficient of n + k and k: the monomials of degree up to n in k variables. */
  private static double choose(double n, int k) {
    double count = 1;
    for (int i = 1; i <= k && n > 0; i++) {
      count *= (n + i) / i;
    }
    return count;
  }
}
