package org.regulus.internal.algebra.field;

import java.util.function.UnaryOperator;
import org.regulus.internal.algebra.Algebraic;
import org.regulus.internal.algebra.NumberField;

/** A number, and the tower that was given, extended as far as needed to hold it. */
public record Adjoined(NumberField field, Algebraic value) {
  Adjoined map(UnaryOperator<Algebraic> function) {
    return new Adjoined(field, function.apply(value));
  }
}
