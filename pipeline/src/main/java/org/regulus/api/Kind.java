package org.regulus.api;

/** The kinds of ruled surface. A surface has the first that fits. */
public enum Kind {
  PLANE,
  CYLINDER,
  CONE,
  TANGENT_DEVELOPABLE,
  DOUBLY_RULED,
  SKEW
}
