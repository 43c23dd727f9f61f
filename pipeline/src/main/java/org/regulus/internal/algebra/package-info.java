/** Exact and modular arithmetic. Internal: it may change in any release. */
@NullMarked
package org.regulus.internal.algebra;

import org.jspecify.annotations.NullMarked;
