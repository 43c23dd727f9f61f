/** Ruled surfaces in floating point. Internal: it may change in any release. */
@NullMarked
package org.regulus.internal.approximate;

import org.jspecify.annotations.NullMarked;
