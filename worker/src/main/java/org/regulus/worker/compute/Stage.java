package org.regulus.worker.compute;

import java.util.List;
import java.util.Locale;

/** The four stages, in the order in which a row passes them. */
public enum Stage {
  SCREEN,
  SECTION,
  CHARACTERIZE,
  REPARAMETRIZE;

  public static final List<Stage> ALL = List.of(values());

  /** The stage that follows; not defined for the last. */
  public Stage next() {
    return ALL.get(ALL.indexOf(this) + 1);
  }

  /** The name in options, metrics and messages. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
