package org.regulus.api;

/** What a surface was found to be. */
public enum Verdict {
  /** Swept by a rational family of lines, which may be complex. */
  RATIONAL_RULED,
  /** Swept by a family of lines of positive genus. */
  IRRATIONAL_RULED,
  NOT_RULED,
  /** More than one piece over the complex numbers. */
  REDUCIBLE,
  /** Within the tolerance of a ruled surface. */
  APPROXIMATELY_RULED,
  /** Unreadable, not a surface, or past a limit. */
  INVALID,
  /** Not rational in its variables, even in disguise. */
  UNSUPPORTED,
  /** Out of time, or an internal fault. */
  UNDECIDED
}
