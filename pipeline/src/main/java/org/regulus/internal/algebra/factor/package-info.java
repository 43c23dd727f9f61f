/** Gcds and factors of polynomials in several variables, over number fields and beyond. */
@NullMarked
package org.regulus.internal.algebra.factor;

import org.jspecify.annotations.NullMarked;
