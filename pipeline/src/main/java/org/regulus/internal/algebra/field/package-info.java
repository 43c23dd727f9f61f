/** Number fields inside the complex numbers: their embedding, extensions and generators. */
@NullMarked
package org.regulus.internal.algebra.field;

import org.jspecify.annotations.NullMarked;
