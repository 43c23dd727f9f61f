package org.regulus.api;

/** The route to the parametrization: Regulus's own, or a published algorithm. */
public enum Method {
  DEFAULT,
  SHEN_PEREZ_DIAZ,
  LI_SHEN_GAO,
  YUAN
}
