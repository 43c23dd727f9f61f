package org.regulus.internal.notation;

import org.regulus.internal.algebra.Algebraic;

/** What an expression comes to: a folded constant, or a node of the circuit. */
sealed interface Value {
  record Constant(Algebraic number) implements Value {}

  record Node(int index) implements Value {}
}
