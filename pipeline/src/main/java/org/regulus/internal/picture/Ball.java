package org.regulus.internal.picture;

import org.regulus.internal.approximate.Vec;

/** The part of space that a picture shows. */
public record Ball(Vec centre, double radius) {
  static final Ball UNIT = new Ball(Vec.ZERO, 1);
}
