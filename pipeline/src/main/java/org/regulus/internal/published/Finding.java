package org.regulus.internal.published;

import java.util.Optional;
import org.regulus.internal.surface.Pencil;
import org.regulus.internal.surface.PluckerCurve;

/** What a published algorithm makes of a surface. */
public sealed interface Finding {
  /**
   * Lines that are not yet checked.
   *
   * @param pencil their parameter in the map's variables, unless the surface has an equation
   * @param real whether real lines sweep the surface, if its field is real
   * @param doubtful whether a square root was adjoined without proof that it is needed
   */
  record Lines(PluckerCurve lines, Optional<Pencil> pencil, boolean real, boolean doubtful)
      implements Finding {}

  /**
   * The surface is not a rational ruled one.
   *
   * @param genus that of a general section. If it is 0 no lines exist; if not, none were sought.
   */
  record NoRationalLines(int genus) implements Finding {}
}
