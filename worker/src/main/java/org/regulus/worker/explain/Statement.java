package org.regulus.worker.explain;

import java.util.List;

/** One line of an explanation. Formulas are in the notation of the results. */
public sealed interface Statement {
  /** Opens a group of statements. */
  record Heading(String text) implements Statement {}

  record Prose(String text) implements Statement {}

  /** One formula equal to another. */
  record Equality(String left, String right) implements Statement {}

  /** A vector, whose name is a formula. */
  record Vector(String name, List<String> entries) implements Statement {}
}
