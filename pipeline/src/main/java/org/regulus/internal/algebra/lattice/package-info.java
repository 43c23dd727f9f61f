/**
 * Lattices, integer quadratic forms and exact linear algebra. Internal: it may change in any
 * release.
 */
@NullMarked
package org.regulus.internal.algebra.lattice;

import org.jspecify.annotations.NullMarked;
