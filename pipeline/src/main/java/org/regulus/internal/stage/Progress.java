package org.regulus.internal.stage;

import java.util.Optional;
import org.regulus.internal.curve.Luroth;
import org.regulus.internal.surface.Pencil;
import org.regulus.internal.surface.PlaneSection;
import org.regulus.internal.surface.PluckerCurve;

/** What one stage leaves for the next. */
sealed interface Progress {
  /** Nothing but the surface itself. */
  record None() implements Progress {}

  /** From the section stage, for an equation. */
  record Cut(PlaneSection section) implements Progress {}

  /** From the section stage, for a map. */
  record Traced(Luroth lines) implements Progress {}

  /**
   * From the characterize stage: exact lines that are not yet checked.
   *
   * @param pencil present if they are to be checked against a map
   * @param otherLines the second family of a smooth quadric
   */
  record Proposed(PluckerCurve lines, Optional<Pencil> pencil, Optional<PluckerCurve> otherLines)
      implements Progress {}
}
