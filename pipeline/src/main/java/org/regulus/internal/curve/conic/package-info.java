/** Parametrizations of conics over the smallest field. Internal: it may change in any release. */
@NullMarked
package org.regulus.internal.curve.conic;

import org.jspecify.annotations.NullMarked;
