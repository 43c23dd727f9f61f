/** The lines on a quadric surface. Internal: it may change in any release. */
@NullMarked
package org.regulus.internal.surface.quadric;

import org.jspecify.annotations.NullMarked;
