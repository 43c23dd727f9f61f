/** Plane curves modulo a prime, and rational curves as systems of binary forms. */
@NullMarked
package org.regulus.internal.curve;

import org.jspecify.annotations.NullMarked;
