/** Surfaces, their lines, and the exact checks. */
@NullMarked
package org.regulus.internal.surface;

import org.jspecify.annotations.NullMarked;
