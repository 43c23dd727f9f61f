package org.regulus.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.regulus.internal.algebra.Samples.SQRT2;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.regulus.internal.algebra.Circuit.Operation;

class CircuitTest {
  @Test
  void sharedNodesAndOutputsOutliveTheirFirstUse() {
    Circuit.Builder builder = new Circuit.Builder();
    int x = builder.append(Operation.VARIABLE, 0, 0);
    int sum = builder.append(Operation.ADD, x, builder.constant(Rational.of(2)));
    int square = builder.append(Operation.MULTIPLY, sum, sum);
    int gap = builder.append(Operation.SUBTRACT, builder.append(Operation.POWER, x, 3), square);
    int last = builder.append(Operation.DIVIDE, builder.append(Operation.NEGATE, gap, 0), sum);
    assertThat(builder.build(last, sum).evaluate(Arithmetic.NUMBERS, List.of(Rational.of(3))))
        .containsExactly(Rational.of(-2, 5), Rational.of(5));
  }

  @Test
  void aLongChainNeedsNoRecursion() {
    Circuit.Builder builder = new Circuit.Builder();
    int root = builder.constant(SQRT2.generator());
    int sum = root;
    for (int i = 1; i < 50_000; i++) {
      sum = builder.append(Operation.ADD, sum, root);
    }
    Circuit circuit = builder.build(sum);
    assertThat(circuit.field()).isEqualTo(SQRT2);
    assertThat(circuit.evaluate(Arithmetic.NUMBERS, List.of()))
        .containsExactly(SQRT2.generator().multiply(Rational.of(50_000)));
  }
}
