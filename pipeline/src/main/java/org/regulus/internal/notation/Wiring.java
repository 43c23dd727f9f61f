package org.regulus.internal.notation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.Arithmetic;
import org.regulus.internal.algebra.Circuit;
import org.regulus.internal.algebra.Circuit.Operation;
import org.regulus.internal.algebra.Rational;
import org.regulus.internal.notation.Value.Constant;
import org.regulus.internal.notation.Value.Node;

/** Arithmetic that builds a circuit: constants are folded, and the powers of variables shared. */
final class Wiring implements Arithmetic<Value> {
  static final Value ZERO = new Constant(Rational.ZERO);
  static final Value ONE = new Constant(Rational.ONE);

  private final Circuit.Builder builder = new Circuit.Builder();
  private final Map<Integer, Value> variables = new HashMap<>();
  private final Map<Long, Value> powers = new HashMap<>();
  private boolean hasSpareNodes;

  Value variable(int index) {
    return variables.computeIfAbsent(index, i -> append(Operation.VARIABLE, i, 0));
  }

  @Override
  public Value constant(Algebraic value) {
    return new Constant(value);
  }

  @Override
  public Value add(Value a, Value b) {
    if (a instanceof Constant x && b instanceof Constant y) {
      return constant(x.number().add(y.number()));
    }
    return isZero(a) ? b : isZero(b) ? a : append(Operation.ADD, node(a), node(b));
  }

  Value subtract(Value a, Value b) {
    return b instanceof Constant || isZero(a)
        ? add(a, negate(b))
        : append(Operation.SUBTRACT, node(a), node(b));
  }

  @Override
  public Value negate(Value a) {
    return a instanceof Constant x
        ? constant(x.number().negate())
        : append(Operation.NEGATE, node(a), 0);
  }

  @Override
  public Value multiply(Value a, Value b) {
    if (a instanceof Constant x && b instanceof Constant y) {
      return constant(x.number().multiply(y.number()));
    }
    if (isZero(a) || isZero(b)) {
      hasSpareNodes = true;
      return ZERO;
    }
    return isOne(a) ? b : isOne(b) ? a : append(Operation.MULTIPLY, node(a), node(b));
  }

  @Override
  public Value inverse(Value a) {
    return divide(ONE, a);
  }

  /** The quotient; throws {@link ArithmeticException} if the divisor is the constant zero. */
  Value divide(Value a, Value b) {
    return b instanceof Constant y
        ? multiply(a, constant(y.number().inverse()))
        : append(Operation.DIVIDE, node(a), node(b));
  }

  @Override
  public Value pow(Value base, int exponent) {
    if (base instanceof Constant x) {
      return constant(x.number().pow(exponent));
    }
    if (exponent < 2) {
      hasSpareNodes |= exponent == 0;
      return exponent == 0 ? ONE : base;
    }
    return powers.computeIfAbsent(
        ((long) node(base) << 32) + exponent, key -> append(Operation.POWER, node(base), exponent));
  }

  /** The circuit of these values, without the nodes that a factor of zero has cut off. */
  Circuit build(List<Value> outputs) {
    int[] nodes = new int[outputs.size()];
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] = node(outputs.get(i));
    }
    Circuit circuit = builder.build(nodes);
    return hasSpareNodes ? copy(circuit, number -> number) : circuit;
  }

  /** Tells {@link #build} that a value was computed and then left unused. */
  void noteSpareNodes() {
    hasSpareNodes = true;
  }

  /** The nodes that the outputs need, with each constant replaced by its image. */
  static Circuit copy(Circuit circuit, UnaryOperator<Algebraic> image) {
    int[] outputs = circuit.outputs();
    boolean[] needed = new boolean[circuit.size()];
    for (int output : outputs) {
      needed[output] = true;
    }
    for (int node = circuit.size() - 1; node >= 0; node--) {
      int operands = needed[node] ? circuit.operation(node).operands() : 0;
      if (operands > 0) {
        needed[circuit.left(node)] = true;
        needed[operands > 1 ? circuit.right(node) : circuit.left(node)] = true;
      }
    }
    Circuit.Builder kept = new Circuit.Builder();
    int[] moved = new int[circuit.size()];
    for (int node = 0; node < circuit.size(); node++) {
      Operation operation = circuit.operation(node);
      int left = circuit.left(node);
      int right = circuit.right(node);
      if (needed[node] && operation == Operation.CONSTANT) {
        moved[node] = kept.constant(image.apply(circuit.constants().get(left)));
      } else if (needed[node]) {
        int operands = operation.operands();
        moved[node] =
            kept.append(
                operation, operands > 0 ? moved[left] : left, operands > 1 ? moved[right] : right);
      }
    }
    for (int i = 0; i < outputs.length; i++) {
      outputs[i] = moved[outputs[i]];
    }
    return kept.build(outputs);
  }

  static boolean isZero(Value value) {
    return value instanceof Constant constant && constant.number().isZero();
  }

  private static boolean isOne(Value value) {
    return value instanceof Constant constant && constant.number().isOne();
  }

  private int node(Value value) {
    return value instanceof Node node
        ? node.index()
        : builder.constant(((Constant) value).number());
  }

  private Value append(Operation operation, int left, int right) {
    return new Node(builder.append(operation, left, right));
  }
}
