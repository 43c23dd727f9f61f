package org.regulus.api;

/** What can be computed besides the verdict and the parametrization. */
public enum Representation {
  IMPLICIT,
  PLUCKER,
  MU_BASIS,
  /** The form without base points, its scroll type, and the input's base points. */
  MINIMAL,
  /** The inverses of the input and of the parametrization, and the change between them. */
  INVERSE,
  SECTIONS,
  SINGULAR_LOCUS,
  /** The edge of regression of a developable, and the second family of a quadric. */
  FEATURES
}
