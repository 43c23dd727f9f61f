package org.regulus.internal.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Rational functions with exact constants, as a straight-line program. It is as long as the text
 * that it came from, so it can be measured, or evaluated modulo a prime, without being expanded.
 */
public final class Circuit {
  /** What a node computes from the nodes {@code left} and {@code right}. */
  public enum Operation {
    /** The constant numbered {@code left}. */
    CONSTANT,
    /** The variable numbered {@code left}. */
    VARIABLE,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    NEGATE,
    /** {@code left} to the integer {@code right}, which is not negative. */
    POWER;

    /** How many of {@code left} and {@code right} are nodes. */
    public int operands() {
      return switch (this) {
        case CONSTANT, VARIABLE -> 0;
        case NEGATE, POWER -> 1;
        default -> 2;
      };
    }
  }

  private final Operation[] operations;
  private final int[] left;
  private final int[] right;
  private final List<Algebraic> constants;
  private final int[] outputs;

  private Circuit(Builder builder, int[] outputs) {
    this.operations = Arrays.copyOf(builder.operations, builder.size);
    this.left = Arrays.copyOf(builder.left, builder.size);
    this.right = Arrays.copyOf(builder.right, builder.size);
    this.constants = List.copyOf(builder.constants);
    this.outputs = outputs.clone();
  }

  /** The number of nodes. Each refers to earlier ones only. */
  public int size() {
    return operations.length;
  }

  public Operation operation(int node) {
    return operations[node];
  }

  public int left(int node) {
    return left[node];
  }

  public int right(int node) {
    return right[node];
  }

  public List<Algebraic> constants() {
    return constants;
  }

  /** The nodes whose values are the functions. */
  public int[] outputs() {
    return outputs.clone();
  }

  /** The field of the constants. */
  public NumberField field() {
    return Vectors.field(constants);
  }

  /** The outputs' values. A value is let go after its last use, which bounds the memory. */
  public <T> List<T> evaluate(Arithmetic<T> ring, List<T> arguments) {
    int[] lastUse = new int[size()];
    for (int node = 0; node < size(); node++) {
      int operands = operations[node].operands();
      if (operands > 0) {
        lastUse[left[node]] = node;
        lastUse[operands > 1 ? right[node] : left[node]] = node;
      }
    }
    for (int output : outputs) {
      lastUse[output] = size();
    }
    T spent = ring.constant(Rational.ZERO);
    List<T> values = new ArrayList<>(size());
    for (int node = 0; node < size(); node++) {
      int a = left[node];
      int b = right[node];
      values.add(
          switch (operations[node]) {
            case CONSTANT -> ring.constant(constants.get(a));
            case VARIABLE -> arguments.get(a);
            case ADD -> ring.add(values.get(a), values.get(b));
            case SUBTRACT -> ring.add(values.get(a), ring.negate(values.get(b)));
            case MULTIPLY -> ring.multiply(values.get(a), values.get(b));
            case DIVIDE -> ring.multiply(values.get(a), ring.inverse(values.get(b)));
            case NEGATE -> ring.negate(values.get(a));
            case POWER -> ring.pow(values.get(a), b);
          });
      int operands = operations[node].operands();
      if (operands > 0 && lastUse[a] == node) {
        values.set(a, spent);
      }
      if (operands > 1 && lastUse[b] == node) {
        values.set(b, spent);
      }
    }
    List<T> results = new ArrayList<>(outputs.length);
    for (int output : outputs) {
      results.add(values.get(output));
    }
    return results;
  }

  /** Appends nodes; each method returns the number of the new one. */
  public static final class Builder {
    private Operation[] operations = new Operation[256];
    private int[] left = new int[256];
    private int[] right = new int[256];
    private final List<Algebraic> constants = new ArrayList<>();
    private int size;

    public int constant(Algebraic value) {
      constants.add(value);
      return append(Operation.CONSTANT, constants.size() - 1, 0);
    }

    public int append(Operation operation, int first, int second) {
      if (size == operations.length) {
        operations = Arrays.copyOf(operations, 2 * size);
        left = Arrays.copyOf(left, 2 * size);
        right = Arrays.copyOf(right, 2 * size);
      }
      operations[size] = operation;
      left[size] = first;
      right[size] = second;
      return size++;
    }

    public Circuit build(int... outputs) {
      return new Circuit(this, outputs);
    }
  }
}
