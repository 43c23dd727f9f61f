package org.regulus.worker.cad;

import org.jspecify.annotations.Nullable;

/** The surfaces of a file that has been read, numbered from 0 in the file's order. */
interface SurfaceSource {
  /** How deep entities may refer to each other; a deeper chain is taken for a cycle. */
  int MAX_DEPTH = 16;

  /** How many characters of a file are kept; they must fit one array. */
  int MAX_TEXT = 1 << 30;

  int count();

  /** The STEP instance number or the IGES directory line. */
  long entity(int index);

  int line(int index);

  /** Millimetres in the surface's unit of length, if the file says. */
  @Nullable Double unit(int index);

  /** Builds the surface, or throws {@link BadEntity}. */
  Net surface(int index);
}
